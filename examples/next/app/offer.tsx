'use client';

import { formatClock } from 'tickover';
import { useCountdown } from 'tickover/react';

export function Offer({
  endsAt,
  remainingOnServer,
}: {
  endsAt: number;
  remainingOnServer: number;
}) {
  const { remaining } = useCountdown({ until: endsAt }, { serverValue: remainingOnServer });
  return (
    <p data-ends-at={endsAt}>
      Your offer ends in <b id="offer">{formatClock(remaining)}</b>
    </p>
  );
}
