import type { RatingUnderRules } from '../../../bridges/ratings/compare-ratings';
import { diagramsOf } from '../../../bridges/ratings/diagrams';
import type { Bridge } from '../../../engine/bridge';
import { describePlace } from '../../../engine/rating/phrases';
import type { SectionPlace } from '../../../engine/rating/results';
import { type ChosenWorking, workingsByLoad } from './chosen-working';
import { plotsOf } from './plots';
import { reliabilityView } from './reliability-view';

export function placeOf(bridge: Bridge, place: SectionPlace): string {
  const words = describePlace(bridge, place);
  return words[0].toUpperCase() + words.slice(1);
}

export function workingView(bridge: Bridge, chosen: ChosenWorking): object {
  const { working, load, reliability } = chosen;
  const diagrams = diagramsOf(bridge.units[working.unit], working, load);
  return {
    ...chosen,
    place: describePlace(bridge, working),
    axles: diagrams.axles,
    plots: plotsOf(diagrams, working),
    reliability: reliabilityView(reliability),
    reliabilityPlace: describePlace(bridge, reliability),
  };
}

/** Every section against every load. A load that does not apply at a section has no rating factor there. */
export function sectionTable(bridge: Bridge, rating: RatingUnderRules): object {
  const workings = rating.sections.map(workingsByLoad);
  const names = new Set(workings.flatMap((byLoad) => [...byLoad.keys()]));
  const loads = [
    ...new Set([...Object.keys(rating.legal.trucks), ...Object.keys(rating.legal.laneLoads), ...names]),
  ];
  return {
    loads,
    headings: ['Section', ...loads.map((load) => `#${load}`), '#β'],
    loadOptions: loads.map((load) => ({ value: load, label: load })),
    rows: rating.sections.map((section, i) => ({
      value: i,
      label: placeOf(bridge, section),
      factors: loads.map((load) => ({ load, ratingFactor: workings[i].get(load)?.ratingFactor })),
      beta: section.reliability.converged ? section.reliability.beta : null,
    })),
  };
}
