'use strict';
// The baseline of the traffic benchmark: the same reader on the same parts, with nothing done to a record.
const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads');
const { partsOf, readRecords } = require('../../dist/formats/wim/read-records');
const { inspectWimFile } = require('../../dist/formats/wim/wim-file');

async function countRecords({ path, parts }) {
  let count = 0;
  for (const part of parts)
    await readRecords(path, part, { add: () => count++, addUnreadable: () => count++ });
  return count;
}

/** The number of records in a file. */
async function parseOnly(path, threads) {
  const all = partsOf([await inspectWimFile(path, path, {})]);
  const counts = Array.from({ length: threads }, (_, thread) => {
    const worker = new Worker(__filename, {
      workerData: { path, parts: all.filter((_, i) => i % threads === thread) },
    });
    return new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
  });
  return (await Promise.all(counts)).reduce((total, count) => total + count);
}

if (!isMainThread) countRecords(workerData).then((count) => parentPort.postMessage(count));

module.exports = { parseOnly };
