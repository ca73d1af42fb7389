/** A fact that changes over time, such as "the page is hidden", for the `pauseWhen` option. */
export interface Condition {
  /** Whether it is true now. */
  get(): boolean;
  /** Calls `listener` after each change. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}

/** A reason to pause or to be quiet: a boolean, where nullish counts as `false`, or a `Condition`. */
export type PauseReason = Condition | boolean | null | undefined;

/** The option of whatever shows the time. */
export interface QuietOption {
  /**
   * While this, or any of these, is true, no step is shown or wakes the page. Time runs on, an end
   * comes on time, and the value is right as soon as it lifts. It takes what `pauseWhen` takes.
   */
  quietWhen?: PauseReason | readonly PauseReason[];
}
