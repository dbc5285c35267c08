import { builtInRuleSet } from '../../engine/rating/rules/built-in-rules';
import { rateBridge } from '../../engine/rating/rate-bridge';
import type { BridgeRating } from '../../engine/rating/results';
import type { RuleSet } from '../../engine/rating/rules/rule-set';
import { mapBridgeFile } from '../../formats/read-bridges';
import { print, printJsonList, table } from '../output';
import { factor, listed, placeCell, postingCell, remarks } from './describe';
import { warnOf } from './inputs';

export interface RateOptions {
  bridges: string;
  rules: string;
  sections?: boolean;
  json?: boolean;
}

type Rated = Omit<BridgeRating, 'sections'> & Partial<Pick<BridgeRating, 'sections'>>;

function bridgeTable(bridges: readonly Rated[], { legalTrucks }: RuleSet): string {
  const trucks = legalTrucks.map(({ name }) => name);
  return table(
    ['Bridge', 'Legal RF', ...trucks, 'β', 'HL-93 inv.', 'HL-93 op.', 'Posting', 'Governing section'],
    bridges.map((bridge) => [
      bridge.id,
      factor(bridge.legal.ratingFactor),
      ...trucks.map((truck) => factor(bridge.legal.trucks[truck])),
      factor(bridge.legal.beta),
      factor(bridge.design?.inventory),
      factor(bridge.design?.operating),
      postingCell(bridge),
      placeCell(bridge.legal.governing),
    ]),
  );
}

function sectionTable(bridges: readonly Rated[]): string {
  return table(
    ['Bridge', 'Section', 'Load', 'Limit state', 'Capacity', 'Dead load', 'γL', 'DF', 'Axles', 'Lane', 'RF'],
    bridges.flatMap(({ id, sections = [] }) =>
      sections
        .flatMap(({ legal, inventory, operating }) => [...legal, inventory, operating])
        .map((working) => [
          id,
          placeCell(working),
          working.load,
          working.limitState,
          working.capacity.toFixed(1),
          working.factoredDeadLoad.toFixed(1),
          working.loadFactor.toFixed(3),
          working.distributionFactor.toFixed(4),
          working.axleEffect.toFixed(1),
          working.laneEffect.toFixed(1),
          factor(working.ratingFactor),
        ]),
    ),
  );
}

export async function runRate(options: RateOptions): Promise<void> {
  const rules = builtInRuleSet(options.rules);
  const { results, ...notes } = await mapBridgeFile(options.bridges, (batch) =>
    batch.map((bridge): Rated => ({
      ...rateBridge(bridge, rules),
      ...(!options.sections && { sections: undefined }),
    })),
  );
  const bridges = results.flat();
  warnOf(options.bridges, notes);
  if (options.json) {
    return printJsonList(
      { rules: { key: rules.key, name: rules.name }, skipped: notes.skipped },
      'bridges',
      bridges,
    );
  }
  print(
    `Rules: ${rules.name}. A posting is for single units / semi-trailers.\n`,
    bridgeTable(bridges, rules),
    ...(options.sections ? ['', sectionTable(bridges)] : []),
    [
      ...listed(
        'Warnings',
        remarks(bridges, ({ holes, warnings }) => [...holes, ...warnings].map(({ message }) => message)),
      ),
      ...listed(
        'Not checked',
        remarks(bridges, ({ notChecked }) => notChecked),
      ),
      ...listed(
        'Notes',
        remarks(bridges, ({ note }) => [note]),
      ),
    ].join('\n'),
  );
}
