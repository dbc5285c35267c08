import { beamLength, SUPPORT_TOLERANCE_FT } from './analysis/beam';
import { type Beam, type Bridge, BRIDGE_STATUSES, EFFECTS, type Section, type Unit } from './bridge';
import { checkBridgeAspects } from './check-bridge-aspects';
import { checkMomentCanArise, checkSectionValues } from './check-section';
import {
  allOf,
  checkChoice,
  checkEach,
  checkList,
  checkNumber,
  checkText,
  checkWholeNumber,
  isRecord,
  NO_PROBLEMS,
} from './input-checks';
import type { InputProblem } from './input-error';
import { LIMITS } from './limits';

function checkStiffness({ spans, stiffness }: Beam): readonly InputProblem[] {
  if (stiffness === undefined) return NO_PROBLEMS;
  if (!Array.isArray(stiffness) || stiffness.length !== spans.length) {
    return [{ field: 'stiffness', message: `Give one stiffness for each of the ${spans.length} spans.` }];
  }
  return allOf(
    ...stiffness.map((value, i) =>
      checkNumber('stiffness', value, `The stiffness of span ${i + 1}`, 1e-6, 1e15),
    ),
  );
}

export function checkBeam(beam: Beam): readonly InputProblem[] {
  const listProblems = checkList('spans', beam.spans, 'spans', 1, LIMITS.spans);
  if (listProblems.length > 0) return listProblems;
  return allOf(
    ...beam.spans.map((span) =>
      checkNumber('spans', span, 'A span', LIMITS.leastSpanFt, LIMITS.spanFt, 'ft'),
    ),
    checkStiffness(beam),
  );
}

export function checkPosition(beam: Beam, at: number): readonly InputProblem[] {
  if (!Number.isFinite(at))
    return [{ field: 'at', message: "The section's position is missing, or is not a number." }];
  const length = beamLength(beam);
  if (at >= 0 && at < length + SUPPORT_TOLERANCE_FT / 2) return NO_PROBLEMS;
  return [
    {
      field: 'at',
      message: `${at} ft is off the beam, which runs from 0 to ${Number(length.toFixed(3))} ft.`,
    },
  ];
}

function checkPlace(beam: Beam, section: Section): readonly InputProblem[] {
  const problems = checkPosition(beam, section.at);
  return problems.length > 0 || !EFFECTS.includes(section.effect)
    ? problems
    : checkMomentCanArise(beam, section);
}

function checkUnit(unit: Unit, lanes: number): readonly InputProblem[] {
  const beamProblems = checkBeam(unit);
  const listProblems = checkList('sections', unit.sections, 'sections', 1, LIMITS.sections);
  const checkSection = (section: Section): readonly InputProblem[] =>
    allOf(
      beamProblems.length > 0 ? NO_PROBLEMS : checkPlace(unit, section),
      checkSectionValues(section, lanes),
    );
  return allOf(
    unit.name === undefined
      ? NO_PROBLEMS
      : checkText('name', unit.name, "The unit's name", LIMITS.nameLength),
    beamProblems,
    listProblems.length > 0 ? listProblems : checkEach('sections', unit.sections, checkSection),
  );
}

function checkUnits({ units, inventory, lanes }: Bridge): readonly InputProblem[] {
  const listProblems = checkList(
    'units',
    units,
    'units with rated sections',
    inventory ? 0 : 1,
    LIMITS.units,
  );
  if (listProblems.length > 0) return listProblems;
  const sections = units.reduce((count, unit) => count + (unit?.sections?.length ?? 0), 0);
  if (sections > LIMITS.sections) {
    return [{ field: 'units', message: `There are ${sections} sections; the limit is ${LIMITS.sections}.` }];
  }
  return checkEach('units', units, (unit) => checkUnit(unit, lanes));
}

function checkNotGoverning({ notGoverning }: Bridge): readonly InputProblem[] {
  const listProblems = checkList(
    'notGoverning',
    notGoverning,
    'effects that do not govern',
    0,
    EFFECTS.length,
  );
  if (listProblems.length > 0) return listProblems;
  return allOf(
    ...notGoverning.map((effect) =>
      checkChoice('notGoverning', effect, 'An effect that does not govern', EFFECTS),
    ),
  );
}

/** What is wrong with a bridge, each problem under a field such as `units.0.sections.2.at`. */
export function checkBridge(bridge: Bridge): readonly InputProblem[] {
  if (!isRecord(bridge)) return [{ message: 'A bridge must be an object.' }];
  const unitProblems = checkUnits(bridge);
  return allOf(
    checkText('id', bridge.id, "The bridge's id", LIMITS.idLength),
    bridge.name === undefined
      ? NO_PROBLEMS
      : checkText('name', bridge.name, "The bridge's name", LIMITS.nameLength),
    bridge.note === undefined ? NO_PROBLEMS : checkText('note', bridge.note, 'The note', LIMITS.noteLength),
    checkWholeNumber('lanes', bridge.lanes, 'The number of lanes', 1, LIMITS.lanes),
    checkNumber('adtt', bridge.adtt, 'ADTT', 0, LIMITS.adtt),
    checkChoice('status', bridge.status, 'The status', BRIDGE_STATUSES),
    checkNotGoverning(bridge),
    unitProblems.length > 0 ? unitProblems : checkBridgeAspects(bridge),
  );
}
