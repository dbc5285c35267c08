import type { Bridge } from '../bridge';
import { POUNDS_PER_KIP } from '../units';
import type { SectionPlace } from './results';

export const feet = (length: number): string => `${Number(length.toFixed(2))} ft`;

/** Rounded down, so that a value just under a limit never reads as the limit. */
export function roundedDown(value: number, digits = 2): string {
  return (Math.floor(value * 10 ** digits + 1e-9) / 10 ** digits).toFixed(digits);
}

/** By hand, since the first `toLocaleString` of a process costs as much as screening hundreds of bridges. */
export function wholePounds(kip: number): string {
  return String(Math.round(kip * POUNDS_PER_KIP)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export const pounds = (kip: number): string => `${wholePounds(kip)} lb`;

export function inUnit({ units }: Bridge, unit: number): string {
  return units.length > 1 ? ` in unit ${units[unit].name ?? unit + 1}` : '';
}

/** Such as "positive moment at 50 ft". */
export function describePlace(bridge: Bridge, { unit, effect, at }: SectionPlace): string {
  return `${effect.replace('-', ' ')} at ${feet(at)}${inUnit(bridge, unit)}`;
}
