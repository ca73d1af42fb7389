'use client';

import { useNow } from 'tickover/react';

export function Clock() {
  // `undefined` on the server and while hydrating, so the two agree in any time zone.
  const minute = useNow(60_000);
  const time = minute && new Date(minute).toLocaleTimeString([], { timeStyle: 'short' });
  return (
    <p>
      Your time: <b id="time">{time ?? '…'}</b>
    </p>
  );
}
