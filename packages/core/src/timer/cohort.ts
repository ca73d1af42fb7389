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

let cohort: { members: Member[]; first: number; last: number } | undefined;

export function joinCohort(member: Member, now: number): void {
  if (!cohort || now - cohort.first > WIDEST) {
    const made = (cohort = { members: [] as Member[], first: now, last: now });
    afterRun(() => {
      cohort = undefined;
      made.members.forEach((each) => each.beginWith(now, made.last));
    });
  }
  cohort.members.push(member);
  cohort.last = now;
}
