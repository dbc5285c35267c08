import { parse } from 'papaparse';
import { readPdf } from '../../../test/support/read-pdf';
import { scratchFolder } from '../../../test/support/run-cli';
import {
  calculationLetter,
  decisionOver,
  girderBridge,
  permitLetter,
  TEN_AXLES,
} from '../../../test/support/sample-letters';
import { scaleVehicle, STANDARD_GAUGE_FT, vehicleOf } from '../../engine/vehicle';
import type { EngineerReview, LetterInput } from '../letter-input';
import { draftDecisionLetter } from './decision-letter';

const letterhead = {
  agencyName: 'Example Bridge Office',
  address: '1 Main Street',
  contact: '',
  signatoryTitle: 'Officer',
};
const stationery = { dataDir: scratchFolder(), letterhead, fingerprint: 'AB:CD' };
const read = async (letter: LetterInput) => readPdf(await draftDecisionLetter(letter, stationery));

const strong = girderBridge('S1', 6000);
const workedExample = girderBridge('W1', 4000);
const review: EngineerReview = {
  engineer: 'Engineer One',
  outcome: 'approved',
  reason: 'It crosses alone.',
  conditions: [],
  decidedOn: '2026-03-09',
};

describe('a permit', () => {
  it('opens with the outcome, then who, when and what', async () => {
    const { text, attachment } = await read(permitLetter(decisionOver([strong])));
    expect(text).toMatch(
      /Overweight Vehicle Permit.*Approved.*Example Hauling.*March 10, 2026 through March 14, 2026/,
    );
    for (const part of [
      'Example Bridge Office',
      'No. 2026-000042',
      '192,000 lb',
      '36′ 0″',
      'Substructure',
      'Single trip v2',
      'Clerk One, Officer',
    ]) {
      expect(text).toContain(part);
    }
    expect(text).not.toMatch(/not a permit/i);
    expect(JSON.parse(attachment('decision.json'))).toMatchObject({
      kind: 'permit',
      number: '2026-000042',
      outcome: 'approved',
      bridges: [{ id: 'S1' }],
    });
  });

  it('writes out the worked example, and says on every page that a review is not a permit', async () => {
    const { text, pages } = await read(permitLetter(decisionOver([workedExample])));
    expect(text).toContain('This is not a permit.');
    for (const page of pages) expect(page.text).toContain('Not a permit');
    expect(text).not.toContain('What the driver must do');
    expect(text).toContain('1.25 × 386 + 1.25 × 1,150 + 1.50 × 270');
    expect(text).toContain('1.10 × 0.3623 × 1.33 × 2,371.5');
    expect(text).toMatch(/Rating factor \(C − D\) ÷ L = \(4,000 − 2,325\) ÷ [\d,.]+ 1\.332/);
    expect(text).toMatch(/1\.33 3\.77 22 \/ 29 tons/);
  });

  it('limits a single trip, and no annual permit, to one trip', async () => {
    const textOf = async (category: string) =>
      (await read(permitLetter(decisionOver([strong], { category })))).text;
    expect(await textOf('superload')).toContain('Make one trip only.');
    expect(await textOf('annual-nondivisible')).toMatch(/What the driver must do 1\. Keep each axle/);
  });

  it('gives a denial’s cause and the weight that would pass', async () => {
    const { text } = await read(
      permitLetter(decisionOver([strong, workedExample], { category: 'annual-divisible' })),
    );
    expect(text).toContain('Denied. This is not a permit.');
    expect(text).toMatch(/Bridge W1 .*The rating factor is 0\.74/);
    // 192,000 lb × the worked example's 0.7457.
    expect(text).toMatch(/over 143,1\d\d lb is denied.+may still need an engineer’s review/);
  });

  it('puts crawl speed to the driver, at the bridge that needs it', async () => {
    const bridges = [girderBridge('C1', 4400), girderBridge('S2', 9000)];
    const { text } = await read(
      permitLetter(decisionOver(bridges, { vehicle: scaleVehicle(TEN_AXLES, 1.9) })),
    );
    expect(text).toContain('Approved with conditions');
    expect(text).toMatch(/Bridge C1 \([^)]+\): Cross at crawl speed/);
    expect(text).toMatch(/× 1\.33 ×.*× 1\.05 ×/);
  });

  it('names the engineer who decided, and the letter that it supersedes', async () => {
    const changes = { review: { ...review, conditions: ['Cross by night.'] }, supersedes: '2026-000041' };
    const { text, attachment } = await read(permitLetter(decisionOver([workedExample]), changes));
    for (const part of [
      'Approved with conditions',
      'an engineer’s decision, made by Engineer One',
      'It crosses alone.',
      'Cross by night.',
      'supersedes No. 2026-000041',
    ]) {
      expect(text).toContain(part);
    }
    expect(JSON.parse(attachment('decision.json'))).toMatchObject({
      outcome: 'approved',
      calculatedOutcome: 'needs-review',
    });
  });

  it('is no permit when the engineer denies it', async () => {
    const { text } = await read(
      permitLetter(decisionOver([workedExample]), { review: { ...review, outcome: 'denied' } }),
    );
    expect(text).toMatch(/Denied\. This is not a permit\..*Engineer One denied/);
    expect(text).not.toContain('What the driver must do');
  });

  it('states a refinement, its lateral position and the wheels that it is for', async () => {
    const refinement = {
      ...({ reference: 'R-7', method: 'grillage', scope: 'permit', adoptedBy: 'Engineer One' } as const),
      factors: [{ unit: 0, section: 0, oneLane: 0.4, multiLane: 0.6 }],
      lateralPosition: 'Keep to the center line.',
    };
    const vehicle = {
      name: 'Wide',
      axles: TEN_AXLES.axles.map((axle, i) => ({ ...axle, gauge: i < 4 ? STANDARD_GAUGE_FT : 9 })),
    };
    const { text } = await read(
      permitLetter(decisionOver([{ ...strong, refinements: [refinement] }], { vehicle })),
    );
    expect(text).toMatch(/What the driver must do.*Keep to the center line\..*Axles 5–10: 9′ 0″/);
    expect(text).toMatch(/grillage.*R-7.*Engineer One adopted for this permit only/);
  });

  it('says that a bridge was only screened, and shows the scaling', async () => {
    const inventory = {
      state: '50',
      operatingMetricTons: 64.8,
      ratingMethod: '1',
      longestSpan: 60,
      length: 60,
      mainSpans: 1,
      mainKind: 3,
      mainType: 2,
    };
    const vehicle = vehicleOf('HS20', [8, 32, 32], [14, 14]);
    const { text } = await read(
      permitLetter(decisionOver([{ ...strong, units: [], inventory }], { vehicle })),
    );
    expect(text).toContain('it was screened');
    expect(text).toMatch(/64\.8 metric tons \(HS20\) ÷ 32\.4 2\.000/);
    expect(text).toContain('not a load rating');
  });

  it('prints accents, and owns up to characters that it cannot', async () => {
    const name = 'Łódź & Frères (№ 1) {{ number }} 運';
    const { text, attachment } = await read(permitLetter(decisionOver([strong]), { applicant: { name } }));
    expect(text).toContain('Łódź & Frères (№ 1) {{ number }}');
    expect(text).toContain('font cannot show');
    expect(JSON.parse(attachment('decision.json')).applicant.name).toBe(name);
  });
});

