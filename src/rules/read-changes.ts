import { readWithin } from '../engine/input-checks';
import { InputError } from '../engine/input-error';
import { plain } from '../http/fields';
import { validateInput } from '../http/validation';
import { LegalTruckDto } from '../legal-trucks/legal-truck.dto';
import { LoadFactorDto } from '../load-factors/load-factor.dto';
import { PermitCategoryDto } from '../permit-categories/permit-category.dto';
import type { RuleChangeDto } from './rule-change.dto';
import { keyOf } from './rule-kinds';
import type { RuleDefinition, RuleKind } from './rule-types';
import { vehicleFrom } from '../vehicles/vehicle.dto';

export interface RuleChange {
  kind: RuleKind;
  key: string;
  /** Absent when the rule is retired. */
  definition?: RuleDefinition;
  retire?: boolean;
  version?: number;
}

const READERS: Record<RuleKind, (body: object) => RuleDefinition> = {
  'legal-truck': (body) => {
    const truck = validateInput(LegalTruckDto, body);
    return { ...truck, ...vehicleFrom(truck) };
  },
  'permit-category': (body) => validateInput(PermitCategoryDto, body),
  'load-factor': (body) => validateInput(LoadFactorDto, body),
};

function readChange({ kind, key, retire, version, definition: body }: RuleChangeDto): RuleChange {
  if (retire && key && !body) return { kind, key, retire, version };
  if (retire || !body) throw new InputError({ message: 'Give either a definition, or a key and retire.' });
  const definition = readWithin('definition', () => READERS[kind](body));
  return { kind, key: keyOf(definition), definition, version };
}

export function readChanges(bodies: readonly RuleChangeDto[]): RuleChange[] {
  if (bodies.length === 0) throw new InputError({ field: 'changes', message: 'There are no changes.' });
  const changes = bodies.map((body, i) => readWithin(`changes.${i}`, () => readChange(body)));
  changes.forEach(({ kind, key }, i) => {
    if (changes.findIndex((other) => other.kind === kind && other.key === key) < i)
      throw new InputError({ field: `changes.${i}`, message: `${key} is changed twice.` });
  });
  return plain(changes);
}

/** For a request that is one rule: its faults are named by the rule's own fields. */
export async function asOneRule<T>(work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const own = (field?: string): string | undefined =>
      field?.replace(/^changes\.0(\.definition)?\.?/, '') || undefined;
    throw new InputError(error.problems.map((problem) => ({ ...problem, field: own(problem.field) })));
  }
}
