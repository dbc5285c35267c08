import { checkLegalWeight } from '../../engine/rating/permits/legal-weight';
import type { LegalWeightCheck } from '../../engine/rating/results';
import type { PermitCategory, RuleSet } from '../../engine/rating/rules/rule-set';
import { fitsWeight, suggestCategory } from '../../engine/rating/permits/suggest-category';
import { grossWeight, hasStandardGauge, type Vehicle, wheelbase } from '../../engine/vehicle';
import { type AxleRow, readAxles } from './axle-rows';
import { drawTruck, type TruckDrawing } from './truck-drawing';

export interface TruckView {
  vehicle: Vehicle;
  grossWeight: number;
  wheelbase: number;
  standardGauge: boolean;
  legalWeight: LegalWeightCheck;
  drawing: TruckDrawing;
}

export interface TruckPreview {
  truck?: TruckView;
  suggested?: PermitCategory;
  /** The number of the first axle that cannot be read yet. */
  unreadAxle?: number;
}

export function truckView(vehicle: Vehicle, legalWeight: LegalWeightCheck): TruckView {
  return {
    vehicle,
    grossWeight: grossWeight(vehicle),
    wheelbase: wheelbase(vehicle),
    standardGauge: hasStandardGauge(vehicle),
    legalWeight,
    drawing: drawTruck(vehicle, legalWeight.violations),
  };
}

/** The truck so far: its axles up to the first that cannot be read. A chosen category that fits is left alone. */
export function previewOf(rows: readonly AxleRow[], rules: RuleSet, chosenKey?: string): TruckPreview {
  if (rows.length === 0) return {};
  const { axles, problems } = readAxles(rows);
  const readable = Math.min(rows.length, ...problems.map(({ field }) => Number(field?.split('.')[2] ?? 0)));
  const unreadAxle = readable < rows.length ? readable + 1 : undefined;
  if (readable === 0) return { unreadAxle };
  const vehicle = { name: 'Vehicle', axles: axles.slice(0, readable) };
  const truck = truckView(vehicle, checkLegalWeight(vehicle, rules.legalWeight));
  const fitting = rules.permitCategories.find(
    (one) => one.key === chosenKey && fitsWeight(one, truck.grossWeight),
  );
  return {
    truck,
    unreadAxle,
    suggested: unreadAxle ? undefined : (fitting ?? suggestCategory(vehicle, rules)),
  };
}
