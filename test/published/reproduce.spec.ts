import { agrees } from '../../src/engine/calibration/published/comparison';
import { PUBLISHED_TABLES } from '../../src/engine/calibration/published/published-tables';

/** How many printed values of each table are known to be wrong. No other value may be excused. */
const MISPRINTS: Record<string, number> = {
  'ghosn-2.18': 1,
  'ghosn-2.6': 2,
  'ghosn-3.2': 3,
  'ghosn-3.21': 3,
  'ghosn-3.24': 25,
  'kwon-c': 1,
  'park-3': 1,
  'mahmoud-2.3': 5,
};

/** Values that we cannot reproduce or explain. docs/calibration.md lists them. */
const UNREPRODUCED: Record<string, number> = { 'ghosn-2.6-set': 1, 'ghosn-3.12': 13, 'ghosn-3.21': 1 };

it.each(PUBLISHED_TABLES.map((table) => [table.key, table] as const))('reproduces %s', (key, table) => {
  const values = table.compare();
  expect(table.unreproduced).toBe(UNREPRODUCED[key]);
  expect(values.length).toBeGreaterThan(0);
  expect(values.filter((value) => !value.misprint && !agrees(value))).toHaveLength(UNREPRODUCED[key] ?? 0);
  expect(values.filter(({ misprint }) => misprint)).toHaveLength(MISPRINTS[key] ?? 0);
});
