import { type ReactNode, useId } from 'react';

interface PaneProps {
  /** Also picks its colour. */
  name: 'React' | 'Solid' | 'The usual hook';
  note?: string;
  children: ReactNode;
}

/** The frame around one framework's half of a demo. */
export function Pane({ name, note, children }: PaneProps): ReactNode {
  const id = useId();
  return (
    <div className="pane" role="group" aria-labelledby={id} data-name={name}>
      <div className="pane-title">
        <h3 id={id}>{name}</h3>
        {note && <code>{note}</code>}
      </div>
      {children}
    </div>
  );
}
