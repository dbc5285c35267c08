import { InputError, refuseIfAny } from '../../engine/input-error';

const MOST_PROBLEMS = 100;

export function refuseUnlessKnown(route: readonly string[], known: ReadonlyMap<string, unknown>): void {
  if (route.length === 0) throw new InputError({ field: 'route', message: 'Give at least one bridge.' });
  const unknown = route.flatMap((id, i) =>
    known.has(id) ? [] : { field: `route.${i}`, message: `There is no bridge "${id}".` },
  );
  refuseIfAny(unknown.slice(0, MOST_PROBLEMS));
}
