import iconv from 'iconv-lite';
import { named, problemsOf, rounded, type SheetCell, workbookOf } from '../../test/support/sample-files';
import { readVehicleFile } from './read-vehicle';

const CLEAN = 'axle,weight_kip,spacing_ft\n1,12,\n2,21.5,15\n3,20,4.5\n';
const AXLES = [
  { weight: 12, spacing: 0 },
  { weight: 21.5, spacing: 15 },
  { weight: 20, spacing: 4.5 },
];
const HEADER = ['Axle', 'Weight (lb)', 'Spacing (ft)'];
const sheet = (spacing: SheetCell = 4.5): SheetCell[][] => [
  HEADER,
  [1, 12000],
  [2, '21,500', 15],
  [3, 20000, spacing],
];

describe('a vehicle file', () => {
  it.each<[string, string | Uint8Array]>([
    ['clean', CLEAN],
    ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['with bare carriage returns and no last line break', CLEAN.trim().replaceAll('\n', '\r')],
    [
      'in UTF-16 with a mark and tabs',
      iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true }),
    ],
    ['in UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16le')],
    ['in big-endian UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
    [
      'in Windows-1252 with curly feet and inches',
      iconv.encode(CLEAN.replace('4.5', '4’6”'), 'windows-1252'),
    ],
    ['with semicolons and decimal commas', `sep=;\n${CLEAN.replaceAll(',', ';').replaceAll('.', ',')}`],
    ['with quoted decimal commas', CLEAN.replace('21.5', '"21,5"').replace('4.5', '"4,5"')],
    [
      'in pounds with commas',
      'Axle,Weight (lb),Spacing (ft)\n1,"12,000",\n2, "21,500", 15\n3,"20,000",4.5\n',
    ],
    ['in pounds with points', 'AXLE;WEIGHT LBS;SPACING FT\n1;12.000;\n2;21.500;15\n3;20.000;4,5\n'],
    ['in pounds with spaces', 'weight_lb\tspacing_in\n12 000\t0\n21\u00a0500\t180\n20\u202f000\t54\n'],
    [
      'under a title, with empty rows and a total',
      `"Truck, 3 axles"\n,,\n${CLEAN.replace('\n2', '\n\n,,\n2')}Total,53.5,\n`,
    ],
    ['in feet and inches', 'axle,weight_kip,spacing_ft\n1,12,-\n2,21.5,15\'\n3,20,"4\'-6"""\n'],
    ['with units in its cells', 'weight,spacing\n12000 lb,\n21.5 kips,15 ft\n10 tons,4 ft 6 in\n'],
    ['with a row of units', 'Axle,Weight,Spacing\n-,(kip),[in]\n1,12,\n2,21.5,180\n3,20,54\n'],
    ['in kN and meters to three decimals', 'Weight [kN];Spacing [m]\n53,379;\n95,637;4,572\n88,964;1,372\n'],
    ['in kilograms', 'weight_kg,spacing_m\n5443.1,\n9752.2,4.572\n9071.8,1.3716\n'],
    ['with its axles out of order', 'axle,weight_kip,spacing_ft\n3,20,4.5\n1,12,\n2,21.5,15\n'],
    ['as JSON', JSON.stringify({ axles: [{ weight: 12, spacing: null }, ...AXLES.slice(1)] })],
    [
      'as JSON under column names',
      JSON.stringify(AXLES.map((a) => ({ weight_lb: a.weight * 1000, spacing_ft: a.spacing }))),
    ],
    [
      'as a workbook',
      workbookOf({ Cover: [['Example Hauling']], Axles: [['Title'], [], ...sheet()], _Old: sheet(9) }),
    ],
    ['as a workbook with a formula', workbookOf({ Axles: sheet({ xml: '><f>54/12</f><v>4.5</v>' }) })],
  ])('is read %s', async (_how, content) => {
    const vehicle = await readVehicleFile(named(content, 'folder/truck.csv'));
    expect(rounded(vehicle, 3)).toEqual({ name: 'truck', axles: AXLES });
  });

  it('carries a wheel layout', async () => {
    const { axles } = await readVehicleFile(
      named('weight_kip,spacing_ft,Gauge (in),Tires,dual_lane_gap_ft\n12,,,,\n40,15,54,8,3\n'),
    );
    expect(axles).toEqual([AXLES[0], { weight: 40, spacing: 15, gauge: 4.5, tires: 8, dualLaneGap: 3 }]);
  });

  it.each<[string, string | Uint8Array, number | undefined, string | undefined, RegExp]>([
    ['pounds in a kip column', CLEAN.replace('21.5', '20000'), 3, 'weight_kip', /in pounds/],
    ['20,000 in a kip column', CLEAN.replace('21.5', '"20,000"'), 3, 'weight_kip', /in pounds/],
    ['a negative weight', CLEAN.replace('21.5', '-21.5'), 3, 'weight_kip', /is -21.5/],
    ['a negative spacing', CLEAN.replace('4.5', '-4.5'), 4, 'spacing_ft', /is -4.5/],
    [
      'a number that reads two ways',
      'weight_kip;spacing_ft\n12;\n21,500;15\n',
      3,
      'weight_kip',
      /21.5 or 21500/,
    ],
    ['mixed decimal marks', `${CLEAN}4,"20,5",4.5\n`, 5, 'weight_kip', /decimal point/],
    ['an unquoted decimal comma', CLEAN.replace('4.5', '4,5'), 4, undefined, /has 4 cells/],
    [
      'one that slips into a spare column',
      'weight_kip,spacing_ft,remark\n12,,\n20,4,5,\n',
      3,
      undefined,
      /has 4 cells/,
    ],
    ['a weight without a unit', 'weight,spacing_ft\n12,\n', 2, 'weight', /no unit/],
    [
      'a unit that is short tons to some and metric to others',
      'Weight (t),spacing_ft\n12,\n',
      1,
      'Weight (t)',
      /not known/,
    ],
    ['two weight columns', 'weight_kip,weight_lb,spacing_ft\n12,12000,\n', 1, 'weight_lb', /same thing/],
    ['a misspelled gauge', 'weight_kip,spacing_ft,guage_ft\n12,,8\n', 1, 'guage_ft', /gauge_ft/],
    ['feet and inches without marks', CLEAN.replace('4.5', '4-6'), 4, 'spacing_ft', /4'6"/],
    ['too many inches', CLEAN.replace('4.5', '4\'16"'), 4, 'spacing_ft', /12 inches/],
    ['spacings to the next axle', 'weight_kip,spacing_ft\n12,15\n20,\n', 2, 'spacing_ft', /axle before/],
    ['a lost axle', CLEAN.replace('\n3', '\n4'), 4, 'axle', /Axle 3/],
    ['a wrong total', `${CLEAN}Total,73.5,\n`, 5, 'weight_kip', /not the sum/],
    ['an unclosed quotation mark', CLEAN.replace('21.5', '"21.5'), 3, undefined, /quotation mark/],
    [
      '101 axles',
      `weight_kip,spacing_ft\n10,\n${'10,4\n'.repeat(100)}`,
      undefined,
      undefined,
      /limit is 100/,
    ],
    [
      'a spacing turned into a date',
      workbookOf({ A: sheet({ xml: ' s="1"><v>45388</v>' }) }),
      4,
      'Spacing (ft)',
      /2024-04-06/,
    ],
    [
      'a formula without a result',
      workbookOf({ A: sheet({ xml: '><f>54/12</f>' }) }),
      4,
      'Spacing (ft)',
      /UNCALCULATED/,
    ],
    ['two sheets of axles', workbookOf({ A: sheet(), B: sheet() }), undefined, undefined, /"A", "B"/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), undefined, undefined, /XLS/],
    [
      'a unit beside JSON axles',
      JSON.stringify({ units: 'kN', axles: AXLES }),
      undefined,
      undefined,
      /no such field/,
    ],
    ['nothing', '', undefined, undefined, /empty/],
  ])('is refused for %s', async (_why, content, row, column, cause) => {
    const [problem] = await problemsOf(readVehicleFile(named(content)));
    expect([problem.file, problem.row, problem.column]).toEqual(['sample.csv', row, column]);
    expect(problem.message).toMatch(cause);
  });

  it('names a path that is missing or a folder', async () => {
    expect(await problemsOf(readVehicleFile('nowhere.csv'))).toEqual([
      { file: 'nowhere.csv', message: 'There is no such file.' },
    ]);
    expect((await problemsOf(readVehicleFile(__dirname)))[0].message).toMatch(/folder/);
  });
});