describe('a permit for the network', () => {
  const avoiding = (count: number) => {
    const avoid = Array.from({ length: count }, (_, i) => ({
      id: `AV${i}`,
      name: '=1+1',
      outcome: 'denied' as const,
      ratingFactor: 0.5,
    }));
    const decision = decisionOver([strong], { category: 'annual-nondivisible' });
    return read(permitLetter({ ...decision, bridges: [] }, { network: { bridgesChecked: 5000, avoid } }));
  };

  it('prints and attaches the bridges to avoid, with no cell that runs as a formula', async () => {
    const { text, attachment } = await avoiding(60);
    expect(text).toMatch(/except on the bridges to avoid.*AV0 .*AV59 .*End of the list/);
    const { data } = parse(attachment('bridges-to-avoid.csv'), { header: true, skipEmptyLines: true });
    expect(data).toHaveLength(60);
    expect(data[59]).toMatchObject({ bridge_id: 'AV59', name: "'=1+1", rating_factor: '0.5' });
  });

  it('never prints part of a list', async () => {
    const { text, attachment } = await avoiding(1001);
    expect(text).toContain('too long to print');
    expect(text).not.toContain('AV0');
    expect(
      parse(attachment('bridges-to-avoid.csv'), { header: true, skipEmptyLines: true }).data,
    ).toHaveLength(1001);
  });
});

it('says that a calculation is not a permit, and names its files', async () => {
  const { text } = await read(calculationLetter(decisionOver([strong])));
  expect(text).toContain('This is a calculation and not a permit.');
  expect(text).toContain(`bridges.csv SHA-256 ${'ab12'.repeat(16)}`);
  expect(text).not.toContain('What the driver must do');
});

it('keeps 200 bridges, 100 axles and the longest names inside the margins', async () => {
  const bridges = Array.from({ length: 200 }, (_, i) =>
    girderBridge(`B${i}x`, i % 7 ? 9000 : 3000, i === 7 ? { name: 'W'.repeat(200) } : {}),
  );
  const vehicle = vehicleOf('Long', Array(100).fill(10), Array(99).fill(12));
  const applicant = { name: 'M'.repeat(200), address: 'Line\n'.repeat(60) };
  const { pages, text } = await read(permitLetter(decisionOver(bridges, { vehicle }), { applicant }));
  for (const { id } of bridges) expect(text).toContain(`${id} ·`);
  expect(pages.length).toBeLessThanOrEqual(12);
  pages.forEach((page, i) => {
    expect(page.text).toContain(`Page ${i + 1} of ${pages.length}`);
    if (/B\d+x ·/.test(page.text)) expect(page.text).toContain('Rests on');
    for (const { bbox } of page.lines) {
      expect(bbox.x).toBeGreaterThan(53);
      expect(bbox.x + bbox.width).toBeLessThan(559);
      expect(bbox.y).toBeGreaterThan(20);
    }
  });
});
