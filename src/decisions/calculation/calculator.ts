import { Injectable } from '@nestjs/common';
import { BridgesService } from '../../bridges/bridges.service';
import { NetworkScreening } from '../../network/network-screening';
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
    private readonly network: NetworkScreening,
  ) {}

  /** The rules are those of the first day. A closure or restriction on any of the days counts. */
  async calculate(
    application: Application,
    refinements: readonly PermitRefinement[] = [],
  ): Promise<Calculation> {
    const { vehicle, category, crawl, validFrom, validTo } = application;
    const days = { from: validFrom, to: validTo };
    const stamp = await this.bridges.changeStamp();
    const inForce = await this.rules.inForce(validFrom);
    const coverage = application.network
      ? coverageOf(await this.network.screen({ vehicle, category, crawl, rules: inForce.rules }, days))
      : undefined;
    const ids = coverage?.shown ?? application.route;
    const found = await this.bridges.inForce(ids, days);
    refuseUnlessKnown(ids, found);
    const route = ids.flatMap((id) => found.get(id) ?? []);
    const ruleVersions = versionsUsed(inForce, category);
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
}
