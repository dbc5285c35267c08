import { Injectable } from '@nestjs/common';
import { BridgesService } from '../../bridges/bridges.service';
import { permitOf } from '../../engine/rating/permit';
import type { ScreenedBridge } from '../../engine/rating/results';
import { screenBridge } from '../../engine/rating/screen-bridge';
import { RulesService } from '../../rules/rules.service';
import type { Application, DecisionInputs, PermitRefinement, Trial } from '../decision-types';
import { refuseUnlessKnown } from '../request/known-route';
import { calculate, holdsFor, refinedBridge, versionsUsed } from './calculate';
import { coverageOf } from './network-coverage';

export interface Calculation {
  inputs: DecisionInputs;
  result: Trial;
  /** Whether its bridges and rules are still as they were read. */
  isCurrent(): Promise<boolean>;
}

/** Gathers the bridges and rules for an application, and hands them to the engine. */
@Injectable()
export class Calculator {
  constructor(
    private readonly bridges: BridgesService,
    private readonly rules: RulesService,
  ) {}

  /** The rules are those of the first day. A closure or restriction on any of the days counts. */
  async calculate(
    application: Application,
    refinements: readonly PermitRefinement[] = [],
  ): Promise<Calculation> {
    const { validFrom, validTo } = application;
    const stamp = await this.bridges.changeStamp();
    const inForce = await this.rules.inForce(validFrom);
    const coverage = application.network ? coverageOf(await this.screen(application)) : undefined;
    const ids = coverage?.shown ?? application.route;
    const found = await this.bridges.inForce(ids, { from: validFrom, to: validTo });
    refuseUnlessKnown(ids, found);
    const route = ids.flatMap((id) => found.get(id) ?? []);
    const ruleVersions = versionsUsed(inForce, application.category);
    const bridgeVersions = [...new Set(route)].map(({ bridge, version }) => ({ id: bridge.id, version }));
    const inputs = {
      application,
      rules: inForce.rules,
      ruleVersions,
      bridges: route.map((bridge) => refinedBridge(bridge, refinements)),
      bridgeVersions,
      refinements: refinements.filter((one) => route.some((bridge) => holdsFor(one, bridge))),
    };
    return {
      inputs,
      result: {
        ...calculate(inputs),
        validFrom,
        validTo,
        ruleVersions,
        bridgeVersions,
        network: coverage?.network,
      },
      isCurrent: async () =>
        (await this.rules.inForce(validFrom)).stamp === inForce.stamp &&
        ((await this.bridges.changeStamp()) === stamp ||
          (!coverage && (await this.bridges.unchangedSince(stamp, ids)))),
    };
  }

  private async screen({
    vehicle,
    category,
    crawl,
    validFrom,
    validTo,
  }: Application): Promise<ScreenedBridge[]> {
    const permit = permitOf({ vehicle, category, crawl, rules: (await this.rules.inForce(validFrom)).rules });
    const screened: ScreenedBridge[] = [];
    for await (const page of this.bridges.pages({ days: { from: validFrom, to: validTo } }))
      screened.push(...page.map(({ bridge }) => screenBridge(bridge, permit)));
    return screened;
  }
}
