// What the samples take from the reader's own app.
declare function fetchJob(id: string, signal: AbortSignal): Promise<{ percent: number }>;
declare function fetchNames(query: string, signal: AbortSignal): Promise<string[]>;
declare function saveNote(id: string, text: string): void;
declare function isSignedIn(): Promise<boolean>;
declare function writeNote(id: string, text: string): Promise<void>;
declare function nextSlide(): void;
declare function signOut(): void;
declare function sendCode(): void;
declare const messages: AsyncIterable<string>;

declare module 'react-native' {
  export const AppState: {
    currentState: 'active' | 'background' | 'inactive' | 'unknown' | 'extension';
    addEventListener(type: 'change', listener: (state: string) => void): { remove(): void };
  };
}
