import { DEVELOPMENT } from '../development';
import { warnOnce } from '../log';

/**
 * For a `save` that comes just after a new key. That is right in a child's effect, and a mistake in
 * a cleanup. Only the stack of React's development build tells them apart, so this can only warn.
 */
export function warnIfInCleanup(): void {
  if (DEVELOPMENT && /commitHookEffectListUnmount|CallDestroy/i.test(new Error().stack!)) {
    warnOnce(
      "tickover: save() in an effect's cleanup already has the new key, so the old text goes under it. Save as the text changes.",
    );
  }
}
