/** Throws a `TypeError` that names the value, and ends with `advice`, unless it is `valid`. */
export function check(valid: unknown, name: string, value: unknown, advice = ''): asserts valid {
  if (!valid) throw new TypeError(`tickover: invalid ${name}: ${show(value)}${advice}`);
}

function show(value: unknown): string {
  try {
    const json =
      typeof value === 'string' || typeof value === 'object' ? JSON.stringify(value) : '';
    // JSON has no word for an invalid date.
    return json && json !== 'null' ? json : String(value);
  } catch {
    return 'an object';
  }
}

/** Reads a number, or a numeric string as native timers do, that is at least `min`. */
export function toNumber(value: unknown, name: string, min = 0): number {
  const number = typeof value === 'string' && value.trim() ? +value : value;
  check(typeof number === 'number' && number >= min, name, value);
  return number;
}

/** As `toNumber`, for what cannot be infinite. */
export function toFinite(value: unknown, name: string, min = -Infinity): number {
  const number = toNumber(value, name, min);
  check(Number.isFinite(number), name, value);
  return number;
}

export function checkCallback(callback: unknown, name = 'callback'): void {
  check(typeof callback === 'function', name, callback);
}
