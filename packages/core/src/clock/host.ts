/** The global timers, as they are between one installing or removing of fake timers and the next. */
export interface Host {
  setTimeout: unknown;
  Date: unknown;
  /** Whether they are a browser's own, which no test runner can clear. */
  native: boolean;
}

let host: Host | undefined;

export function currentHost(): Host {
  // node:test installs the same `setTimeout` each time, but a new `Date`.
  if (host?.setTimeout !== setTimeout || host.Date !== Date) {
    // A bound function says "native code" too, but has no name.
    host = { setTimeout, Date, native: /setTimeout\(\) {\s+\[native/.test(String(setTimeout)) };
  }
  return host;
}
