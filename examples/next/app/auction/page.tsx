import { toMilliseconds } from 'tickover';
import { TimeProvider } from 'tickover/react';
import { Lot } from './lot';
import { ServerTime } from './server-time';

async function timeOfRender() {
  // The time may be read here, and is then as old as the cached HTML.
  'use cache';
  return Date.now();
}

export default async function Page() {
  const now = await timeOfRender();
  return (
    <main lang="de">
      <h1>Auktion</h1>
      <TimeProvider serverNow={now} locale="de" timeZone="Europe/Berlin">
        <ServerTime>
          <Lot
            listedAt={now - toMilliseconds({ days: 3 })}
            lastBidAt={now - toMilliseconds({ minutes: 3 })}
            endsAt={now + toMilliseconds({ hours: 2 })}
          />
        </ServerTime>
      </TimeProvider>
    </main>
  );
}
