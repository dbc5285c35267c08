import type { ComparedRatings, RatingUnderRules } from '../../../bridges/ratings/compare-ratings';
import type { Bridge } from '../../../engine/bridge';
import type { LoadFactorRating } from '../../../engine/rating/load-factor-rating';
import { describeSigns } from '../../../postings/describe-signs';
import { factor, number } from '../../pages/filters';
import { placeOf } from './rating-view';

const ROWS = {
  ratingFactor: 'Lowest rating factor',
  load: 'Governing load',
  place: 'Governing section',
  capacity: 'Capacity',
  deadLoad: 'Factored dead load',
  loadFactor: 'Live load factor',
  impact: 'Impact factor',
  distribution: 'Distribution factor',
  staticEffect: 'Static effect',
  design: 'Design load, inventory / operating',
  posting: 'Posting',
} as const;

interface Column {
  name: string;
  cells: Partial<Record<keyof typeof ROWS, string>>;
}

function rulesColumn(bridge: Bridge, { rules, legal, design, posting }: RatingUnderRules): Column {
  const { governing } = legal;
  return {
    name: rules.name,
    cells: {
      ratingFactor: factor(legal.ratingFactor, 3),
      load: governing?.load,
      place: governing ? placeOf(bridge, governing) : undefined,
      capacity: number(governing?.capacity, 1),
      deadLoad: number(governing?.factoredDeadLoad, 1),
      loadFactor: number(governing?.loadFactor),
      impact: number(governing?.impactFactor),
      distribution: number(governing?.distributionFactor, 4),
      staticEffect:
        number(governing?.axleEffect, 1) +
        (governing?.laneEffect ? ` + ${number(governing.laneEffect, 1)} lane` : ''),
      design: `HL-93: ${factor(design?.inventory)} / ${factor(design?.operating)}`,
      posting: describeSigns(posting),
    },
  };
}

function loadFactorColumn(
  bridge: Bridge,
  { operating, inventory, operatingTons, governing }: LoadFactorRating,
): Column {
  return {
    name: 'HS20 load factor rating',
    cells: {
      ratingFactor: `${factor(operating, 3)} (${factor(operatingTons, 1)} tons)`,
      load: 'HS20, operating level',
      place: placeOf(bridge, governing),
      capacity: number(governing.capacity, 1),
      deadLoad: number(governing.factoredDeadLoad, 1),
      loadFactor: number(governing.loadFactor),
      impact: number(governing.impactFactor),
      distribution: number(governing.distributionFactor, 4),
      staticEffect: number(governing.staticEffect, 1),
      design: `HS20: ${factor(inventory)} / ${factor(operating)}`,
      posting: 'Not computed',
    },
  };
}

export function comparisonTable(bridge: Bridge, ratings: ComparedRatings): object {
  const columns = [ratings, ...ratings.otherRules].map((rating) => rulesColumn(bridge, rating));
  if (ratings.loadFactorRating) columns.push(loadFactorColumn(bridge, ratings.loadFactorRating));
  return {
    headings: ['Result', ...columns.map(({ name }, i) => (i === 0 ? `${name} (in force)` : name))],
    rows: Object.entries(ROWS).map(([key, label]) => ({
      label,
      values: columns.map(({ cells }) => cells[key as keyof typeof ROWS]),
    })),
  };
}
