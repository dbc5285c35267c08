import { Injectable } from '@nestjs/common';
import { BridgesService } from '../../bridges/bridges.service';
import { SavedRoutesService } from '../../decisions/saved/saved-routes.service';
import { SavedVehiclesService } from '../../decisions/saved/saved-vehicles.service';
import { LIMITS } from '../../engine/limits';
import { RulesService } from '../../rules/rules.service';
import { BLANK_ROW, hasWheelLayout } from './axle-rows';
import type { Draft } from './draft';
import { previewOf, type TruckPreview } from './truck-view';

const LEAST_ROWS = 3;
export const ALL_SAVED = { page: 1, pageSize: 500 };

export const asOption = ({ id, name }: { id: string; name: string }): object => ({ value: id, label: name });

/** What the permit form shows around the typed values. */
@Injectable()
export class DraftView {
  constructor(
    private readonly rules: RulesService,
    private readonly bridges: BridgesService,
    private readonly savedVehicles: SavedVehiclesService,
    private readonly savedRoutes: SavedRoutesService,
  ) {}

  async whole(draft: Draft): Promise<object> {
    const { rules } = await this.rules.inForce();
    return {
      categories: rules.permitCategories,
      preview: await this.preview(draft),
      ...(await this.vehicle(draft)),
      ...(await this.route(draft)),
    };
  }

  async preview({ vehicle, category }: Draft): Promise<TruckPreview> {
    return previewOf(vehicle.axles, (await this.rules.inForce()).rules, category);
  }

  async vehicle({ vehicle: { axles } }: Draft): Promise<object> {
    return {
      axleRows: [
        ...axles,
        ...Array.from({ length: Math.max(1, LEAST_ROWS - axles.length) }, () => BLANK_ROW),
      ],
      mostAxles: LIMITS.axles,
      wheelLayout: axles.some(hasWheelLayout),
      savedVehicles: (await this.savedVehicles.list(ALL_SAVED)).items.map(asOption),
    };
  }

  async route({ route }: Draft): Promise<object> {
    const known = await this.bridges.summaries(route);
    return {
      stops: route.map((id) => ({ id, bridge: known.get(id) })),
      savedRoutes: (await this.savedRoutes.list(ALL_SAVED)).items.map(asOption),
    };
  }
}
