import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { packagePath } from '../package-root';
import { Settings } from './settings';

const example = parseEnv(
  readFileSync(packagePath('.env.example'), 'utf8').replace(/^#(?=[A-Z])/gm, ''),
) as Record<string, string>;

it('listens on loopback and approves no screened bridge unless told to', () => {
  expect(new Settings({})).toMatchObject({ host: '127.0.0.1', screeningMargin: undefined, trustProxy: 0 });
  expect(new Settings({ SPANCHECK_SCREENING_MARGIN: '1.2' }).screeningMargin).toBe(1.2);
});

it('lists every setting in .env.example, with its default', () => {
  const read = new Set<string | symbol>();
  const defaults = new Settings(new Proxy({}, { get: (_, name) => void read.add(name) }));
  expect(Object.keys(example).sort()).toEqual([...read].sort());
  expect(new Settings(example)).toEqual(defaults);
});

it.each([
  ['SPANCHECK_SCREENING_MARGIN', '0.99'],
  ['PORT', '70000'],
  ['SPANCHECK_TIME_ZONE', 'Eastern'],
  ['SPANCHECK_EXAMPLES', 'perhaps'],
  ['SPANCHECK_PUBLIC_URL', 'https://example.gov/permits'],
  ['SPANCHECK_TRUST_PROXY', 'true'],
  ['SPANCHECK_TRUST_PROXY', '10.0.0.0/99'],
])('refuses %s=%s', (name, value) => {
  expect(() => new Settings({ [name]: value })).toThrow(`${name}: must be`);
});

it('names every fault at once, and repeats no value', () => {
  const faulty = {
    DATABASE_URL: 'mysql://user:secret@host/db',
    SPANCHECK_OIDC_ISSUER: 'http://example.gov',
    SPANCHECK_OIDC_CLIENT_ID: 'a',
  };
  expect(() => new Settings(faulty)).toThrow(
    /^DATABASE_URL: (?!.*secret).*\nSPANCHECK_OIDC_ISSUER: must start with https/,
  );
});
