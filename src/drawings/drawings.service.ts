import { Injectable } from '@nestjs/common';
import { type Bridge, DEFAULT_ADTT } from '../engine/bridge';
import type { Drawing } from '../engine/capacity/drawing';
import { computeDrawing, type ComputedDrawing } from '../engine/capacity/from-drawing';
import { rateBridge } from '../engine/rating/rate-bridge';
import type { BridgeRating } from '../engine/rating/results';
import { RulesService } from '../rules/rules.service';

export interface DrawingTrial extends ComputedDrawing {
  rating: BridgeRating;
}

@Injectable()
export class DrawingsService {
  constructor(private readonly rules: RulesService) {}

  /** What a drawing gives, and how that rates under today's rules. Nothing is stored. */
  async trial(drawing: Drawing, lanes: number, adtt = DEFAULT_ADTT): Promise<DrawingTrial> {
    const computed = computeDrawing(drawing, lanes);
    const { units } = computed;
    const bridge: Bridge = { id: 'Trial', lanes, adtt, status: 'open', notGoverning: [], units, drawing };
    return { ...computed, rating: rateBridge(bridge, (await this.rules.inForce()).rules) };
  }
}
