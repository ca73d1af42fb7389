import { isObject } from '../contents';
import { idOf } from '../shared-by';

/** A key that stays the same while an inline `quietWhen` lists the same things. */
export function quietKey(quietWhen: unknown): string {
  if (!quietWhen) return '';
  const reasons = [quietWhen].flat().filter(Boolean);
  return `${reasons.map((reason) => (isObject(reason) ? idOf(reason) : reason))}`;
}
