import { randomUUID } from 'node:crypto';
import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import { type EntityManager, Not } from 'typeorm';
import { AuditService } from '../audit/audit.service';
import { Database } from '../database/database';
import { InputError } from '../engine/input-error';
import { fetchPage, mapPage, type Page, type PageQuery } from '../http/paging';
import { Calendar } from '../settings/calendar';
import {
  type AccountChange,
  type AccountView,
  type AccountWithPassword,
  type NewAccount,
  viewOfAccount,
} from './account.dto';
import { Account } from './account.entity';
import { type Actor, inRoleOrder } from './actor';
import { hashPassword, newPassword, refuseWeakPassword } from './passwords';
import { SessionsService } from './sessions.service';

export const ACCOUNTS_LOCK = 'accounts';

type AccountFacts = Pick<Account, 'username' | 'name' | 'roles' | 'passwordHash' | 'providerIdentity'>;

const administers = ({ roles, disabled }: Account): boolean => !disabled && roles.includes('administrator');

/** Accounts are disabled and never removed, because decisions and the audit log name them. */
@Injectable()
export class AccountsService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly calendar: Calendar,
    private readonly sessions: SessionsService,
  ) {}

  list(query: PageQuery): Promise<Page<AccountView>> {
    return this.database.read(async (manager) => {
      const page = await fetchPage(
        query,
        (window) => manager.find(Account, { order: { username: 'ASC' }, ...window }),
        () => manager.count(Account),
      );
      return mapPage(page, viewOfAccount);
    });
  }

  async get(id: string): Promise<Account> {
    const account = await this.database.read((manager) => manager.findOneBy(Account, { id }));
    if (!account) throw new NotFoundException('There is no such account.');
    return account;
  }

  named(username: string): Promise<Account | null> {
    return this.database.read((manager) =>
      manager.findOneBy(Account, { username: username.trim().toLowerCase() }),
    );
  }

  async create({ name, roles, ...given }: NewAccount, actor: Actor): Promise<AccountWithPassword> {
    const username = given.username.toLowerCase();
    if (given.password !== undefined) refuseWeakPassword(given.password, username, 'password');
    const password = given.password ?? newPassword();
    const passwordHash = await hashPassword(password);
    const account = await this.insert({ username, name, roles, passwordHash, providerIdentity: null }, actor);
    return given.password === undefined ? { ...account, password } : account;
  }

  insert(facts: AccountFacts, actor: Actor): Promise<AccountView> {
    return this.database.locked(ACCOUNTS_LOCK, async (manager) => {
      if (await this.named(facts.username)) {
        throw new InputError({ field: 'username', message: 'belongs to another account' });
      }
      const roles = inRoleOrder(facts.roles);
      const account = {
        ...facts,
        roles,
        id: randomUUID(),
        disabled: false,
        version: 1,
        createdAt: this.calendar.now(),
      };
      await manager.insert(Account, account);
      const after = viewOfAccount(account);
      await this.audit.record({ actor, action: 'account.created', subject: account.username, after });
      return after;
    });
  }

  update(id: string, change: AccountChange, actor: Actor): Promise<AccountView> {
    return this.database.locked(ACCOUNTS_LOCK, async (manager) => {
      const old = await this.get(id);
      if ((change.version ?? old.version) !== old.version) {
        throw new ConflictException(
          'Someone else changed this account after you opened it. Reload it first.',
        );
      }
      const changed = {
        name: change.name ?? old.name,
        roles: inRoleOrder(change.roles ?? old.roles),
        disabled: change.disabled ?? old.disabled,
        version: old.version + 1,
      };
      const account = { ...old, ...changed };
      if (old.providerIdentity === null) {
        if (administers(old) && !administers(account)) await this.requireAnotherAdministrator(manager, id);
      } else if (actor.kind !== 'system' && (change.name !== undefined || change.roles !== undefined)) {
        throw new ConflictException(
          "This account's name and roles come from single sign-on. Change them there.",
        );
      }
      await manager.update(Account, { id }, changed);
      if (account.disabled) await this.sessions.endAllOf(id);
      const [before, after] = [old, account].map(viewOfAccount);
      await this.audit.record({ actor, action: 'account.updated', subject: old.username, before, after });
      return after;
    });
  }

  private async requireAnotherAdministrator(manager: EntityManager, id: string): Promise<void> {
    if (!(await manager.findBy(Account, { id: Not(id) })).some(administers)) {
      throw new ConflictException('This is the only administrator. Give another account that role first.');
    }
  }
}
