import { readdirSync } from 'node:fs';
import { packagePath } from '../../package-root';
import { chart } from '../charts/chart';
import { dateFilters, factor, feetInches, number } from './filters';
import { Form } from './form';
import { navigationFor } from './navigation';
import { labelCells } from './table-cells';
import { createTemplates } from './templates';

describe('filters', () => {
  it('never rounds a failing factor up to a passing one', () => {
    expect([0.9999, 1, 1.15, null, NaN].map((value) => factor(value))).toEqual([
      '0.99',
      '1.00',
      '1.15',
      '—',
      '—',
    ]);
  });

  it('writes numbers and lengths', () => {
    expect([number(1234.5, 1), number(-0.001, 1), number(-2)]).toEqual(['1,234.5', '0.0', '−2']);
    expect([4.5, 4.9999].map(feetInches)).toEqual(['4′ 6″', '5′ 0″']);
  });

  it("shows days in the agency's time zone", () => {
    const { day } = dateFilters('America/Los_Angeles');
    expect([day('2026-03-01'), day('2026-03-01T05:00:00Z')]).toEqual(['Mar 1, 2026', 'Feb 28, 2026']);
  });
});

describe('a form', () => {
  it('finds posted and nested values, and nothing inherited', () => {
    const form = new Form({ 'a.b': 'flat', c: [{ d: 0 }] });
    expect(['a.b', 'c.0.d', 'constructor'].map((name) => form.value(name))).toEqual(['flat', 0, '']);
  });

  it('links each problem to its field, or to the group that holds it', () => {
    const form = new Form({}, [
      { field: 'name', message: 'is required' },
      { field: 'route.3', message: 'Unknown.' },
      { message: 'Try later.' },
    ]);
    expect([form.error('name', 'Name'), form.error('route', 'Route')]).toEqual(['Name is required', '']);
    expect(form.summary().map(({ id }) => id)).toEqual(['field-name', 'field-route', undefined]);
  });
});

it('labels table cells by column, across spans', () => {
  const labeled = labelCells('<tr><td colspan="2">a</td><td>b</td></tr>', ['A', 'B', '#"C"']);
  expect(String(labeled)).toBe(
    '<tr><td colspan="2">a</td><td data-label="&#34;C&#34;" data-numeric>b</td></tr>',
  );
});

it('marks only the nearest link as current, and shows a visitor none', () => {
  const menus = navigationFor(
    { kind: 'account', id: '1', name: 'Clerk One', roles: ['clerk'] },
    '/permits/new',
  );
  const current = menus.flatMap(({ links }) => links).filter((link) => link.current);
  expect(current.map(({ href }) => href)).toEqual(['/permits/new']);
  expect(navigationFor(undefined, '/')).toEqual([]);
});

it('lays a chart out between its axes, without points that are not numbers', () => {
  const { marks, plot } = chart({
    title: 'Line',
    description: 'It rises.',
    x: { label: 'x' },
    y: { label: 'y' },
    series: [
      {
        name: 'One',
        kind: 'line',
        points: [
          [0, 0],
          [5, NaN],
          [10, 100],
        ],
      },
    ],
  });
  expect(marks[0].line).toBe(`M${plot.left},${plot.bottom}L${plot.right},${plot.top}`);
});

it('compiles every template', () => {
  const templates = createTemplates('UTC');
  const files = readdirSync(packagePath('templates', 'pages'), { recursive: true, encoding: 'utf8' });
  const names = files.filter((name) => name.endsWith('.njk'));
  expect(names).toContain('layout.njk');
  for (const name of names) templates.getTemplate(name, true);
});
