import { STEEL_MODULUS_KSI } from '../analysis/grillage/stiffness';
import { interpolate, sum } from '../numeric';
import { INCHES_PER_FT } from '../units';
import { type Flexure, flexure } from './concrete-flexure';
import { reinforcedShear, shearAtCapacity, shearDistances, stirrupStrength } from './concrete-shear';
import { girderSectionOf } from './cross-section-of';
import { type PrestressedDrawing, remaining } from './drawing';
import { sectionModuli } from './elastic-section';
import { factored, type Member, type Resistance, type Station } from './member';

const STRAND_MODULUS_KSI = 28_500;
/** The larger usual size, which takes the longer to develop. */
const STRAND_DIAMETER_IN = 0.6;
const TRANSFER_IN = 60 * STRAND_DIAMETER_IN;

interface Strands {
  area: number;
  /** Above the underside, in inches. */
  height: number;
}

function strandGroups(drawing: PrestressedDrawing, { span, fromSupport }: Station): Strands[] {
  const {
    harpedStrandsIn2 = 0,
    harpedEndHeightIn = 0,
    harpedMiddleHeightIn = 0,
    holdDownPercent = 50,
  } = drawing;
  const harpedHeight = interpolate(
    [0, (span * holdDownPercent) / 100],
    [harpedEndHeightIn, harpedMiddleHeightIn],
    fromSupport,
  );
  return [
    {
      area: remaining(drawing.straightStrandsIn2, drawing.strandLossPercent),
      height: drawing.straightStrandsHeightIn,
    },
    { area: remaining(harpedStrandsIn2, drawing.strandLossPercent), height: harpedHeight },
  ];
}

function combined(groups: readonly Strands[]): Strands {
  const area = sum(groups.map((group) => group.area));
  return { area, height: sum(groups.map((group) => group.area * group.height)) / area };
}

const transferred = ({ fromSupport }: Station): number =>
  Math.min(1, (INCHES_PER_FT * fromSupport) / TRANSFER_IN);

/** A pretensioned girder, composite with its deck (AASHTO LRFD 5.6.3, 5.7.3, 5.9). */
export function prestressedMember(drawing: PrestressedDrawing, deckWidthIn: number): Member {
  const {
    depthIn,
    deckThicknessIn,
    haunchIn = 0,
    strandKsi,
    effectiveStressKsi,
    girderConcreteKsi,
  } = drawing;
  const overall = depthIn + haunchIn + deckThicknessIn;
  const [bare, composite] = [0, deckWidthIn].map(
    (width) => sectionModuli(girderSectionOf(drawing), width).bottom,
  );
  // 5.9.2.3.2b, with the limit for corrosive conditions once strands are being lost.
  const tensionLimit =
    Math.min(0.19 * Math.sqrt(girderConcreteKsi), 0.6) / (drawing.strandLossPercent ? 2 : 1);

  const tensionSide = (station: Station): Strands =>
    combined(strandGroups(drawing, station).filter(({ height }) => height < overall / 2));

  function bending({ area, height }: Strands): Flexure {
    const concreteKsi = Math.min(drawing.concreteKsi, girderConcreteKsi);
    return flexure(
      {
        concreteKsi,
        flangeWidth: deckWidthIn,
        flangeDepth: deckThicknessIn,
        webWidth: drawing.webThicknessIn,
      },
      { area, depth: overall - height, strengthKsi: strandKsi, strands: true },
    );
  }

  /** Near an end, bond limits the strands' stress (5.9.4.3.2). */
  function momentResistance(station: Station): Resistance {
    const { resistance, stressKsi } = bending(tensionSide(station));
    if ('notCovered' in resistance) return resistance;
    const development = 1.6 * (stressKsi - (2 / 3) * effectiveStressKsi) * STRAND_DIAMETER_IN;
    const bonded = interpolate(
      [0, TRANSFER_IN, development],
      [0, effectiveStressKsi, stressKsi],
      INCHES_PER_FT * station.fromSupport,
    );
    return { ...resistance, nominal: resistance.nominal * Math.min(1, bonded / stressKsi) };
  }

  function shearResistance(station: Station, deadShear: number): Resistance {
    const strands = tensionSide(station);
    const depth = bending(strands).shearDepth(overall);
    const stirrups = stirrupStrength(drawing, station, depth);
    const web = {
      concreteKsi: girderConcreteKsi,
      width: drawing.webThicknessIn,
      depth,
      stirrupStrength: stirrups,
    };
    // Beside a pier the deck's bars are in tension, and the strands do not help.
    if (drawing.continuous && drawing.spans.length > 1) {
      return reinforcedShear(
        { ...web, depth: 0.72 * overall },
        overall,
        drawing.barYieldKsi / STEEL_MODULUS_KSI,
      );
    }
    // The moment that goes with a shear: the dead load's own, and the rest as from a load just past the section.
    const { span, fromSupport } = station;
    const deadLever = (fromSupport * (span - fromSupport)) / (span - 2 * fromSupport);
    const area = strands.area * transferred(station);
    return shearAtCapacity(web, (shear) => {
      const moment = INCHES_PER_FT * (deadShear * deadLever + (shear - deadShear) * fromSupport);
      return (Math.max(moment / depth, shear) + shear - 0.7 * strandKsi * area) / (STRAND_MODULUS_KSI * area);
    });
  }

  return {
    material: 'prestressed-concrete',
    // Moment opens the web's cracks, so the resistance falls along the span too.
    shearDistances: (span) =>
      shearDistances(span, overall, 0.1 * span, 0.2 * span, 0.3 * span, drawing.endZoneLength),
    quantities: [
      { label: 'Bottom section modulus, girder alone', value: bare, unit: 'in³' },
      { label: 'Bottom section modulus, with the deck', value: composite, unit: 'in³' },
      { label: 'Service III tension limit', value: tensionLimit, unit: 'ksi' },
    ],
    resistance(effect, station, deadLoads) {
      if (effect === 'negative-moment')
        return { notCovered: 'it rests on the deck bars and the diaphragm over the pier', phi: 0.9 };
      return effect === 'shear'
        ? shearResistance(station, sum(factored(deadLoads)))
        : momentResistance(station);
    },
    service(effect, station, { beforeDeckHardens, laterComponents, wearingSurface }) {
      if (effect !== 'positive-moment') return undefined;
      const { area, height } = combined(strandGroups(drawing, station));
      const force = area * effectiveStressKsi * transferred(station);
      const precompression = force / drawing.areaIn2 + (force * (drawing.centroidIn - height)) / bare;
      const left = (tensionLimit + precompression) / INCHES_PER_FT - beforeDeckHardens / bare;
      return {
        limitState: 'service-iii',
        liveLoadCapacity: left * composite - laterComponents - wearingSurface,
      };
    },
  };
}
