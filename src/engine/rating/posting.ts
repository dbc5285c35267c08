import { lowestBy } from '../numeric';
import type { LegalLoad, LegalLoadRating } from './legal-loads';
import { LONGEST_CALIBRATED_SPAN_FT } from './rated-section';
import type { Rating } from './rating-factor';
import type { Posting } from './results';
import type { RuleSet, TruckClass } from './rules/rule-set';

const CLOSING_RATING_FACTOR = 0.3;
const LEAST_POSTED_TONS = 3;
/** Keeps an exact whole number of tons from rounding down to the one below. */
const ROUNDING = 1e-9;

/** Safe posting load in tons (C-06-13 Eq. 3.15), calibrated for spans up to 200 ft. */
export function safePostingTons(truckTons: number, ratingFactor: number, spanFt: number): number {
  const spanAllowance = 0.00375 * (Math.min(spanFt, LONGEST_CALIBRATED_SPAN_FT) - 110);
  return truckTons * (ratingFactor + spanAllowance * (1 - ratingFactor));
}

/** MBE Eq. 6A.8.3-1. */
function mbePostingTons(truckTons: number, ratingFactor: number): number {
  return (truckTons / 0.7) * (ratingFactor - 0.3);
}

const postingSpan = ({ rated }: Rating): number => rated.section.effectiveSpan ?? rated.span;
const isEmergency = ({ truckClass }: Pick<LegalLoad, 'truckClass'>): boolean => truckClass === 'emergency';

interface SignLine {
  tons: number;
  /** Absent where no load of the class rates under 1. */
  setBy?: Rating;
}

/** The report posts each line from the lowest rating of any legal load; the MBE, from its own trucks' ratings. */
function signLine(
  truckClass: TruckClass,
  failing: readonly LegalLoadRating[],
  legalLoads: readonly LegalLoad[],
  method: RuleSet['postingMethod'],
): SignLine {
  const weights = legalLoads
    .filter((one) => one.truckClass === truckClass && !one.only)
    .map(({ tons }) => tons);
  const lines: SignLine[] =
    method === 'mbe'
      ? failing
          .filter(({ legalLoad }) => legalLoad.truckClass === truckClass)
          .map(({ legalLoad, rating }) => ({
            tons: mbePostingTons(legalLoad.tons, rating.ratingFactor),
            setBy: rating,
          }))
      : failing
          .filter(({ legalLoad }) => isEmergency(legalLoad) === isEmergency({ truckClass }))
          .map(({ rating }) => ({
            tons: safePostingTons(Math.min(...weights), rating.ratingFactor, postingSpan(rating)),
            setBy: rating,
          }));
  const line = lines.length > 0 ? lowestBy(lines, ({ tons }) => tons) : { tons: Math.max(...weights) };
  return { ...line, tons: Math.max(0, Math.floor(line.tons + ROUNDING)) };
}

/** The sign is the lowest over all sections, which need not come from the lowest rating factor. */
export function postingOf(
  ratings: readonly LegalLoadRating[],
  legalLoads: readonly LegalLoad[],
  method: RuleSet['postingMethod'],
): Posting {
  const failing = ratings.filter(({ rating }) => rating.ratingFactor < 1);
  if (failing.length === 0)
    return { status: 'open', singleUnitTons: null, semiTrailerTons: null, governing: null };

  const line = (truckClass: TruckClass): SignLine => signLine(truckClass, failing, legalLoads, method);
  const singleUnit = line('single-unit');
  const closing = failing.filter(
    ({ legalLoad, rating }) => !isEmergency(legalLoad) && rating.ratingFactor < CLOSING_RATING_FACTOR,
  );
  const weakest = (among: readonly LegalLoadRating[]): Rating =>
    lowestBy(among, ({ rating }) => rating.ratingFactor).rating;
  const setBy = closing.length > 0 ? weakest(closing) : (singleUnit.setBy ?? weakest(failing));
  const governing = { ...setBy.rated.place, ratingFactor: setBy.ratingFactor, span: postingSpan(setBy) };
  if (closing.length > 0 || singleUnit.tons < LEAST_POSTED_TONS) {
    return { status: 'closed', singleUnitTons: null, semiTrailerTons: null, governing };
  }
  return {
    status: 'posted',
    singleUnitTons: singleUnit.tons,
    semiTrailerTons: line('semi-trailer').tons,
    ...(failing.some(({ legalLoad }) => isEmergency(legalLoad)) && { emergencyTons: line('emergency').tons }),
    governing,
  };
}
