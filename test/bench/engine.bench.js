'use strict';
const { momentLine, ordinateAt } = require('../../dist/engine/analysis/influence-line');
const { vehicleLoad } = require('../../dist/engine/analysis/live-load');
const { sweep } = require('../../dist/engine/analysis/sweep');
const { form } = require('../../dist/engine/reliability/form');
const { permitCases, trafficCases } = require('../../dist/engine/reliability/load-cases');
const { memberLimitState } = require('../../dist/engine/reliability/member-limit-state');
const { importanceSampling } = require('../../dist/engine/reliability/monte-carlo');
const { vehicleOf } = require('../../dist/engine/vehicle');
const { duration, report, timeCall } = require('./measure');

const STEP_FT = 0.1;
const beam = { spans: [80, 100, 80] };
const truck = vehicleOf(
  'Ten axles',
  [12, 20, 20, 20, 18, 18, 18, 22, 22, 22],
  [15, 4.5, 4.5, 14, 4.5, 4.5, 36, 4.5, 4.5],
);
const { trains } = vehicleLoad(truck).patterns[0];
const line = momentLine(beam, 130);

// The baseline's line is padded with zeros, so that its inner loop has no branch.
const shifts = trains.map(({ offsets }) =>
  Int32Array.from(offsets, (offset) => Math.round(offset / STEP_FT)),
);
const reach = shifts[0].at(-1);
const ordinates = Float64Array.from({ length: 2601 + 2 * reach }, (_, i) =>
  ordinateAt(line, (i - reach) * STEP_FT),
);

function stepped() {
  let most = 0;
  let least = 0;
  for (let direction = 0; direction < 2; direction++) {
    const { weights } = trains[direction];
    const shift = shifts[direction];
    for (let lead = reach; lead < ordinates.length; lead++) {
      let effect = 0;
      for (let i = 0; i < weights.length; i++) effect += weights[i] * ordinates[lead - shift[i]];
      if (effect > most) most = effect;
      if (effect < least) least = effect;
    }
  }
  return most - least;
}

function exact() {
  const [forward, back] = [sweep(line, trains[0]), sweep(line, trains[1])];
  return Math.max(forward.most, back.most) - Math.min(forward.least, back.least);
}

if (Math.abs(exact() / stepped() - 1) > 1e-4) throw new Error('The two sweeps disagree.');
const [exactMs, steppedMs] = [timeCall(exact, { calls: 20_000 }), timeCall(stepped, { calls: 500 })];
report('Exact extremes at a section, ten axles on 80+100+80 ft', duration(exactMs));
report('A 0.1 ft sweep over a precomputed line', duration(steppedMs));
report('Exact, faster by', `${(steppedMs / exactMs).toFixed(1)} times`, '20 times');

const member = {
  effect: 'positive-moment',
  material: 'steel',
  resistance: 4000,
  dc1: 386,
  dc2: 1150,
  dw: 270,
};
const loaded = {
  site: { span: 100, adtt: 1000, effect: 'moment' },
  lanes: 2,
  factors: { oneLane: 0.4347, multiLane: 0.6193 },
  hl93: 2320,
};
const states = [
  trafficCases(loaded),
  ...['annual', 'single'].map((trips) => permitCases(loaded, { effect: 2371.5 }, trips)),
]
  .flatMap(({ cases }) => cases)
  .map(({ load }) => memberLimitState(member, load));
const formMs = timeCall(() => states.forEach((state) => form(state)), { calls: 1000 }) / states.length;
const samplingMs = timeCall(() => importanceSampling(states[0], { seed: 1, samples: 10_000 }), { calls: 3 });
report('FORM, mean of the traffic cases and cases I to IV', duration(formMs), 'tens of µs');
report('FORM, faster than 10,000 importance samples by', `${(samplingMs / formMs).toFixed(0)} times`);
