import type { Bridge } from '../../engine/bridge';

const AMERICAN_SAMOA = '60';
const EAST_OF_GREENWICH = ['66', '69'];

/** DDMMSSss as degrees. Agencies do write 60 seconds. */
function degreesOf(text: string): number {
  const packed = /^-?\d+$/.test(text) ? Math.abs(Number(text)) : NaN;
  const [minutes, seconds] = [Math.floor(packed / 1e4) % 100, (packed % 1e4) / 100];
  if (minutes > 60 || seconds > 60) return NaN;
  return Math.round((Math.floor(packed / 1e6) + minutes / 60 + seconds / 3600) * 1e6) / 1e6;
}

/** The inventory has no signs. Its 0 and 99999999 for unknown fall outside the country, as slipped digits do. */
export function locationOf(latitudeText: string, longitudeText: string, state: string): Bridge['location'] {
  const [latitude, longitude] = [degreesOf(latitudeText), degreesOf(longitudeText)];
  if (!(latitude >= 13 && latitude <= 72 && longitude >= 64 && longitude <= 180)) return undefined;
  return {
    latitude: state === AMERICAN_SAMOA ? -latitude : latitude,
    longitude: EAST_OF_GREENWICH.includes(state) ? longitude : -longitude,
  };
}
