import { DESIGN_TANDEM, H20, HS20 } from '../standard-vehicles';
import { scaleVehicle, type Vehicle, vehicleOf } from '../vehicle';
import { type AxleTrain, coupled, reversed, trainOf } from './axle-train';

/** Two groups of axles whose gap may take any value between two bounds. */
export interface VariableGap {
  front: AxleTrain;
  rear: AxleTrain;
  least: number;
  most: number;
}

/** One way to load a lane, prepared for both directions of travel. */
export interface LoadPattern {
  /** Includes a variable gap at each of its bounds. */
  trains: readonly AxleTrain[];
  variableGaps: readonly VariableGap[];
  /** Kip/ft, wherever it adds to the effect. */
  lane: number;
  dropsRelievingAxles?: boolean;
  /** Only for negative moment between the points of contraflexure on either side of a pier. */
  onlyOverPiers?: boolean;
}

/** A load whose effect is the worst of its patterns. */
export interface LiveLoad {
  name: string;
  patterns: readonly LoadPattern[];
}

function fixedPattern(train: AxleTrain, lane: number): LoadPattern {
  return { trains: [train, reversed(train)], variableGaps: [], lane };
}

function pairPattern(
  first: Vehicle,
  second: Vehicle,
  least: number,
  most: number,
  lane: number,
): LoadPattern {
  const [front, rear] = [trainOf(first), trainOf(second)];
  const bounds = [...new Set([least, most])].filter(Number.isFinite);
  const variableGaps = [
    { front, rear, least, most },
    { front: reversed(rear), rear: reversed(front), least, most },
  ];
  return {
    trains: bounds.flatMap((gap) => fixedPattern(coupled(front, rear, gap), lane).trains),
    variableGaps: most > least ? variableGaps : [],
    lane,
  };
}

/** A legal or permit vehicle, which keeps every axle, with an optional lane load in kip/ft. */
export function vehicleLoad(vehicle: Vehicle, lane = 0): LiveLoad {
  return { name: vehicle.name, patterns: [fixedPattern(trainOf(vehicle), lane)] };
}

/** Two of a vehicle heading one way, with `gap` between their nearest axles. */
export function convoyLoad(vehicle: Vehicle, gap: number, lane: number): LiveLoad {
  return { name: vehicle.name, patterns: [pairPattern(vehicle, vehicle, gap, gap, lane)] };
}

/** The load with its axles scaled. Its lane load stays as it is. */
export function scaleAxles({ name, patterns }: LiveLoad, scale: number): LiveLoad {
  const scaled = (train: AxleTrain): AxleTrain => ({
    ...train,
    weights: train.weights.map((kip) => kip * scale),
  });
  return {
    name,
    patterns: patterns.map((pattern) => ({
      ...pattern,
      trains: pattern.trains.map(scaled),
      variableGaps: pattern.variableGaps.map((gap) => ({
        ...gap,
        front: scaled(gap.front),
        rear: scaled(gap.rear),
      })),
    })),
  };
}

/** The load with that lane load on each pattern that has none of its own. */
export function withLane({ name, patterns }: LiveLoad, lane: number): LiveLoad {
  return { name, patterns: patterns.map((pattern) => ({ ...pattern, lane: pattern.lane || lane })) };
}

export const DESIGN_LANE_KIP_PER_FT = 0.64;
const PIER_SHARE = 0.9;
const hs20Pattern = (lane: number): LoadPattern =>
  pairPattern(H20, vehicleOf('Trailer', [32], []), 14, 30, lane);
const pierTruck = scaleVehicle(HS20, PIER_SHARE);

/** The HS20 truck, with its rear spacing anywhere from 14 to 30 ft. */
export const HS20_LOAD: LiveLoad = { name: HS20.name, patterns: [hs20Pattern(0)] };

/** AASHTO LRFD 3.6.1.3.1. */
export const HL93_LOAD: LiveLoad = {
  name: 'HL-93',
  patterns: [
    hs20Pattern(DESIGN_LANE_KIP_PER_FT),
    fixedPattern(trainOf(DESIGN_TANDEM), DESIGN_LANE_KIP_PER_FT),
    {
      ...pairPattern(pierTruck, pierTruck, 50, Infinity, PIER_SHARE * DESIGN_LANE_KIP_PER_FT),
      onlyOverPiers: true,
    },
  ].map((pattern) => ({ ...pattern, dropsRelievingAxles: true })),
};

/** Loads that are more than one fixed set of axles. */
export const DESIGN_LOADS = { 'HL-93': HL93_LOAD, HS20: HS20_LOAD } as const;
export type DesignLoadName = keyof typeof DESIGN_LOADS;
