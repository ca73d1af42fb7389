import { connection } from 'next/server';
import { Suspense } from 'react';
import { toMilliseconds } from 'tickover';
import { Clock } from './clock';
import { Metronome } from './metronome';
import { Offer } from './offer';
import { Stock } from './stock';

export default function Page() {
  return (
    <main>
      <h1>Tickover with Next.js</h1>
      {/* No hook reads a clock on the server, so these are prerendered at build time. */}
      <Clock />
      <Metronome />
      <Stock />
      <Suspense fallback={<p>Looking for an offer…</p>}>
        <VisitorOffer />
      </Suspense>
    </main>
  );
}

async function VisitorOffer() {
  const { endsAt, remaining } = await makeOffer();
  return <Offer endsAt={endsAt} remainingOnServer={remaining} />;
}

async function makeOffer() {
  // With Cache Components, the server may read the time only once there is a request.
  await connection();
  const remaining = toMilliseconds({ minutes: 10 });
  return { endsAt: Date.now() + remaining, remaining };
}
