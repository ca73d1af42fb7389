/*
 * What the primitives should show, worked out by counting time in small steps. With the inputs and
 * waits of the random test, everything happens on a multiple of `STEP`.
 */
export const STEP = 25;
export const EVERY = 200;
export const LIMIT = 1000;
export const LATENCY = 50;

const isAlive = (status) => status === 'running' || status === 'paused';

class Model {
  takesKey = true;
  control = 'running';
  /** Calls of its callback, or else of `onFinish`. */
  calls = 0;

  constructor(args) {
    this.args = args;
    this.input = args.input;
  }

  get status() {
    if (!isAlive(this.control)) return this.control;
    if (this.input === null) return 'stopped';
    return this.input === false || this.args.held ? 'paused' : this.control;
  }

  /** An input that is as it was does not undo `setDelay`. */
  receive(args) {
    const before = this.args;
    this.args = args;
    if (this.takesKey && args.key !== before.key) {
      this.reset();
      this.revive();
    }
    if (args.input !== before.input) this.setDelay(args.input);
  }

  start() {
    if (isAlive(this.control)) this.resume();
    else this.restart();
  }

  pause() {
    if (isAlive(this.control)) this.control = 'paused';
  }

  resume() {
    if (isAlive(this.control)) this.control = 'running';
  }

  stop() {
    this.reset();
    this.control = 'stopped';
  }

  restart() {
    this.reset();
    this.control = 'running';
  }

  finish() {
    this.control = 'finished';
    this.calls++;
  }

  revive() {
    if (this.control === 'finished') this.control = 'running';
  }

  /** What follows at once from a change. */
  settle() {}
}

export class IntervalModel extends Model {
  count = 0;
  progress = 0;
  times = Infinity;

  reset() {
    this.count = this.progress = 0;
  }

  setDelay(input) {
    this.input = input;
    if (input !== null) return;
    this.reset();
    this.revive();
  }

  fire() {
    if (!isAlive(this.status)) return;
    this.progress = 0;
    if (++this.count === this.times) this.finish();
    else this.calls++;
  }

  pass(ms) {
    if (this.status === 'running' && (this.progress += ms / this.input) >= 1) this.fire();
  }
}

export class TimeoutModel extends IntervalModel {
  times = 1;
}

export class StopwatchModel extends Model {
  input = 0;
  passed = 0;

  get elapsed() {
    return this.passed - (this.passed % EVERY);
  }

  receive(args) {
    this.args = args;
  }

  reset() {
    this.passed = 0;
  }

  start() {
    if (this.control === 'stopped') this.control = 'running';
    super.start();
  }

  set(ms) {
    this.passed = ms;
    if (this.control === 'finished') this.control = 'stopped';
  }

  pass(ms) {
    if (this.status === 'running' && (this.passed += ms) >= LIMIT) this.finish();
  }
}

export class CountdownModel extends Model {
  length = this.input || 0;
  left = this.length;

  get remaining() {
    return Math.ceil(this.left / EVERY) * EVERY;
  }

  reset() {
    this.left = this.length;
  }

  start() {
    if (this.control === 'stopped') this.control = 'running';
    super.start();
  }

  setDelay(input) {
    this.input = input;
    if (input === false || (input ?? 0) === this.length) return;
    this.left = this.length = input ?? 0;
    this.revive();
  }

  set(ms) {
    this.left = ms;
    if (this.control === 'finished') this.control = 'stopped';
  }

  pass(ms) {
    if (this.status === 'running' && (this.left -= ms) <= 0) this.finish();
  }
}

export class DeadlineModel extends Model {
  takesKey = false;
  date = this.input || null;
  now = 0;

  get count() {
    return this.control === 'finished' ? 1 : 0;
  }

  reset() {}

  setDelay(input) {
    this.input = input;
    if (input === false || input === this.date) return;
    this.date = input;
    this.revive();
  }

  fire() {
    if (!isAlive(this.status)) return;
    this.finish();
  }

  pass(ms) {
    this.now += ms;
    if (this.status === 'running' && this.now >= this.date) this.fire();
  }
}

/** Under 'keep-elapsed', of a fetcher that gives its key and count, but fails each third time. */
export class PollModel extends Model {
  takesKey = false;
  count = 0;
  failures = 0;
  data = undefined;
  /** The ms that the request in flight has left. */
  request = 0;
  waited = 0;
  due = true;

  get isFetching() {
    return this.request > 0;
  }

  get isLoading() {
    return isAlive(this.status) && !this.data && !this.failures;
  }

  receive(args) {
    if (args.key !== this.args.key) {
      this.reset();
      this.data = undefined;
    }
    super.receive(args);
  }

  reset() {
    this.count = this.failures = this.request = 0;
    this.due = true;
  }

  setDelay(input) {
    this.input = input;
    if (input) this.waited = Math.min(this.waited, input);
  }

  fire() {
    if (!this.isFetching) this.refresh();
  }

  refresh() {
    if (!isAlive(this.status)) return;
    this.request = LATENCY;
    this.waited = 0;
    this.due = false;
    this.count++;
    this.calls++;
  }

  settle() {
    if (this.status === 'stopped') this.reset();
    else if (this.status === 'running' && this.due) this.refresh();
  }

  pass(ms) {
    if (!this.isFetching) {
      // `pauseWhen` puts off a request, but not the wait for it.
      if (this.control === 'running' && this.input) this.due ||= (this.waited += ms) >= this.input;
    } else if (!(this.request -= ms)) {
      const failed = this.count % 3 === 0;
      this.failures = failed ? this.failures + 1 : 0;
      if (!failed) this.data = this.args.key + this.count;
    }
  }
}
