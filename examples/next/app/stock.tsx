'use client';

import { backoff, offline, pageHidden } from 'tickover';
import { usePolledAsync } from 'tickover/react';

async function fetchStock({ signal }: { signal: AbortSignal }): Promise<number> {
  const response = await fetch('/api/stock', { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}

export function Stock() {
  const { data } = usePolledAsync(fetchStock, backoff({ every: 2000, max: 30_000 }), {
    pauseWhen: [pageHidden, offline],
  });
  return (
    <p>
      Tickets left: <b id="stock">{data ?? '…'}</b>
    </p>
  );
}
