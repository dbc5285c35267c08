import { checkCrossSection } from '../../analysis/check-cross-section';
import { type CrossSection, deckWidth } from '../../analysis/cross-section';
import {
  compositeCurve,
  compositeSection,
  type SteelCrossSection,
} from '../../analysis/grillage/composite-section';
import { checkGrillageLimits } from '../../analysis/grillage/grillage-limits';
import { bareGirder, IN2_PER_FT2 } from '../../analysis/grillage/stiffness';
import type { Bridge } from '../../bridge';
import { checkNumber, checkWholeNumber, within } from '../../input-checks';
import { InputError, type InputProblem, refuseIfAny } from '../../input-error';
import { LIMITS } from '../../limits';
import { CONCRETE_KCF, STEEL_KCF, WEARING_SURFACE_KCF } from '../../units';
import { nearMidspan } from '../near-midspan';

/** A simple span of equal composite steel girders. Moments are nominal, in one girder at midspan. */
export interface GirderBridge {
  span: number;
  crossSection: SteelCrossSection;
  lanes: number;
  resistance: number;
  dc1: number;
  dc2: number;
  dw: number;
}

const SYSTEM_SPANS_FT = [20, 200] as const;

/** 90 mm of asphalt (Nowak 2004, section 5). */
const WEARING_SURFACE_KSF = WEARING_SURFACE_KCF * (0.09 / 0.3048);

/** Why system reliability cannot be found for a unit; nothing if it can. */
function checkSystemLimits(spans: readonly number[], section: CrossSection): readonly InputProblem[] {
  const faults = checkCrossSection(section);
  if (faults.length > 0) return within('crossSection', faults);
  if (section.kind !== 'girders' || section.girder.kind !== 'steel') {
    return [{ field: 'crossSection', message: 'System reliability is for composite steel girders.' }];
  }
  if (spans.length !== 1) {
    return [
      {
        field: 'spans',
        message: `System reliability is for simple spans, and this unit is continuous over ${spans.length}.`,
      },
    ];
  }
  return [
    ...checkNumber('spans', spans[0], 'For system reliability the span', ...SYSTEM_SPANS_FT, 'ft'),
    ...within('crossSection', checkGrillageLimits(spans, section)),
  ];
}

/** The top of the moment-curvature curve that the nonlinear grillage follows, so that the two agree. */
export function ultimateMoment(section: SteelCrossSection): number {
  return compositeCurve(compositeSection(section)).ultimate;
}

/** With its plastic moment, and the weight of its girders, deck and asphalt. Barriers are left out. */
export function girderBridgeFromDimensions(span: number, section: CrossSection, lanes: number): GirderBridge {
  refuseIfAny([
    ...checkSystemLimits([span], section),
    ...checkWholeNumber('lanes', lanes, 'The number of lanes', 1, LIMITS.lanes),
  ]);
  const crossSection = section as SteelCrossSection;
  const perKipPerFt = (span * span) / 8;
  const width = deckWidth(section) / crossSection.girderCount;
  return {
    span,
    crossSection,
    lanes,
    resistance: ultimateMoment(crossSection),
    dc1: (perKipPerFt * STEEL_KCF * bareGirder(crossSection.girder).area) / IN2_PER_FT2,
    dc2: (perKipPerFt * CONCRETE_KCF * width * crossSection.deckThicknessIn) / 12,
    dw: perKipPerFt * WEARING_SURFACE_KSF * width,
  };
}

/** With the resistance and dead loads of the unit's rated section nearest midspan. */
export function girderBridgeFromRating(
  bridge: Pick<Bridge, 'units' | 'lanes'>,
  unit: number,
  section: CrossSection,
): GirderBridge {
  if (!bridge.units[unit]) {
    throw new InputError({ field: 'unit', message: `The bridge has ${bridge.units.length} rated units.` });
  }
  const { spans } = bridge.units[unit];
  refuseIfAny(checkSystemLimits(spans, section));
  const rated = nearMidspan(bridge.units[unit], 'steel');
  if (rated)
    return { span: spans[0], crossSection: section as SteelCrossSection, lanes: bridge.lanes, ...rated };
  throw new InputError({ message: 'System reliability needs a steel positive-moment section near midspan.' });
}
