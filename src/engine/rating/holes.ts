import { supportPositions } from '../analysis/beam';
import type { Bridge, Effect } from '../bridge';
import { feet, inUnit } from './phrases';
import type { Finding } from './results';

/** A section this near a pier stands for it. */
const PIER_REACH_FT = 0.5;
/** One this near a support cannot stand for the span: its position is more likely a fraction, such as 0.5 or 1.4. */
const BESIDE_SUPPORT = { ft: 2, ofSpan: 0.05 };

/** Spans, piers and units that have no section for an effect which may govern. */
export function holesOf(bridge: Bridge): Finding[] {
  const holes: Finding[] = [];
  bridge.units.forEach((unit, index) => {
    const supports = supportPositions(unit);
    const lacks = (effect: Effect, after: number, before: number): boolean =>
      !bridge.notGoverning.includes(effect) &&
      !unit.sections.some(
        (section) => section.effect === effect && section.at > after && section.at < before,
      );
    const report = (hole: string): number =>
      holes.push({ code: 'rating-hole', message: `${hole}${inUnit(bridge, index)}.` });

    for (let span = 1; span < supports.length; span++) {
      const [start, end] = [supports[span - 1], supports[span]];
      const beside = Math.min(BESIDE_SUPPORT.ft, BESIDE_SUPPORT.ofSpan * (end - start));
      if (lacks('positive-moment', start + beside, end - beside)) {
        report(`No positive-moment section is rated for span ${span}`);
      }
      if (span < unit.spans.length && lacks('negative-moment', end - PIER_REACH_FT, end + PIER_REACH_FT)) {
        report(`No negative-moment section is rated for the pier at ${feet(end)}`);
      }
    }
    if (lacks('shear', -Infinity, Infinity)) report('No shear section is rated');
  });
  return holes;
}
