import 'reflect-metadata';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { plainToInstance } from 'class-transformer';
import { ValidateBy, validateSync, type ValidationError } from 'class-validator';
import { InputError, type InputProblem, refuseIfAny } from '../engine/input-error';
import { isDay } from '../settings/calendar';
import { CSRF_FIELD } from './csrf';
import { refuseUnstorable } from './unstorable';

const MOST_PROBLEMS = 100;
const UNTYPED: unknown[] = [undefined, Object, String, Number, Boolean, Array];

function messageOf({ property, value, constraints = {} }: ValidationError): string | undefined {
  if ('whitelistValidation' in constraints) return 'is not a known field';
  // Decorators apply from the bottom up, so the last message belongs to the first check written.
  const { nestedValidation, ...own } = constraints;
  const message = Object.values(own).at(-1) ?? (nestedValidation && 'must be an object');
  if (!message) return undefined;
  if (value === undefined && message.startsWith(`${property} `)) return 'is required';
  return message.startsWith(`${property} `) ? message.slice(property.length + 1) : message;
}

function problemsOf(errors: ValidationError[], path: string[]): InputProblem[] {
  return errors.flatMap((error) => {
    const field = [...path, error.property];
    const message = messageOf(error);
    return message ? [{ field: field.join('.'), message }] : problemsOf(error.children ?? [], field);
  });
}

/** Checks plain data against a class-validator class. Unknown fields are refused, so a misspelling is not lost. */
export function validateInput<T extends object>(type: new () => T, plain: unknown): T {
  if (typeof plain !== 'object' || plain === null || Array.isArray(plain)) {
    throw new InputError({ message: 'Send a JSON object, with the header Content-Type: application/json.' });
  }
  const input = plainToInstance(type, plain);
  const errors = validateSync(input, {
    whitelist: true,
    forbidNonWhitelisted: true,
    forbidUnknownValues: false,
  });
  refuseIfAny(problemsOf(errors, []).slice(0, MOST_PROBLEMS));
  return input;
}

/** Validates each body or query whose type is a class. A form typed as a plain record is left to its page. */
export class InputPipe implements PipeTransform {
  transform(value: unknown, { type, metatype, data }: ArgumentMetadata): unknown {
    if (type === 'custom') return value;
    // A multipart form is parsed after the middleware and the guard have run.
    if (type === 'body' && typeof value === 'object' && value !== null) {
      Reflect.deleteProperty(value, CSRF_FIELD);
      refuseUnstorable(value);
    }
    if (metatype === String && value !== undefined && typeof value !== 'string') {
      throw new InputError({ field: data, message: 'must be given once, as text' });
    }
    return UNTYPED.includes(metatype) ? value : validateInput(metatype as new () => object, value ?? {});
  }
}

export function IsDay(): PropertyDecorator {
  return ValidateBy({
    name: 'isDay',
    validator: { validate: isDay, defaultMessage: () => '$property must be a date such as 2026-03-31' },
  });
}
