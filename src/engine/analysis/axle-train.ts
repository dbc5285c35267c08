import { axleOffsets, type Vehicle } from '../vehicle';

/** Axles moving toward the far end of the beam. With the leading one at p, axle i is at p − offsets[i]. */
export interface AxleTrain {
  weights: Float64Array;
  offsets: Float64Array;
}

/** An axle where it stands, in ft from the first support. It may be off the beam. */
export interface PlacedAxle {
  weight: number;
  at: number;
}

export function trainOf(vehicle: Vehicle): AxleTrain {
  return {
    weights: Float64Array.from(vehicle.axles, (axle) => axle.weight),
    offsets: Float64Array.from(axleOffsets(vehicle)),
  };
}

export function trainLength({ offsets }: AxleTrain): number {
  return offsets[offsets.length - 1];
}

/** The same axles in the other order, which stands for the other direction of travel. */
export function reversed(train: AxleTrain): AxleTrain {
  const length = trainLength(train);
  return {
    weights: train.weights.toReversed(),
    offsets: train.offsets.toReversed().map((offset) => length - offset),
  };
}

/** One train behind another, with `gap` between their nearest axles. */
export function coupled(front: AxleTrain, rear: AxleTrain, gap: number): AxleTrain {
  const behind = trainLength(front) + gap;
  const count = front.weights.length;
  const weights = new Float64Array(count + rear.weights.length);
  const offsets = new Float64Array(weights.length);
  for (let i = 0; i < weights.length; i++) {
    weights[i] = i < count ? front.weights[i] : rear.weights[i - count];
    offsets[i] = i < count ? front.offsets[i] : rear.offsets[i - count] + behind;
  }
  return { weights, offsets };
}

export function placeAxles({ weights, offsets }: AxleTrain, position: number): PlacedAxle[] {
  const placed: PlacedAxle[] = [];
  for (let i = 0; i < weights.length; i++) placed.push({ weight: weights[i], at: position - offsets[i] });
  return placed;
}
