'use strict';

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Median milliseconds of a call, over batches of `calls`, after one batch to warm up. */
function timeCall(work, { calls = 1, batches = 7 } = {}) {
  const times = [];
  for (let batch = 0; batch <= batches; batch++) {
    const start = performance.now();
    for (let call = 0; call < calls; call++) work();
    if (batch > 0) times.push((performance.now() - start) / calls);
  }
  return median(times);
}

/** Median milliseconds of an asynchronous call. */
async function timeAsync(work, runs = 5) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  return median(times);
}

function duration(ms) {
  if (ms < 1) return `${(ms * 1000).toPrecision(3)} µs`;
  return ms < 1000 ? `${ms.toPrecision(3)} ms` : `${(ms / 1000).toPrecision(3)} s`;
}

function report(label, figure, target) {
  console.log(`  ${label.padEnd(58)} ${figure}${target ? `  (target: ${target})` : ''}`);
}

module.exports = { duration, median, report, timeAsync, timeCall };
