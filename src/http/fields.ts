import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import * as check from 'class-validator';
import { IsDay } from './validation';

// Each of these declares a field once, for both its validation and OpenAPI.

interface FieldOptions {
  description?: string;
  example?: unknown;
  /** Null and blank text count as left out. */
  optional?: boolean;
}

function tidy({ value }: { value: unknown }): unknown {
  const tidied = typeof value === 'string' ? value.replace(/\r\n?/g, '\n').trim() : value;
  const isBlank = typeof tidied === 'string' && /^[\s\p{Cf}]*$/u.test(tidied);
  return isBlank || tidied === null ? undefined : tidied;
}

function field(
  { optional, ...about }: FieldOptions,
  schema: object,
  ...checks: PropertyDecorator[]
): PropertyDecorator {
  return applyDecorators(
    ApiProperty({ ...about, ...schema, required: !optional }),
    Transform(tidy),
    ...(optional ? [check.IsOptional()] : []),
    // The check applied last is the one reported.
    ...checks.toReversed(),
  );
}

function textChecks(longest: number, each: boolean): PropertyDecorator[] {
  return [
    check.IsString({ each, message: '$property must be text' }),
    check.MaxLength(longest, { each, message: `$property must be ${longest} characters or fewer` }),
    check.Matches(/^(?:[^\p{Cc}\p{Cs}]|[\t\r\n])*$/u, {
      each,
      message: '$property must not hold control characters',
    }),
  ];
}

export const TextField = (longest: number, options: FieldOptions = {}): PropertyDecorator =>
  field(options, { type: String, maxLength: longest }, ...textChecks(longest, false));

export const TextListField = (most: number, longest: number, options: FieldOptions = {}): PropertyDecorator =>
  field(
    options,
    { type: [String], maxItems: most },
    check.IsArray(),
    check.ArrayMaxSize(most),
    ...textChecks(longest, true),
  );

export const ChoiceField = (choices: readonly string[], options: FieldOptions = {}): PropertyDecorator =>
  field(options, { enum: [...choices] }, check.IsIn(choices));

export const NumberField = (options: FieldOptions = {}): PropertyDecorator =>
  field(options, { type: Number }, check.IsNumber({}, { message: '$property must be a number' }));

export const FlagField = (options: FieldOptions = {}): PropertyDecorator =>
  field(options, { type: Boolean }, check.IsBoolean({ message: '$property must be true or false' }));

export const DayField = (options: FieldOptions = {}): PropertyDecorator =>
  field(options, { type: String, format: 'date' }, IsDay());

export const ObjectField = (type: Class, options: FieldOptions = {}): PropertyDecorator =>
  field(
    options,
    { type },
    check.IsObject(),
    check.ValidateNested(),
    Type(() => type),
  );

export const ListField = (type: Class, most: number, options: FieldOptions = {}): PropertyDecorator =>
  field(
    options,
    { type: [type], maxItems: most },
    check.IsArray(),
    check.ArrayMaxSize(most),
    check.IsObject({ each: true, message: '$property must be a list of objects' }),
    check.ValidateNested({ each: true }),
    Type(() => type),
  );

/** A value that its service checks. */
export const SchemaField = (schema: object, options: FieldOptions = {}): PropertyDecorator =>
  field(options, schema, check.IsDefined({ message: '$property is required' }));

/** Validated input as plain data, without its classes and the fields that were left out. */
export function plain<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}
