const callbacks = new Set();
let id;

/** The floor: one native interval that calls every callback. */
export function joinFloor(callback, delay) {
  id ??= setInterval(() => callbacks.forEach((each) => each()), delay);
  callbacks.add(callback);
  return () => void callbacks.delete(callback);
}
