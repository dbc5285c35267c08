import { readWithin } from '../../engine/input-checks';
import { InputError, type InputProblem, refuseIfAny } from '../../engine/input-error';
import { plain } from '../../http/fields';
import { validateInput } from '../../http/validation';
import type { RulesService } from '../../rules/rules.service';
import { addDays } from '../../settings/calendar';
import type { Period } from '../decision-status';
import type { Application } from '../decision-types';
import { DecisionRequestDto } from './decision-request.dto';
import { readVehicle } from '../../vehicles/read-vehicle';

const USUAL_DAYS = { single: 5, annual: 365 };
const MOST_DAYS = 367;

export interface Reading {
  rules: RulesService;
  today: string;
  /** A trial needs no applicant. */
  trial?: boolean;
  /** The first day of the permit being amended, which may be given again though it has passed. */
  startedOn?: string;
}

function periodProblems({ validFrom, validTo }: Period, today: string): InputProblem[] {
  if (validFrom < today)
    return [{ field: 'validFrom', message: `A permit cannot start before today, ${today}.` }];
  if (validFrom > addDays(today, 10 * 365))
    return [{ field: 'validFrom', message: 'A permit must start within ten years.' }];
  if (validTo < validFrom)
    return [{ field: 'validTo', message: `The last day is before the first, ${validFrom}.` }];
  return validTo >= addDays(validFrom, MOST_DAYS)
    ? [{ field: 'validTo', message: 'A permit lasts a year at most.' }]
    : [];
}

function routeProblems({ route, network }: Application, singleTrip: boolean): InputProblem[] {
  if (!network) return [];
  if (singleTrip)
    return [{ field: 'network', message: 'Only an annual permit can cover the whole network.' }];
  return route.length > 0
    ? [{ field: 'route', message: 'A permit for the whole network has no route.' }]
    : [];
}

/** A request, checked and with every default filled in. The engine checks its category, and crawl speed. */
export async function readApplication(
  body: unknown,
  { rules, today, trial, startedOn }: Reading,
): Promise<Application> {
  const request = validateInput(DecisionRequestDto, body);
  if (!request.applicant && !trial) throw new InputError({ field: 'applicant.name', message: 'is required' });
  const start = request.validFrom ?? today;
  const validFrom = start === startedOn && start < today ? today : start;
  const { permitCategories } = (await rules.inForce(validFrom)).rules;
  const trips = permitCategories.find(({ key }) => key === request.category)?.trips;
  const application = plain({
    applicant: request.applicant ?? { name: '' },
    vehicle: readWithin('vehicle', () => readVehicle(request.vehicle)),
    category: request.category,
    route: (request.route ?? []).map((id) => id.trim()),
    network: request.network ?? false,
    crawl: request.crawl ?? false,
    validFrom,
    validTo: request.validTo ?? addDays(validFrom, USUAL_DAYS[trips ?? 'single'] - 1),
    load: request.load,
    routeDescription: request.routeDescription,
  });
  refuseIfAny([...periodProblems(application, today), ...routeProblems(application, trips === 'single')]);
  return application;
}

/** What is left of an application's days. */
export function fromToday(application: Application, today: string): Application {
  return application.validFrom < today ? { ...application, validFrom: today } : application;
}
