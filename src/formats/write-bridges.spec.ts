import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { delimitedNbi } from '../../test/support/nbi-files';
import { named } from '../../test/support/sample-files';
import type { Bridge } from '../engine/bridge';
import { TEMPLATE_BRIDGES } from './export/template';
import { readBridgeFile } from './read-bridges';
import { bridgeFileBytes, EXPORT_FORMATS, templateBytes } from './write-bridges';

describe.each(EXPORT_FORMATS)('an export as %s', (format) => {
  const exported = (bridges: readonly Bridge[]) => buffer(bridgeFileBytes([bridges], format));
  const text = fc
    .array(
      fc.constantFrom(
        '=',
        '+',
        '-',
        '@',
        "'",
        '"',
        ',',
        ';',
        '\t',
        '\n',
        ' ',
        '0',
        '1',
        'A',
        'é',
        '😀',
        '<',
        '&',
        '_x0041_',
        '#',
        '\x07',
      ),
      { minLength: 1, maxLength: 8 },
    )
    .map((pieces) => pieces.join('').trim())
    .filter(Boolean);
  const [simple, continuous] = TEMPLATE_BRIDGES;

  it('reads back unchanged, with no cell that runs as a formula', () =>
    fc.assert(
      fc.asyncProperty(
        text,
        text,
        fc.option(text, { nil: undefined }),
        fc.double({ min: -1e6, max: 1e6, noNaN: true }),
        async (id, name, unit, load) => {
          const service = { limitState: 'service-ii', liveLoadCapacity: 1.125 } as const;
          const sections = continuous.units[0].sections.map((section) => ({
            ...section,
            dw: load + 0,
            service,
          }));
          const units = [
            { ...simple.units[0], name: unit },
            { name: unit, spans: [80.125, 80], stiffness: [1, 1.5], sections },
          ];
          const bridge: Bridge = {
            ...simple,
            id,
            name,
            note: name,
            units,
            status: 'posted',
            location: { latitude: 44.5, longitude: -72.125 },
          };
          const bytes = await exported([bridge]);
          expect((await readBridgeFile(named(bytes))).bridges).toEqual([bridge]);
          if (format === 'xlsx')
            return expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(
              /<f[ >]|<t>[=+@-]/,
            );
          const cells = Papa.parse<string[]>(bytes.toString()).data.flat();
          expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
        },
      ),
      { seed: 20_110_613, numRuns: 100 },
    ));

  it('carries inventory bridges and refined factors', async () => {
    const { bridges } = await readBridgeFile(named(delimitedNbi({})));
    const factors = [{ unit: 0, section: 1, oneLane: 0.4, multiLane: 0.5 }];
    bridges.push({
      ...simple,
      refinements: [
        { reference: 'R1', method: 'grillage', scope: 'bridge', adoptedBy: 'Engineer One', factors },
      ],
    });
    expect((await readBridgeFile(named(await exported(bridges)))).bridges).toEqual(bridges);
    if (format === 'xlsx') return;
    const edited = await readBridgeFile(
      named((await exported(bridges)).toString().replace(',50,5500', ',40,5500')),
    );
    expect(edited.bridges[1].refinements).toBeUndefined();
    expect(edited.warnings).toEqual([expect.stringMatching(/edited after the export/)]);
  });

  it('has a template that reads without a warning', async () => {
    expect(await readBridgeFile(named(await buffer(templateBytes(format))))).toMatchObject({
      bridges: TEMPLATE_BRIDGES,
      warnings: [],
    });
  });
});
