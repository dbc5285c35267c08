import { movingLoadEffects } from '../../engine/analysis/moving-load-effects';
import { fixed, print, printJson, table } from '../output';
import { loadFrom, nameOf } from './inputs';

export interface EffectsOptions {
  spans: number[];
  stiffness?: number[];
  vehicle: string;
  at?: number;
  impact?: number;
  json?: boolean;
}

export async function runEffects({ json, ...options }: EffectsOptions): Promise<void> {
  const vehicle = await loadFrom(options.vehicle);
  const effects = movingLoadEffects({ ...options, vehicle });
  if (json) return printJson(effects);
  const rows = [
    ['Positive moment', effects.positiveMoment, 'kip-ft'],
    ['Negative moment', effects.negativeMoment, 'kip-ft'],
    ['Shear', effects.shear, 'kip'],
  ] as const;
  print(
    `${nameOf(vehicle)} on ${options.spans.join('+')} ft, one lane, ${options.impact ? `impact ${options.impact}` : 'static'}\n`,
    table(
      ['Effect', 'Value', 'Unit', 'At (ft)'],
      rows.map(([label, { value, at }, unit]) => [label, fixed(value, 2), unit, value ? fixed(at, 2) : null]),
    ),
  );
}
