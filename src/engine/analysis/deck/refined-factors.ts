import type { Refinement, Unit } from '../../bridge';
import type { DistributionFactors } from '../../capacity/distribution-factors';
import { InputError, refuseIfAny } from '../../input-error';
import { highestBy } from '../../numeric';
import type { SectionPlace } from '../../rating/results';
import { spansAt } from '../beam';
import type { CrossSection } from '../cross-section';
import { ElasticGrillage } from '../grillage/elastic-grillage';
import { grillageStiffness, stiffnessRatio } from '../grillage/stiffness';
import { Plate } from '../plate/plate';
import { plateModel } from '../plate/plate-model';
import { checkRefinable, type Structure } from './check-refinable';
import type { DeckModel, MomentField } from './deck-model';
import type { LateralWorst } from './lateral-search';
import { type Crossing, sectionShares } from './section-shares';

export interface RefinedSection extends SectionPlace, DistributionFactors {
  /** Where the trucks are for each factor, and which member takes it. In ft from the left edge. */
  governing: Record<keyof DistributionFactors, Omit<LateralWorst, 'factor'> & { member: number }>;
  /** Each girder, or each nodal line of a slab, with the trucks at their worst for it. */
  members: (DistributionFactors & { across: number; rated: boolean })[];
  /** For a moment section: the moments under the one vehicle that gives the one-lane factor. */
  field?: MomentField;
}

export interface RefinedFactors {
  method: Refinement['method'];
  sections: RefinedSection[];
  /** These keep the simple method's factors. */
  notRefined: (SectionPlace & { reason: string })[];
}

function modelOf(unit: Unit, section: CrossSection): DeckModel {
  if (section.kind === 'slab') return plateModel(new Plate(unit.spans[0], section.width));
  return new ElasticGrillage(
    unit,
    section,
    grillageStiffness(section),
    unit.sections.map(({ at }) => at),
  );
}

function isRated(section: CrossSection, member: number): boolean {
  if (section.kind === 'slab' || (section.ratedGirders ?? 'all') === 'all') return true;
  return (section.ratedGirders === 'exterior') === (member === 0 || member === section.girderCount - 1);
}

/** The grillage is square, so shear takes the correction for an obtuse corner (LRFD Table 4.6.2.2.3c-1). */
function skewCorrection(unit: Unit, { effect, at }: SectionPlace, section: CrossSection): number {
  if (effect !== 'shear' || section.kind === 'slab') return 1;
  const ratio = stiffnessRatio(section, Math.max(...spansAt(unit, at)));
  return 1 + 0.2 * ratio ** -0.3 * Math.tan((section.skewDegrees * Math.PI) / 180);
}

function refineSection(
  model: DeckModel,
  unit: Unit,
  place: SectionPlace,
  crossing: Crossing,
): RefinedSection | undefined {
  const shares = sectionShares(model, place.effect, place.at, crossing);
  if (!shares) return undefined;
  const correction = skewCorrection(unit, place, crossing.crossSection);
  const members = shares.members.map(({ oneLane, multiLane }, i) => ({
    across: model.members[i],
    rated: isRated(crossing.crossSection, i),
    oneLane: correction * oneLane.factor,
    multiLane: correction * multiLane.factor,
  }));
  const worst = (key: keyof DistributionFactors): RefinedSection['governing']['oneLane'] => {
    const member = members.indexOf(highestBy(members, (one) => (one.rated ? one[key] : -Infinity)));
    const { center, beside } = shares.members[member][key];
    return { member, center, beside };
  };
  const governing = { oneLane: worst('oneLane'), multiLane: worst('multiLane') };
  return {
    ...place,
    oneLane: members[governing.oneLane.member].oneLane,
    multiLane: members[governing.multiLane.member].multiLane,
    governing,
    members,
    field:
      place.effect === 'shear' ? undefined : model.momentField(shares.loadsFor(governing.oneLane.member)),
  };
}

/** Distribution factors for each rated section, from the actual wheels at their worst on the deck. */
export function refinedFactors(
  bridge: Structure,
  crossing: Crossing,
  progress?: (fraction: number) => void,
): RefinedFactors {
  refuseIfAny(checkRefinable(bridge, crossing));
  const isSlab = crossing.crossSection.kind === 'slab';
  const result: RefinedFactors = { method: isSlab ? 'plate' : 'grillage', sections: [], notRefined: [] };
  bridge.units.forEach((unit, index) => {
    const model = modelOf(unit, crossing.crossSection);
    unit.sections.forEach(({ effect, at }, section) => {
      const place = { unit: index, section, effect, at };
      const refined = refineSection(model, unit, place, crossing);
      const reason =
        isSlab && effect === 'shear' ? 'The plate model gives no shear.' : 'Traffic has no such effect here.';
      if (refined) result.sections.push(refined);
      else result.notRefined.push({ ...place, reason });
      progress?.((index + (section + 1) / unit.sections.length) / bridge.units.length);
    });
  });
  if (result.sections.length > 0) return result;
  throw new InputError({ message: `No section can be refined. ${result.notRefined[0]?.reason ?? ''}` });
}
