import { useMemo } from 'react';
import { asOnServer, asShown, type Engine } from 'tickover';
import { sameFields, useLive } from './use-live';

const CONTROLS = ['start', 'pause', 'resume', 'stop', 'restart', 'subscribe'];

/**
 * The controls of `engine`, which never change, with its status and the `values` of this render.
 * It has the methods that `more` names besides.
 */
export function useResult<Made extends Engine, Result>(
  engine: Made,
  values: (engine: Made, onServer: boolean) => Partial<Result>,
  more: readonly (keyof Result)[],
): Result {
  const shown = useLive(
    engine,
    (moment) => {
      const onServer = moment === 'server';
      const read = onServer ? asOnServer(engine.current()) : asShown(engine.current());
      return { status: read.status, label: read.label, ...values(read, onServer) };
    },
    sameFields,
  );
  const controls = useMemo(() => {
    const names = [...CONTROLS, Symbol.dispose, ...more].filter(Boolean) as (keyof Result)[];
    return Object.fromEntries(names.map((name) => [name, (engine.handle as Result)[name]]));
  }, [engine, more]);
  return useMemo(() => ({ ...controls, ...shown }) as Result, [controls, shown]);
}
