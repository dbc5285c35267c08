import { Injectable } from '@nestjs/common';
import type { Actor } from '../../accounts/actor';
import { BridgesService } from '../../bridges/bridges.service';
import { SavedRoutesService } from '../../decisions/saved/saved-routes.service';
import { InputError } from '../../engine/input-error';
import { LIMITS } from '../../engine/limits';
import { number, plural } from '../pages/filters';
import { bridgeNumbers, possibleNumbers } from './bridge-numbers';
import type { Draft } from './draft';
import { refusedAt } from './refused-at';

const TOO_MANY = {
  field: 'pastedBridges',
  message: `A route has at most ${number(LIMITS.routeBridges)} bridges.`,
};

/** Changes the route of a draft in place. Each change returns what to tell the clerk. */
@Injectable()
export class RouteEditor {
  constructor(
    private readonly bridges: BridgesService,
    private readonly saved: SavedRoutesService,
  ) {}

  add(draft: Draft, ids: readonly string[]): string {
    const route = [...new Set([...draft.route, ...ids.filter(Boolean)])];
    if (route.length > LIMITS.routeBridges) throw new InputError(TOO_MANY);
    const added = route.filter((id) => !draft.route.includes(id));
    draft.route = route;
    if (added.length === 0) return 'That is already on the route.';
    return `${added.length === 1 ? added[0] : plural(added.length, 'bridge')} added.`;
  }

  async paste(draft: Draft): Promise<string> {
    const possible = [...new Set(possibleNumbers(draft.pastedBridges))];
    if (possible.length === 0)
      throw new InputError({ field: 'pastedBridges', message: 'Paste bridge numbers here first.' });
    if (possible.length > 4 * LIMITS.routeBridges) throw new InputError(TOO_MANY);
    const known = await this.bridges.summaries(possible);
    const notice = this.add(
      draft,
      bridgeNumbers(draft.pastedBridges, (id) => known.has(id)),
    );
    draft.pastedBridges = '';
    return notice;
  }

  /** Adds the bridges that a link names. */
  async follow(draft: Draft, named: readonly string[]): Promise<void> {
    draft.pastedBridges = named.join('\n').replace(/^[\s,;]+$/, '');
    if (draft.pastedBridges) await this.paste(draft);
  }

  remove(draft: Draft, id: string): string {
    draft.route = draft.route.filter((other) => other !== id);
    return `${id} removed.`;
  }

  move(draft: Draft, id: string, step: 1 | -1): string {
    const from = draft.route.indexOf(id);
    if (from < 0 || draft.route[from + step] === undefined) return '';
    draft.route = draft.route.toSpliced(from, 1).toSpliced(from + step, 0, id);
    return `${id} is now bridge ${from + step + 1}.`;
  }

  async use(draft: Draft): Promise<string> {
    if (!draft.savedRoute) throw new InputError({ field: 'savedRoute', message: 'Choose a saved route.' });
    const { name, route, description } = await this.saved.get(draft.savedRoute);
    this.add(draft, route);
    draft.savedRoute = '';
    draft.routeDescription ||= description ?? '';
    return `${name} added to the route.`;
  }

  async save(draft: Draft, actor: Actor): Promise<string> {
    if (draft.pastedBridges) await this.paste(draft);
    const { routeName: name, route, routeDescription } = draft;
    if (route.length === 0) throw new InputError({ field: 'route', message: 'needs at least one bridge' });
    await refusedAt(
      'routeName',
      this.saved.save({ name, route, description: routeDescription || undefined }, actor),
    );
    draft.routeName = '';
    return `Saved as ${name}.`;
  }
}
