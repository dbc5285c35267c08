import { type Bridge, DEFAULT_ADTT } from '../../engine/bridge';
import { checkBridge } from '../../engine/check-bridge';
import { LIMITS } from '../../engine/limits';
import { type InventoryRecord, statusOfRecord } from '../../engine/rating/inventory/inventory-record';
import { quoted } from '../cells/cell-fault';
import { simpleDecimal } from '../cells/numbers';
import { detached } from '../cells/text';
import { METERS_PER_FOOT } from '../cells/units';
import { locationOf } from './coordinates';
import { type Item, itemName, ITEMS } from './items';

const POINT = 46;
const TWO_WAY = '2';
/** AASHTO LRFD C3.6.1.4.2: the busier direction takes 55% of the traffic. */
const DIRECTIONAL_SHARE = 0.55;
/** Item 42A. */
const NOT_FOR_TRUCKS = new Map([
  ['2', 'a railroad'],
  ['3', 'pedestrians and bicycles'],
  ['9', 'a building or plaza'],
]);
const NONE = Object.freeze([]);

/** One record's items, with the first that could not be read. */
class Items {
  fault?: string;

  constructor(
    private readonly values: readonly string[],
    private readonly impliedTenths: boolean,
  ) {}

  text({ index }: Item): string {
    return this.values[index];
  }

  code(item: Item): string | undefined {
    return this.text(item).toUpperCase() || undefined;
  }

  /** N stands for not applicable. */
  number(item: Item): number | undefined {
    const text = this.text(item);
    if (text === '' || text === 'N') return undefined;
    let value = simpleDecimal(text, POINT);
    if (Number.isNaN(value) && /^\d*,\d{1,2}$|^\d*\.\d+$/.test(text)) value = Number(text.replace(',', '.'));
    if (Number.isNaN(value)) this.fault ??= `${itemName(item)} is ${quoted(text)}, which is not a number.`;
    return value;
  }

  tenths(item: Item): number | undefined {
    const value = this.number(item);
    return value && this.impliedTenths && !this.text(item).includes('.') ? value / 10 : value;
  }

  feet(item: Item): number | undefined {
    const meters = this.tenths(item);
    return meters && meters / METERS_PER_FOOT;
  }
}

function adttOf(items: Items): number | undefined {
  const [traffic, percent] = [items.number(ITEMS.traffic), items.number(ITEMS.truckPercent)];
  if (traffic === undefined || percent === undefined) return undefined;
  const share = items.text(ITEMS.direction) === TWO_WAY ? DIRECTIONAL_SHARE : 1;
  return Math.min(LIMITS.adtt, Math.round((traffic * percent * share) / 100));
}

function inventoryOf(items: Items): InventoryRecord {
  return {
    // A third digit is the FHWA region.
    state: items.text(ITEMS.state).slice(0, 2).padStart(2, '0'),
    county: items.code(ITEMS.county)?.padStart(3, '0'),
    yearBuilt: items.number(ITEMS.yearBuilt),
    openStatus: items.code(ITEMS.openStatus),
    mainKind: items.number(ITEMS.mainKind),
    mainType: items.number(ITEMS.mainType),
    approachKind: items.number(ITEMS.approachKind),
    approachType: items.number(ITEMS.approachType),
    mainSpans: items.number(ITEMS.mainSpans),
    approachSpans: items.number(ITEMS.approachSpans),
    longestSpan: items.feet(ITEMS.longestSpan),
    length: items.feet(ITEMS.length),
    deckCondition: items.number(ITEMS.deck),
    superstructureCondition: items.number(ITEMS.superstructure),
    substructureCondition: items.number(ITEMS.substructure),
    culvertCondition: items.number(ITEMS.culvert),
    ratingMethod: items.code(ITEMS.ratingMethod),
    operatingMetricTons: items.tenths(ITEMS.operatingRating),
    postingLevel: items.number(ITEMS.postingLevel),
    temporary: items.code(ITEMS.temporary) === 'T',
    adtt: adttOf(items),
  };
}

function whyNotABridge(items: Items): string | undefined {
  if (!/^\d{1,3}$/.test(items.text(ITEMS.state)))
    return `Item 1 is ${quoted(items.text(ITEMS.state))}, which is not a state code.`;
  if (items.text(ITEMS.number) === '') return 'Item 8, the structure number, is blank.';
  if ((items.code(ITEMS.recordType) ?? '1') !== '1')
    return 'Item 5A says that this is a route under a structure, not on it.';
  const carried = NOT_FOR_TRUCKS.get(items.text(ITEMS.service));
  return carried && `Item 42A says that it carries ${carried}, not a highway.`;
}

/** The bridge of one record, or the reason why it has none. */
export function bridgeOfRecord(values: readonly string[], impliedTenths: boolean): Bridge | string {
  const items = new Items(values, impliedTenths);
  const reason = whyNotABridge(items);
  if (reason) return reason;
  const inventory = inventoryOf(items);
  const name = [items.text(ITEMS.carries), items.text(ITEMS.crosses)].filter(Boolean).join(' over ');
  const bridge: Bridge = {
    id: detached(`${inventory.state}:${items.text(ITEMS.number)}`),
    name: detached(name.slice(0, LIMITS.nameLength)) || undefined,
    lanes: Math.min(items.number(ITEMS.lanes) || 1, LIMITS.lanes),
    adtt: inventory.adtt ?? DEFAULT_ADTT,
    status: statusOfRecord(inventory),
    notGoverning: NONE,
    units: NONE,
    location: locationOf(items.text(ITEMS.latitude), items.text(ITEMS.longitude), inventory.state),
    inventory,
  };
  return items.fault ?? checkBridge(bridge).at(0)?.message ?? bridge;
}
