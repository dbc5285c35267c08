import type { Bridge } from '../bridge';
import { holesOf } from './holes';
import { concernsOfRecord, statusOfRecord } from './inventory/inventory-record';
import { type LegalLoad, type LegalLoadRating, legalLoadsOf, rateLegalLoads } from './legal-loads';
import { describePlace } from './phrases';
import { postingOf } from './posting';
import { type RatedSection, ratedSections } from './rated-section';
import type { Finding, Posting } from './results';
import type { RuleSet } from './rules/rule-set';

const POOR_CONDITION = 2;

/** What is known of a bridge before any permit vehicle is. */
export interface Standing {
  bridge: Bridge;
  sections: readonly RatedSection[];
  posting: Posting;
  /** Why no vehicle may cross. */
  closure?: Finding;
  /** Why any permit goes to an engineer. */
  concerns: readonly Finding[];
}

export function closureInForce({ status }: Bridge): Finding | undefined {
  return status === 'closed' ? { code: 'closed', message: 'The bridge is closed.' } : undefined;
}

const CLOSING: Finding = { code: 'closing-recommended', message: 'Its legal rating calls for closing it.' };

function concernsOf(bridge: Bridge, sections: readonly RatedSection[], posting: Posting): Finding[] {
  const concerns: Finding[] = [];
  // The inventory says so itself, and says what for.
  const postedInInventory = bridge.inventory !== undefined && statusOfRecord(bridge.inventory) === 'posted';
  if (bridge.status === 'posted' && !postedInInventory)
    concerns.push({ code: 'posted', message: 'The bridge is posted.' });
  if (posting.status === 'posted') {
    const emergency =
      posting.emergencyTons === undefined ? '' : `, emergency vehicles ${posting.emergencyTons} tons`;
    concerns.push({
      code: 'posting-recommended',
      message: `Its legal rating calls for posting: single units ${posting.singleUnitTons} tons, semi-trailers ${posting.semiTrailerTons} tons${emergency}.`,
    });
  }
  const poor = sections.find(({ section }) => section.conditionRating <= POOR_CONDITION);
  if (poor) {
    concerns.push({
      code: 'poor-condition',
      message: `Its condition is ${poor.section.conditionRating} of 7 for ${describePlace(bridge, poor.place)}.`,
    });
  }
  if (bridge.inventory && sections.length > 0) concerns.push(...concernsOfRecord(bridge.inventory));
  concerns.push(...holesOf(bridge));
  return concerns;
}

export function assess(
  bridge: Bridge,
  rules: RuleSet,
  legalLoads: readonly LegalLoad[] = legalLoadsOf(rules),
  wanted: 'all' | 'failing' = 'all',
): { standing: Standing; legalRatings: LegalLoadRating[] } {
  const sections = ratedSections(bridge, rules);
  const legalRatings = rateLegalLoads(sections, legalLoads, wanted);
  const posting = postingOf(legalRatings, legalLoads, rules.postingMethod);
  const closure = closureInForce(bridge) ?? (posting.status === 'closed' ? CLOSING : undefined);
  const concerns = concernsOf(bridge, sections, posting);
  return { standing: { bridge, sections, posting, closure, concerns }, legalRatings };
}
