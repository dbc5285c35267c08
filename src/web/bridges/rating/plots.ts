import type { Diagrams } from '../../../bridges/ratings/diagrams';
import type { EnvelopePoint } from '../../../engine/analysis/envelope';
import { highestBy } from '../../../engine/numeric';
import { feet } from '../../../engine/rating/phrases';
import type { RatingWorking } from '../../../engine/rating/results';
import { type Chart, chart } from '../../charts/chart';
import type { Point } from '../../charts/chart-spec';
import { number } from '../../pages/filters';
import { type Elevation, elevationOf, type Stretch, stretchAround } from './elevation';

const ALONG = 'Distance from the first support (ft)';
const HEIGHT = 260;

export interface Plots {
  elevation: Elevation;
  influence: Chart;
  moment: Chart;
  shear: Chart;
}

function influenceChart({ influenceLine, axles }: Diagrams, working: RatingWorking, domain: Stretch): Chart {
  const isShear = working.effect === 'shear';
  const line = influenceLine.filter(({ x }) => x >= domain[0] && x <= domain[1]);
  const peak = highestBy(line, ({ y }) => Math.abs(y));
  return chart({
    title: `Influence line for ${isShear ? 'shear' : 'moment'} at ${feet(working.at)}`,
    description: `The effect at the section of 1 kip at each point. Its largest ordinate is ${number(peak.y)}, at ${feet(peak.x)}.`,
    x: { label: ALONG, domain },
    y: { label: isShear ? 'Kip per kip' : 'Kip-ft per kip' },
    series: [
      { name: 'Influence line', kind: 'area', points: line.map(({ x, y }) => [x, y]) },
      { name: 'Axles', kind: 'points', points: axles.map(({ at, ordinate }) => [at, ordinate]) },
    ],
    height: HEIGHT,
  });
}

export function plotsOf(diagrams: Diagrams, working: RatingWorking): Plots {
  const { envelope, supports } = diagrams;
  const stretch = stretchAround(diagrams, working.at);
  const points = (effect: keyof EnvelopePoint): Point[] => envelope.map((point) => [point.at, point[effect]]);
  const peak = (effect: keyof EnvelopePoint, unit: string): string => {
    const point = highestBy(envelope, (one) => Math.abs(one[effect]));
    return `${number(point[effect], 1)} ${unit} at ${feet(point.at)}`;
  };
  const shared = {
    x: { label: ALONG, domain: [0, supports[supports.length - 1]] as const },
    guides: [{ axis: 'x' as const, value: working.at, label: 'Section' }],
    height: HEIGHT,
  };
  const hogs = supports.length > 2;
  return {
    elevation: elevationOf(diagrams, working, stretch),
    influence: influenceChart(diagrams, working, stretch),
    moment: chart({
      ...shared,
      title: `Moment envelope, ${working.load}`,
      description: `Static, in one lane. Of the points plotted, the highest is ${peak('positiveMoment', 'kip-ft')}${hogs ? ` and the lowest ${peak('negativeMoment', 'kip-ft')}` : ''}.`,
      y: { label: 'Moment (kip-ft)' },
      series: [
        { name: 'Positive', kind: 'area', points: points('positiveMoment') },
        ...(hogs ? [{ name: 'Negative', kind: 'area' as const, points: points('negativeMoment') }] : []),
      ],
    }),
    shear: chart({
      ...shared,
      title: `Shear envelope, ${working.load}`,
      description: `Static, in one lane, as a magnitude. The highest is ${peak('shear', 'kip')}.`,
      y: { label: 'Shear (kip)' },
      series: [{ name: 'Shear', kind: 'area', points: points('shear') }],
    }),
  };
}
