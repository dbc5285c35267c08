import { isDeepStrictEqual } from 'node:util';
import { type Bridge, BRIDGE_STATUSES, type BridgeStatus } from '../engine/bridge';
import { checkBridge } from '../engine/check-bridge';
import type { InputProblem } from '../engine/input-error';
import type { BridgeInForce } from './bridge-types';

/** Equal once stored: the order of keys and undefined values do not count. */
export function sameStored(a: unknown, b: unknown): boolean {
  const [first, second] = [JSON.stringify(a ?? null), JSON.stringify(b ?? null)];
  return first === second || isDeepStrictEqual(JSON.parse(first), JSON.parse(second));
}

export const sameBridge: (a: Bridge, b: Bridge) => boolean = sameStored;

export function isEasier(status: BridgeStatus, than: BridgeStatus): boolean {
  return BRIDGE_STATUSES.indexOf(status) < BRIDGE_STATUSES.indexOf(than);
}

/** What a refined analysis's factors depend on. Resistances and dead loads are not among them. */
function structureOf({ lanes, units, crossSection }: Bridge): unknown {
  const layout = units.map(({ spans, stiffness, sections }) => ({
    spans,
    stiffness,
    sections: sections.map(({ effect, at, girderSpacing }) => [effect, at, girderSpacing]),
  }));
  return { lanes, crossSection, layout };
}

/** Leaves out factors that were adopted for another structure. */
export function withoutStaleRefinements(next: Bridge, before: Bridge): Bridge {
  const carriedOver = next.refinements !== undefined && sameStored(next.refinements, before.refinements);
  return carriedOver && !sameStored(structureOf(next), structureOf(before))
    ? { ...next, refinements: undefined }
    : next;
}

/** Sections that were changed by hand no longer rest on the drawings. */
export function withoutStaleDrawing(next: Bridge, before: Bridge): Bridge {
  const recomputed = !sameStored(next.drawing, before.drawing);
  const untouched = next.lanes === before.lanes && sameStored(next.units, before.units);
  return recomputed || untouched ? next : { ...next, drawing: undefined };
}

/** What is stored when a file replaces a bridge. Only a new posting order eases an order. */
export function settled(next: Bridge, { bridge, order }: Pick<BridgeInForce, 'bridge' | 'order'>): Bridge {
  const kept = withoutStaleRefinements(next, bridge);
  return order && isEasier(kept.status, order.status) ? { ...kept, status: bridge.status } : kept;
}

export function checkStorable(bridge: Bridge): readonly InputProblem[] {
  const problems = checkBridge(bridge);
  if (problems.length > 0) return problems;
  if (bridge.refinements?.some(({ scope }) => scope === 'permit')) {
    return [{ field: 'refinements', message: "One permit's factors cannot be stored for every vehicle." }];
  }
  if (bridge.id !== bridge.id.trim()) {
    return [{ field: 'id', message: "The bridge's id must not begin or end with a space." }];
  }
  return /\p{Surrogate}/u.test(bridge.id)
    ? [{ field: 'id', message: "The bridge's id is not valid Unicode." }]
    : [];
}
