import { Injectable } from '@nestjs/common';
import type { Actor } from '../../accounts/actor';
import { SavedVehiclesService } from '../../decisions/saved/saved-vehicles.service';
import { InputError, refuseIfAny } from '../../engine/input-error';
import { parsePastedAxles } from '../../formats/form-cells';
import { plural } from '../pages/filters';
import { readAxles, rowOfAxle } from './axle-rows';
import { type Draft, typedVehicle } from './draft';
import { placedAt, refusedAt } from './refused-at';

/** Changes the vehicle of a draft in place. Each change returns what to tell the clerk. */
@Injectable()
export class VehicleEditor {
  constructor(private readonly saved: SavedVehiclesService) {}

  async paste(draft: Draft): Promise<string> {
    if (!draft.pastedAxles)
      throw new InputError({ field: 'pastedAxles', message: 'Paste the axles here first.' });
    draft.vehicle.axles = (await placedAt('pastedAxles', parsePastedAxles(draft.pastedAxles))).map(rowOfAxle);
    draft.pastedAxles = '';
    return `${plural(draft.vehicle.axles.length, 'axle')} pasted.`;
  }

  /** Axles left in the paste box count, but never silently replace those that are drawn. */
  async takeLeftPaste(draft: Draft): Promise<void> {
    if (!draft.pastedAxles) return;
    if (draft.vehicle.axles.length > 0) {
      throw new InputError({ field: 'pastedAxles', message: 'Select "Use these axles", or empty this box.' });
    }
    await this.paste(draft);
  }

  async use(draft: Draft): Promise<string> {
    if (!draft.savedVehicle)
      throw new InputError({ field: 'savedVehicle', message: 'Choose a saved vehicle.' });
    draft.vehicle = typedVehicle(await this.saved.get(draft.savedVehicle));
    draft.savedVehicle = '';
    return `Now using ${draft.vehicle.name}.`;
  }

  async save({ vehicle: { name, axles: rows } }: Draft, actor: Actor): Promise<string> {
    const { axles, problems } = readAxles(rows);
    refuseIfAny(name ? problems : [{ field: 'vehicle.name', message: 'Name the vehicle to save it.' }]);
    await refusedAt('vehicle.name', this.saved.save({ name, axles }, actor));
    return `Saved as ${name}.`;
  }
}
