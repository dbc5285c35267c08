import { tallyOf } from '../../../../test/support/traffic';
import { ordinateAt } from '../../analysis/influence-line';
import { influencesAt } from '../../analysis/section-effects';
import { Random } from '../../reliability/random';
import { simulateDailyMaxima } from './daily-maxima';
import { TrafficStream } from './traffic-stream';
import { mergePools, poolSize } from '../truck-pool';

const { pool, sites } = tallyOf({ trucks: 20_000, adtt: 5000, seed: 2 }, { spans: [100] });

it('simulates the volume, the lane shares and the least headway', () => {
  const day = new TrafficStream(pool).day(8000, new Random(1));
  const travelLane = day.filter(({ lane }) => lane === 0);
  expect(day.length / 8000).toBeCloseTo(1, 1);
  expect(travelLane.length / day.length).toBeCloseTo(0.7, 1);
  expect(Math.min(...travelLane.slice(1).map(({ front }, i) => front - travelLane[i].rear))).toBeGreaterThan(
    51,
  );
});

it('keeps the count of every weight class, with a sample of each', () => {
  expect(poolSize(pool)).toBe(sites[0].kept);
  expect(poolSize(mergePools(pool, pool))).toBe(2 * sites[0].kept);
  for (const { count, trucks } of pool) expect(trucks).toHaveLength(Math.min(count, 80));
});

it('matches stepping a whole day of traffic over a pier, a foot at a time', () => {
  const influences = influencesAt({ spans: [150, 150] }, 'negative-moment', 150);
  const shares = [0.5, 0.2] as const;
  const [[simulated]] = simulateDailyMaxima(pool, [{ influences, shares, dynamic: false }], {
    adtt: 2000,
    simulatedDays: 1,
    seed: 4,
  });

  const stream = new TrafficStream(pool);
  const effects = new Map<number, number>();
  for (const { truck, lane, front } of stream.day(2000, new Random(4))) {
    const { weights, offsets } = stream.trains[truck];
    for (let step = Math.ceil(front); step < front + 420; step++) {
      const effect = weights.reduce(
        (total, kip, i) => total - kip * ordinateAt(influences[0].line, step - front - offsets[i]),
        0,
      );
      effects.set(step, (effects.get(step) ?? 0) + shares[lane] * effect);
    }
  }
  expect(simulated / [...effects.values()].reduce((a, b) => Math.max(a, b))).toBeCloseTo(1, 3);
});
