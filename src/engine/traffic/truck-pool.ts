import { type Truck, truckOf, type WimRecord } from './wim-record';

const CLASS_KIP = 4;
const CLASSES = 150;
const KEPT_PER_CLASS = 80;

interface DrawnTruck extends Truck {
  /** A lottery number. The lowest are kept, so any split of the records keeps the same trucks. */
  ticket: number;
}

/** The trucks of one weight class: how many there were, and a fair sample of them. */
export interface WeightClass {
  count: number;
  trucks: DrawnTruck[];
}

/** Stands for all the trucks in a simulation. The rare heavy classes are kept whole. */
export type TruckPool = WeightClass[];

/** The finalizer of MurmurHash3, cut to a small integer. */
function ticketOf(serial: number): number {
  let bits = (serial | 0) ^ Math.imul(serial / 2 ** 32, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 2;
}

function winners(trucks: DrawnTruck[]): DrawnTruck[] {
  return trucks.sort((a, b) => a.ticket - b.ticket).slice(0, KEPT_PER_CLASS);
}

export class PoolBuilder {
  private readonly classes: TruckPool = Array.from({ length: CLASSES }, () => ({ count: 0, trucks: [] }));
  private readonly ticketToBeat = new Float64Array(CLASSES).fill(Infinity);

  add(record: WimRecord, gross: number): void {
    const index = Math.min(Math.floor(gross / CLASS_KIP), CLASSES - 1);
    const weightClass = this.classes[index];
    weightClass.count++;
    const ticket = ticketOf(record.serial);
    if (ticket >= this.ticketToBeat[index]) return;
    if (weightClass.trucks.push({ ticket, ...truckOf(record) }) < 2 * KEPT_PER_CLASS) return;
    weightClass.trucks = winners(weightClass.trucks);
    this.ticketToBeat[index] = weightClass.trucks[KEPT_PER_CLASS - 1].ticket;
  }

  pool(): TruckPool {
    return this.classes.map(({ count, trucks }) => ({ count, trucks: winners(trucks) }));
  }
}

export function mergePools(one: TruckPool, other: TruckPool): TruckPool {
  return one.map(({ count, trucks }, i) => ({
    count: count + other[i].count,
    trucks: winners([...trucks, ...other[i].trucks]),
  }));
}

export function poolSize(pool: TruckPool): number {
  return pool.reduce((total, { count }) => total + count, 0);
}
