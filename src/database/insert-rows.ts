import type { EntityManager, EntityTarget } from 'typeorm';
import { quoted } from './schema';

/**
 * One INSERT for many rows of plain columns, several times quicker than the query builder's. With `replace`,
 * a row takes the place of one with its primary key. Keep rows × columns under 30,000.
 */
export async function insertRows<T extends object>(
  manager: EntityManager,
  entity: EntityTarget<T>,
  rows: readonly T[],
  { replace = false } = {},
): Promise<void> {
  if (rows.length === 0) return;
  const { tableName, columns, primaryColumns } = manager.dataSource.getMetadata(entity);
  const { driver } = manager.dataSource;
  const names = columns.map((column) => column.databaseName);
  const values: unknown[] = [];
  const tuples = rows.map((row) => {
    const places = columns.map(({ propertyName }) =>
      driver.createParameter(propertyName, values.push(row[propertyName as keyof T]) - 1),
    );
    return `(${places.join(',')})`;
  });
  const key = quoted(...primaryColumns.map((column) => column.databaseName));
  const updates = names.map((name) => `${quoted(name)} = excluded.${quoted(name)}`).join(', ');
  await manager.query(
    `INSERT INTO ${quoted(tableName)} (${quoted(...names)}) VALUES ${tuples.join(',')}` +
      (replace ? ` ON CONFLICT (${key}) DO UPDATE SET ${updates}` : ''),
    values,
  );
}
