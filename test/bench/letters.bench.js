'use strict';
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { buffer } = require('node:stream/consumers');
const PDFDocument = require('pdfkit');
const { NYS_LRFR } = require('../../dist/engine/rating/rules/built-in-rules');
const { decide } = require('../../dist/engine/rating/permits/decide');
const { readBridgeFile } = require('../../dist/formats/read-bridges');
const { readVehicleFile } = require('../../dist/formats/read-vehicle');
const { draftDecisionLetter } = require('../../dist/letters/decision/decision-letter');
const { Signatory } = require('../../dist/letters/signatory');
const { signPdf } = require('../../dist/letters/signature/sign-pdf');
const { verifyLetter } = require('../../dist/letters/signature/verify-letter');
const { EXAMPLES, writeBridgeFile } = require('./bridge-files');
const { duration, report, timeAsync } = require('./measure');

/** Only the table of bridges and the attachment, with pdfkit as it comes. */
function plainTable(decision) {
  const pdf = new PDFDocument({ font: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf') });
  const cells = ({ id, name, ratingFactor, beta, outcome }) => [
    id,
    name,
    ratingFactor.toFixed(2),
    beta.toFixed(2),
    outcome,
  ];
  pdf.fontSize(8).table({ data: decision.bridges.map(cells) });
  pdf.file(Buffer.from(JSON.stringify(decision)), { name: 'decision.json' });
  pdf.end();
  return buffer(pdf);
}

async function main(dataDir) {
  const { stationery, keys } = await Signatory.open({
    dataDir,
    agencyName: 'Example Office',
    timeZone: 'UTC',
  });
  const { bridges } = await readBridgeFile(writeBridgeFile(join(dataDir, 'bridges.csv'), 200));
  const vehicle = await readVehicleFile(join(EXAMPLES, 'wsdot-ol2.csv'));
  for (const [count, runs] of [
    [20, 100],
    [50, 30],
    [200, 10],
  ]) {
    const decision = decide({
      bridges: bridges.slice(0, count),
      vehicle,
      category: 'superload',
      rules: NYS_LRFR,
    });
    const letter = {
      kind: 'calculation',
      decision,
      files: [],
      issuedAt: '2026-03-09T15:00:00Z',
      issuedOn: '2026-03-09',
    };
    const unsigned = await draftDecisionLetter(letter, stationery);
    const signed = await signPdf(unsigned, keys);
    const layout = await timeAsync(() => draftDecisionLetter(letter, stationery), runs);
    const signing = await timeAsync(() => signPdf(unsigned, keys), runs);
    const checking = await timeAsync(() => verifyLetter(signed, keys.trustedCertificates()), runs);
    const baseline = await timeAsync(() => plainTable(decision), runs / 2);
    report(
      `${count} bridges (${Math.round(signed.length / 1024)} KB): lay out, sign, verify`,
      [layout, signing, checking].map(duration).join(', '),
    );
    report(
      '  the whole signed letter over a plain pdfkit table alone',
      `${((layout + signing) / baseline).toFixed(2)}×`,
    );
  }
}

const folder = mkdtempSync(join(tmpdir(), 'spancheck-bench-'));
main(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
