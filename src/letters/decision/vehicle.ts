import { wholePounds } from '../../engine/rating/phrases';
import { hasStandardGauge, STANDARD_GAUGE_FT } from '../../engine/vehicle';
import { feetAndInches, ranges } from '../../formats/display';
import { axleDrawings } from './axle-drawing';
import type { LetterContext } from './letter-context';

const MOST_VIOLATIONS_PRINTED = 3;

function wheelLayouts({ words, decision }: LetterContext): string[] {
  if (hasStandardGauge(decision.vehicle)) return [];
  const layouts = new Map<string, number[]>();
  decision.vehicle.axles.forEach(({ gauge = STANDARD_GAUGE_FT, dualLaneGap }, i) => {
    const layout =
      dualLaneGap === undefined
        ? words.say('wheels.gauge', { gauge: feetAndInches(gauge) })
        : words.say('wheels.dual-lane', { gauge: feetAndInches(gauge), gap: feetAndInches(dualLaneGap) });
    layouts.set(layout, [...(layouts.get(layout) ?? []), i + 1]);
  });
  return [...layouts].map(([layout, axles]) =>
    words.say(axles.length > 1 ? 'wheels.axles' : 'wheels.axle', { axles: ranges(axles), layout }),
  );
}

function legalWeight({ words, decision }: LetterContext): string {
  const { limits, needsPermit, violations } = decision.legalWeight;
  if (!needsPermit) return words.say('legal-weight.within', { limits });
  const more = violations.length - MOST_VIOLATIONS_PRINTED;
  return [
    words.say('legal-weight.over', { limits }),
    ...violations.slice(0, MOST_VIOLATIONS_PRINTED).map(({ message }) => message),
    ...(more > 0 ? [words.say('legal-weight.more', { count: more })] : []),
  ].join(' ');
}

export function writeVehicle(context: LetterContext): void {
  const { document, words, decision } = context;
  const { vehicle } = decision;
  const drawings = axleDrawings(vehicle, words);
  document.heading(words.say('vehicle.heading'), drawings[0].height + 30);
  document.paragraph(
    words.say('vehicle.text', {
      pounds: wholePounds(vehicle.grossWeight),
      length: feetAndInches(vehicle.wheelbase),
    }),
  );
  for (const drawing of drawings) document.figure(drawing);
  document.list(wheelLayouts(context), { style: 'cell' });
  document.paragraph(legalWeight(context), 'note');
}
