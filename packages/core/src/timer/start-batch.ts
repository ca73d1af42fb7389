/*
 * Mounting a thousand rows takes several ms, so their timers would be due over as many, and tick in
 * several tasks for ever. Those that start in one synchronous run therefore all count from the
 * start of the last. Being late by the same few ms keeps their order, and is no drift.
 */
import { afterRun } from '../clock/host';

interface Member {
  beginWith(first: number, last: number): void;
}

/** The most ms that one timer waits for another: a frame. */
const WIDEST = 16;

let batch: { members: Member[]; first: number; last: number } | undefined;

export function joinStartBatch(member: Member, now: number): void {
  if (!batch || now - batch.first > WIDEST) {
    const made = (batch = { members: [] as Member[], first: now, last: now });
    afterRun(() => {
      batch = undefined;
      made.members.forEach((each) => each.beginWith(now, made.last));
    });
  }
  batch.members.push(member);
  batch.last = now;
}
