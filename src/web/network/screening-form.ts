import { Injectable } from '@nestjs/common';
import { SavedVehiclesService } from '../../decisions/saved/saved-vehicles.service';
import { InputError } from '../../engine/input-error';
import { STANDARD_VEHICLES } from '../../engine/standard-vehicles';
import { grossWeight, type Vehicle } from '../../engine/vehicle';
import { parsePastedAxles } from '../../formats/form-cells';
import { readVehicleFile } from '../../formats/read-vehicle';
import { receivedFile } from '../../http/file-upload';
import { ScreeningsService } from '../../network/screenings.service';
import { RulesService } from '../../rules/rules.service';
import { pounds } from '../pages/filters';
import { type FormValues, textOf } from '../pages/form';
import { ALL_SAVED, asOption } from '../permits/draft-view';
import { placedAt } from '../permits/refused-at';

function chosen(values: FormValues, field: string): string {
  const text = textOf(values, field);
  if (!text) throw new InputError({ field, message: 'is required' });
  return text;
}

/** The form that starts a screening: what it offers, and the request that it makes. */
@Injectable()
export class ScreeningForm {
  constructor(
    private readonly rules: RulesService,
    private readonly saved: SavedVehiclesService,
    private readonly screenings: ScreeningsService,
  ) {}

  async choices(): Promise<{ savedVehicles: object[] } & Record<string, object[]>> {
    return {
      categories: [...(await this.rules.inForce()).rules.permitCategories],
      savedVehicles: (await this.saved.list(ALL_SAVED)).items.map(asOption),
      builtIn: STANDARD_VEHICLES.map((one) => ({
        value: one.name,
        label: `${one.name} (${pounds(grossWeight(one))})`,
      })),
      recent: await this.screenings.recent(),
    };
  }

  async request(
    values: FormValues,
    file: Express.Multer.File | undefined,
    warn: (text: string) => void,
  ): Promise<object> {
    return {
      vehicle: await this.vehicle(values, file, warn),
      category: chosen(values, 'category'),
      crawl: textOf(values, 'crawl') === 'true',
    };
  }

  private async vehicle(
    values: FormValues,
    file: Express.Multer.File | undefined,
    warn: (text: string) => void,
  ): Promise<Vehicle | string> {
    switch (textOf(values, 'source')) {
      case 'saved': {
        const { name, axles } = await this.saved.get(chosen(values, 'savedVehicle'));
        return { name, axles };
      }
      case 'built-in':
        return chosen(values, 'builtIn');
      case 'pasted': {
        const axles = await placedAt('pastedAxles', parsePastedAxles(chosen(values, 'pastedAxles')));
        return { name: textOf(values, 'vehicle.name') || `${axles.length}-axle vehicle`, axles };
      }
      case 'file':
        return placedAt('file', readVehicleFile(receivedFile(file), warn));
      default:
        throw new InputError({ field: 'source', message: 'Choose where the vehicle comes from.' });
    }
  }
}
