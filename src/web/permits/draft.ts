import { randomUUID } from 'node:crypto';
import type { Application } from '../../decisions/decision-types';
import { type InputProblem, refuseIfAny } from '../../engine/input-error';
import type { Vehicle } from '../../engine/vehicle';
import { type FormValues, textOf } from '../pages/form';
import { type AxleRow, isFilled, postedRows, readAxles, rowOfAxle } from './axle-rows';

const APPLICANT_FIELDS = ['name', 'address', 'contact', 'reference'] as const;
const TEXT_FIELDS = [
  'category',
  'validFrom',
  'validTo',
  'load',
  'routeDescription',
  'pastedAxles',
  'pastedBridges',
  'routeName',
  'savedVehicle',
  'savedRoute',
  'bridgeSearch',
  'key',
] as const;

/** The permit form as it is typed. `key` makes a form that is sent twice issue one permit. */
export interface Draft extends Record<(typeof TEXT_FIELDS)[number], string> {
  applicant: Record<(typeof APPLICANT_FIELDS)[number], string>;
  vehicle: { name: string; axles: AxleRow[] };
  route: string[];
  network: boolean;
  crawl: boolean;
}

function fields<Name extends string>(
  names: readonly Name[],
  text: (name: Name) => string,
): Record<Name, string> {
  return Object.fromEntries(names.map((name) => [name, text(name).replaceAll('\r\n', '\n')])) as Record<
    Name,
    string
  >;
}

export function postedDraft(values: FormValues): Draft {
  return {
    ...fields(TEXT_FIELDS, (name) => textOf(values, name)),
    key: textOf(values, 'key') || randomUUID(),
    applicant: fields(APPLICANT_FIELDS, (name) => textOf(values, `applicant.${name}`)),
    vehicle: { name: textOf(values, 'vehicle.name'), axles: postedRows(values).filter(isFilled) },
    route: textOf(values, 'route')
      .split(/[\r\n]+/)
      .filter(Boolean),
    network: textOf(values, 'network') === 'true',
    crawl: textOf(values, 'crawl') === 'true',
  };
}

export function typedVehicle({ name, axles }: Vehicle): Draft['vehicle'] {
  return { name, axles: axles.map(rowOfAxle) };
}

export function draftOf({
  applicant,
  vehicle,
  load = '',
  routeDescription = '',
  ...rest
}: Application): Draft {
  return {
    ...postedDraft({}),
    ...rest,
    load,
    routeDescription,
    applicant: fields(APPLICANT_FIELDS, (name) => applicant[name] ?? ''),
    vehicle: typedVehicle(vehicle),
  };
}

function withoutBlanks(record: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(record).filter(([, text]) => text !== ''));
}

function missingFrom({ applicant, category, route, network }: Draft, issuing: boolean): InputProblem[] {
  return [
    issuing && !applicant.name && { field: 'applicant.name', message: 'is required' },
    !category && { field: 'category', message: 'is required' },
    !network && route.length === 0 && { field: 'route', message: 'needs at least one bridge' },
  ].filter((problem) => problem !== false);
}

/** Something chosen or typed but not yet taken up would otherwise be left out without a word. */
function unfinishedIn({ savedVehicle, savedRoute, bridgeSearch, network }: Draft): InputProblem[] {
  return Object.entries({
    savedVehicle: savedVehicle && 'Select "Use vehicle", or choose none.',
    savedRoute: savedRoute && !network && 'Select "Add route", or choose none.',
    bridgeSearch: bridgeSearch && !network && 'Add this bridge to the route, or empty the box.',
  }).flatMap(([field, message]) => (message ? { field, message } : []));
}

/** The request for the decision services, which check the rest. A trial leaves the applicant out. */
export function requestOf(draft: Draft, issuing: boolean): object {
  const { category, validFrom, validTo, load, routeDescription, network, crawl } = draft;
  const { axles, problems } = readAxles(draft.vehicle.axles);
  refuseIfAny([...missingFrom(draft, issuing), ...problems, ...unfinishedIn(draft)]);
  return {
    ...(issuing && { applicant: withoutBlanks(draft.applicant) }),
    ...withoutBlanks({ category, validFrom, validTo, load, routeDescription }),
    vehicle: { name: draft.vehicle.name || `${axles.length}-axle vehicle`, axles },
    route: network ? [] : draft.route,
    network,
    crawl,
  };
}
