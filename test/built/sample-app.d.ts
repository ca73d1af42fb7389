// What the samples in the docs take from the reader's own app.
interface Job {
  done: boolean;
  progress: number;
}
declare function fetchJob(id: string, signal: AbortSignal): Promise<Job>;
declare function saveDraft(text: string, signal: AbortSignal): Promise<void>;
declare function search(text: string): void;
declare function nextSlide(): void;
declare function signOut(): void;
declare function sendCode(): void;
declare const messages: AsyncIterable<string>;
declare const serverTimeAtLoad: number;
