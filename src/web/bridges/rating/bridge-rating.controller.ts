import { Controller, Get, NotFoundException, Param, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { Response } from 'express';
import { SignedIn } from '../../../accounts/access';
import { bridgePath } from '../../../bridges/bridge-path';
import { signsOf } from '../../../bridges/bridge-rows';
import type { StoredBridge } from '../../../bridges/bridge-types';
import { BridgesService } from '../../../bridges/bridges.service';
import { compareRatings, ruleSetsBeside } from '../../../bridges/ratings/compare-ratings';
import { tryRating } from '../../../bridges/ratings/try-rating';
import { RestrictionsService } from '../../../bridges/restrictions.service';
import { RegisterService } from '../../../decisions/register.service';
import { isStricter } from '../../../postings/difference';
import { RulesService } from '../../../rules/rules.service';
import { Form, type FormValues, textOf } from '../../pages/form';
import { Pages } from '../../pages/pages';
import { historyOf } from '../bridge-history';
import { chooseWorking, permitWorking } from './chosen-working';
import { comparisonTable } from './comparison-table';
import { inventoryView } from './inventory-view';
import { sectionTable, workingView } from './rating-view';
import { betaVerdict } from './reliability-view';

const RECENT_HISTORY = { page: 1, pageSize: 3 };

@ApiExcludeController()
@Controller('bridges/:id')
export class BridgeRatingPage {
  constructor(
    private readonly pages: Pages,
    private readonly bridges: BridgesService,
    private readonly restrictions: RestrictionsService,
    private readonly rules: RulesService,
    private readonly register: RegisterService,
  ) {}

  @Get()
  @SignedIn()
  async show(@Param('id') id: string, @Query() query: FormValues, @Res() response: Response): Promise<void> {
    const latest = await this.bridges.latest(id);
    const [permit, version] = [textOf(query, 'permit'), textOf(query, 'version')];
    if (permit) return this.showCrossing(latest, permit, response);
    if (latest.retired && !version) return response.redirect(bridgePath(latest.bridge.id, 'history'));
    const stored = version ? await this.bridges.version(id, Number(version)) : latest;
    const restrictions = await this.restrictions.of(id);
    this.pages.send(response, 'bridges/bridge', {
      stored: latest,
      shown: stored,
      inForce: signsOf(stored),
      inventory: stored.bridge.inventory && inventoryView(stored.bridge.inventory),
      restrictions: restrictions.filter(({ state }) => state === 'in-force' || state === 'upcoming'),
      closedToday: restrictions.some(({ state, kind }) => state === 'in-force' && kind === 'closure'),
      history: await historyOf(this.bridges, id, RECENT_HISTORY),
      ...(await this.ratingContext(stored, query)),
    });
  }

  private async ratingContext(stored: StoredBridge, query: FormValues): Promise<object> {
    const { bridge } = stored;
    const { rules } = await this.rules.inForce();
    const { rated: ratings, failure } = tryRating(() => compareRatings(bridge, rules));
    if (!ratings) return { failure };
    if (ratings.sections.length === 0) return { rating: ratings };
    const [rulesKey, section, load] = ['rules', 'section', 'load'].map((name) => textOf(query, name));
    const worked = ratings.otherRules.find((other) => other.rules.key === rulesKey) ?? ratings;
    const workedRules = ruleSetsBeside(rules).find(({ key }) => key === rulesKey) ?? rules;
    return {
      rating: ratings,
      needsPosting: isStricter(ratings.posting, signsOf(stored)),
      betaVerdict: betaVerdict(ratings.legal.beta),
      workedRules: worked.rules,
      ruleOptions: [ratings, ...ratings.otherRules].map((rating) => rating.rules),
      chosen: workingView(
        bridge,
        chooseWorking(worked, workedRules, section ? Number(section) : undefined, load),
      ),
      sections: sectionTable(bridge, worked),
      comparison: comparisonTable(bridge, ratings),
      form: new Form({ rules: worked.rules.key, section, load }),
    };
  }

  /** A permit's own truck, on the bridge as it stood for that decision. */
  private async showCrossing(stored: StoredBridge, decisionId: string, response: Response): Promise<void> {
    const decision = await this.register.get(decisionId);
    const isThis = ({ id }: { id: string }): boolean => id === stored.bridge.id;
    const result = decision.bridges.find(isThis);
    const bridge = (await this.register.inputs(decisionId)).bridges.find(isThis);
    if (!result || !bridge) throw new NotFoundException('That permit does not cross this bridge.');
    const chosen = result.applied && workingView(bridge, permitWorking(result.applied, decision.vehicle));
    this.pages.send(response, 'bridges/crossing', {
      stored,
      decision,
      result,
      chosen,
      used: decision.bridgeVersions.find(isThis),
    });
  }
}
