import type { EntityManager } from 'typeorm';

/** Does what a database's owner can always do: takes away the triggers that protect the audit log. */
export async function dropAppendOnly(manager: EntityManager): Promise<void> {
  const triggers =
    manager.dataSource.options.type === 'postgres'
      ? ['append_only ON audit_entries']
      : ['audit_entries_no_update', 'audit_entries_no_delete'];
  for (const trigger of triggers) await manager.query(`DROP TRIGGER ${trigger}`);
}
