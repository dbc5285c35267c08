import { type Basis, basisOf, type Bridge } from '../engine/bridge';
import { withSectionsFromDrawing } from '../engine/capacity/from-drawing';
import { checkBridge } from '../engine/check-bridge';
import { isRecord } from '../engine/input-checks';
import { InputError, type InputProblem, refuseIfAny } from '../engine/input-error';
import { BRIDGE_DEFAULTS, checkAgainstDrawing, checkBridgeFields } from '../formats/bridges/json-bridges';
import type { StoredBridge } from './bridge-types';
import { sameStored, withoutStaleDrawing } from './revision';

const MOST_PROBLEMS = 100;

type Fields = Record<string, unknown>;

/** A bridge in the API: its own fields, and those of its version beside them. */
export interface BridgeResource extends Bridge, Omit<StoredBridge, 'bridge' | 'reason'> {
  basis: Basis;
  savedBecause: string | null;
}

export function resourceOf({ bridge, reason, ...version }: StoredBridge): BridgeResource {
  return { ...bridge, basis: basisOf(bridge), ...version, savedBecause: reason };
}

export interface BridgeBody {
  fields: Fields;
  version: unknown;
  reason: unknown;
}

/** What a read returns can be sent back as it is. */
export function readBridgeBody(body: unknown): BridgeBody {
  if (!isRecord(body)) {
    throw new InputError({ message: 'Send a JSON object, with the header Content-Type: application/json.' });
  }
  const { version, reason, basis, example, retired, savedAt, savedBy, savedBecause, order, ...fields } =
    body as Fields;
  const problems: InputProblem[] = [];
  checkBridgeFields(fields, '', { add: (problem) => void problems.push(problem) });
  refuseIfAny(problems.slice(0, MOST_PROBLEMS));
  return { fields, version, reason };
}

function withoutNulls(fields: object): Fields {
  return JSON.parse(JSON.stringify(fields, (_key, value: unknown) => value ?? undefined)) as Fields;
}

export function newBridge(fields: Fields): Bridge {
  const bridge = { ...BRIDGE_DEFAULTS, ...withoutNulls(fields) } as unknown as Bridge;
  if (!fields.units) return withSectionsFromDrawing(bridge);
  if (bridge.drawing && checkBridge(bridge).length === 0) refuseIfAny(checkAgainstDrawing(bridge));
  return bridge;
}

/** A field that is left out keeps its value, so that forgetting `status` never reopens a bridge. Null removes one. */
export function editedBridge(before: Bridge, fields: Fields): Bridge {
  const next = withoutNulls({ ...before, ...fields }) as unknown as Bridge;
  return sameStored(next.drawing, before.drawing)
    ? withoutStaleDrawing(next, before)
    : withSectionsFromDrawing(next);
}
