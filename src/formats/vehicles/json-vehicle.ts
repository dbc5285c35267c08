import { checkVehicle } from '../../engine/check-vehicle';
import { isRecord } from '../../engine/input-checks';
import type { Axle, Vehicle } from '../../engine/vehicle';
import { checkFields, type JsonObject } from '../read-json';
import type { Report } from '../report';
import { sheetOfObjects } from '../table/json-rows';
import { AXLE_COLUMNS, vehicleFromSheet } from './axle-table';

/** `{ name, axles }` or a bare list of axles: in kip and ft as in the API, or under a table's column names. */
export async function vehicleFromJson(json: unknown, fileName: string, report: Report): Promise<Vehicle> {
  const { name = fileName, axles } = isRecord(json) ? (json as JsonObject) : { axles: json };
  if (!Array.isArray(axles) || axles.length === 0 || !Array.from(axles).every(isRecord)) {
    throw report.refusal({
      field: 'axles',
      message: 'Give a list of axles, each with a weight and a spacing.',
    });
  }
  const objects = axles as JsonObject[];
  if (!('weight' in objects[0])) return vehicleFromSheet(sheetOfObjects(objects), name as string, report);
  // Any other field might name a unit, which would be overlooked. A decision's vehicle carries the last two.
  if (isRecord(json))
    checkFields(json as JsonObject, ['name', 'axles', 'grossWeight', 'wheelbase'], '', report);
  const vehicle = {
    name: name as string,
    axles: objects.map((object, i) => {
      checkFields(object, Object.keys(AXLE_COLUMNS), `axles.${i}`, report);
      const { axle = i + 1, ...values } = object;
      if (axle !== i + 1)
        report.add({ field: `axles.${i}.axle`, message: `Axle ${i + 1} is expected here.` });
      return (i === 0 ? { spacing: 0, ...values } : values) as unknown as Axle;
    }),
  };
  for (const problem of checkVehicle(vehicle)) report.add(problem);
  report.refuseIfFailed();
  return vehicle;
}
