/** A fact that changes over time, such as "the page is hidden", for the `pauseWhen` option. */
export interface Condition {
  /** Whether it is true now. */
  get(): boolean;
  /** Calls `listener` after each change. Returns the function that unsubscribes. */
  subscribe(listener: () => void): () => void;
}
