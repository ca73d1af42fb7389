'use client';

import { formatClock } from 'tickover';
import { useCountdown, useTimeAgo } from 'tickover/react';

export function Lot(props: { listedAt: number; lastBidAt: number; endsAt: number }) {
  const listed = useTimeAgo(props.listedAt, { calendar: true });
  const lastBid = useTimeAgo(props.lastBidAt);
  const { remaining } = useCountdown({ until: props.endsAt });
  return (
    <p data-ends-at={props.endsAt}>
      Eingestellt: <b id="listed">{listed}</b>. Letztes Gebot: <b id="bid">{lastBid}</b>. Endet in{' '}
      <b id="left">{formatClock(remaining)}</b>.
    </p>
  );
}
