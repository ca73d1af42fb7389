import { type ReactNode, useState } from 'react';
import { useTimeout } from 'tickover/react';

/** Copies the `<code>` element that its parent holds. */
export function CopyButton(): ReactNode {
  const [outcome, setOutcome] = useState<'Copied' | 'Selected'>();
  useTimeout(() => setOutcome(undefined), outcome ? 2000 : null);

  async function copy(button: HTMLElement): Promise<void> {
    const code = button.parentElement!.querySelector('code')!;
    try {
      await navigator.clipboard.writeText(`${code.textContent.trimEnd()}\n`);
      setOutcome('Copied');
    } catch {
      // A page on plain HTTP, as a phone sees the dev server, has no clipboard.
      getSelection()?.selectAllChildren(code);
      setOutcome('Selected');
    }
  }

  return (
    <button className="copy" aria-live="polite" onClick={(event) => copy(event.currentTarget)}>
      {outcome ?? 'Copy'}
    </button>
  );
}
