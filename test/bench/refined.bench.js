'use strict';
const { CholeskyDecomposition, Matrix } = require('ml-matrix');
const { refinedFactors } = require('../../dist/engine/analysis/deck/refined-factors');
const { slabMoments } = require('../../dist/engine/analysis/plate/slab-moments');
const { analyzeSlab } = require('../../dist/engine/reliability/slab/analyze-slab');
const { systemReliability } = require('../../dist/engine/reliability/system/system-reliability');
const { typicalBridge } = require('../../dist/engine/reliability/system/typical-bridge');
const { Threads } = require('../../dist/jobs/threads/threads');
const { analyzeSystem } = require('../../dist/refinements/system-analysis');
const { duration, report, timeAsync, timeCall } = require('./measure');

const slab = { kind: 'slab', width: 48, thicknessIn: 27, curbWidth: 0, skewDegrees: 0 };
const request = { spans: [54], slab, lanes: 4 };

/** Each harmonic's own equations, factored once as a full matrix. */
function denseSolver(band) {
  const indexes = Array.from({ length: band.size }, (_, i) => i);
  const factor = new CholeskyDecomposition(indexes.map((i) => indexes.map((j) => band.get(i, j))));
  return (loads) => Float64Array.from(factor.solve(Matrix.columnVector([...loads])).getColumn(0));
}

async function main() {
  const banded = timeCall(() => slabMoments(request), { batches: 3 });
  report('54 × 48 ft slab, four lanes, centered and at the edge', duration(banded), 'about 1 s');
  report(
    '  with β and load factors by both methods',
    duration(timeCall(() => analyzeSlab(request), { batches: 1 })),
  );
  const units = [{ spans: [54], sections: [{ effect: 'positive-moment', at: 27, dfMultiLane: 0.083 }] }];
  const search = () => refinedFactors({ units }, { crossSection: slab, lanes: 4 });
  report(
    '  distribution factors, from every lateral position',
    duration(timeCall(search, { batches: 1 })),
    'about 1 s',
  );

  const bridge = typicalBridge({ span: 60, girderSpacing: 8, girderCount: 5, lanes: 2 }, 3.5);
  const threads = new Threads(2);
  const inParts = (task, payloads) => Promise.all(payloads.map((payload) => threads.run(task, payload)));
  let system;
  const onTwo = await timeAsync(async () => (system = await analyzeSystem({ bridge }, inParts)), 1);
  await threads.close();
  const onOne = await timeAsync(() => systemReliability(bridge), 1);
  report('System β with sensitivities and curves, on two threads', duration(onTwo), 'about 10 s');
  report('  over one thread without the curves', `${(onTwo / onOne).toFixed(2)}×`);
  report(
    '  β and its standard error',
    `${system.uncorrelated.beta.toFixed(3)} ± ${system.uncorrelated.standardError.toFixed(3)}`,
  );
  report('Peak memory so far', `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`, 'under 500 MB');

  let same;
  const dense = await timeAsync(() => (same = slabMoments(request, { solver: denseSolver })), 1);
  if (Math.abs(same.edge.moment / slabMoments(request).edge.moment - 1) > 1e-5)
    throw new Error('The two solvers disagree.');
  report(
    'The slab by a dense solve of the same equations',
    `${duration(dense)}, ${(dense / banded).toFixed(0)}× as long`,
    'at least 20×',
  );
}

main();
