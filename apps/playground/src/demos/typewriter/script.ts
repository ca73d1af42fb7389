export const text = 'Tick, tock. No drift, no skips. Right on time.';

const PAUSES: Record<string, number> = { ' ': 120, ',': 350, '.': 600 };

/** The wait after each character, in ms. */
export const delays = [...text].map((char) => PAUSES[char] ?? 50);
