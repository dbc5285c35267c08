import { Column, type ColumnOptions, PrimaryGeneratedColumn } from 'typeorm';

// The column types that behave alike on SQLite and PostgreSQL. Days and instants are ISO 8601 text.
// Property names become snake_case. Indexes and foreign keys are declared in the migration alone.

type Options = Pick<ColumnOptions, 'nullable' | 'primary' | 'select' | 'name'>;

const columnOf =
  (type: ColumnOptions['type']) =>
  (options: Options = {}): PropertyDecorator =>
    Column({ type, ...options });

export const TextColumn = columnOf('text');
/** 32 bits. Use a RealColumn for a count that can pass two billion. */
export const IntegerColumn = columnOf('integer');
export const RealColumn = columnOf('double precision');
export const BooleanColumn = columnOf('boolean');
export const JsonColumn = columnOf('simple-json');
export const BytesColumn = columnOf('bytea');
export const SerialColumn = (): PropertyDecorator => PrimaryGeneratedColumn('increment');
