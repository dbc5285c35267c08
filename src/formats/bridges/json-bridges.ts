import { type Bridge, DEFAULT_ADTT } from '../../engine/bridge';
import { withSectionsFromDrawing } from '../../engine/capacity/from-drawing';
import { InputError, type InputProblem } from '../../engine/input-error';
import { checkBridge } from '../../engine/check-bridge';
import { isRecord, within } from '../../engine/input-checks';
import { quoted } from '../cells/cell-fault';
import { checkFields, type JsonObject } from '../read-json';
import { OMISSIBLE, type Report } from '../report';
import { DETAILS } from './details';
import { fingerprintOf } from './section-cells';

const BRIDGE_FIELDS = [
  ...'id name lanes adtt status notGoverning units note location'.split(' '),
  ...DETAILS,
];
const UNIT_FIELDS = ['name', 'spans', 'stiffness', 'sections'];
const SECTION_FIELDS = (
  'effect at material resistance phi dc1 dc2 dw conditionRating systemFactor ' +
  'dfOneLane dfMultiLane girderSpacing effectiveSpan service'
).split(' ');

/** The items of `{ "bridges": [...] }`, of a bare list, or one bridge alone. */
export function bridgeObjects(json: unknown, report: Report): JsonObject[] {
  const list = isRecord(json) ? ((json as JsonObject).bridges ?? [json]) : json;
  if (Array.isArray(list) && Array.from(list).every(isRecord)) return list as JsonObject[];
  throw report.refusal({
    message: 'The file must hold a bridge, a list of bridges, or { "bridges": [...] }.',
  });
}

function eachObject(list: unknown, path: string, visit: (object: JsonObject, path: string) => void): void {
  if (!Array.isArray(list)) return;
  list.forEach((item, i) => isRecord(item) && visit(item as JsonObject, `${path}.${i}`));
}

export const BRIDGE_DEFAULTS = { adtt: DEFAULT_ADTT, status: 'open', notGoverning: [], units: [] } as const;

export function checkBridgeFields(object: JsonObject, path: string, report: Pick<Report, 'add'>): void {
  checkFields(object, BRIDGE_FIELDS, path, report);
  eachObject(object.units, path ? `${path}.units` : 'units', (unit, unitPath) => {
    checkFields(unit, UNIT_FIELDS, unitPath, report);
    eachObject(unit.sections, `${unitPath}.sections`, (section, at) =>
      checkFields(section, SECTION_FIELDS, at, report),
    );
  });
}

/** Either could be the one that was edited, so neither is taken over the other. */
export function checkAgainstDrawing(bridge: Bridge): InputProblem[] {
  if (!bridge.drawing || fingerprintOf(withSectionsFromDrawing(bridge).units) === fingerprintOf(bridge.units))
    return [];
  const message =
    'These are not the sections that the drawing gives. Leave out "units" to compute them, or "drawing" to keep them.';
  return [{ field: 'units', message }];
}

/** A bridge with a drawing and no units gets its sections from the drawing. */
function checked(object: JsonObject): { bridge: Bridge; problems: readonly InputProblem[] } {
  const given = { ...BRIDGE_DEFAULTS, ...object } as unknown as Bridge;
  try {
    const bridge = object.units ? given : withSectionsFromDrawing(given);
    const problems = checkBridge(bridge);
    return {
      bridge,
      problems: problems.length === 0 && object.units ? checkAgainstDrawing(bridge) : problems,
    };
  } catch (error) {
    if (error instanceof InputError) return { bridge: given, problems: error.problems };
    throw error;
  }
}

/** Bridges in the form that the API and the library take. */
export function jsonBridges(objects: readonly JsonObject[], report: Report): Bridge[] {
  const ids = new Set<unknown>();
  report.omitted = OMISSIBLE.filter((key) => !objects.some((object) => key in object));
  return objects.map((object, i) => {
    const path = `bridges.${i}`;
    checkBridgeFields(object, path, report);
    const { bridge, problems } = checked(object);
    for (const problem of within(path, problems)) report.add(problem);
    if (typeof bridge.id === 'string' && ids.has(bridge.id)) {
      report.add({ field: `${path}.id`, message: `An earlier bridge has the id ${quoted(bridge.id)} too.` });
    }
    ids.add(bridge.id);
    return bridge;
  });
}
