// The library. What is exported here keeps working in every later release.
export { movingLoadEffects } from './analysis/moving-load-effects';
export type { EffectsRequest, ExtremeEffect, MovingLoadEffects } from './analysis/moving-load-effects';
export type { Beam, Bridge, BridgeStatus, Effect, Material, Section, Unit } from './bridge';
export type { Drawing } from './capacity/drawing';
export { withSectionsFromDrawing } from './capacity/from-drawing';
export { checkBridge } from './check-bridge';
export { checkVehicle } from './check-vehicle';
export { InputError, type InputProblem } from './input-error';
export { AASHTO_MBE, NYS_LRFR } from './rating/rules/built-in-rules';
export { checkRuleSet } from './rating/rules/check-rule-set';
export { decide, type DecisionRequest } from './rating/permits/decide';
export { checkLegalWeight } from './rating/permits/legal-weight';
export { safePostingTons } from './rating/posting';
export { rateBridge } from './rating/rate-bridge';
export type {
  BridgeDecision,
  BridgeRating,
  Decision,
  Finding,
  LegalRating,
  LegalWeightCheck,
  Outcome,
  Posting,
  RatingWorking,
  ReliabilityWorking,
} from './rating/results';
export type { LegalTruck, LoadFactor, PermitCategory, RuleSet } from './rating/rules/rule-set';
export { form, type FormResult } from './reliability/form';
export type { LimitState } from './reliability/limit-state';
export { importanceSampling, type SimulationOptions, type SimulationResult } from './reliability/monte-carlo';
export { gumbel, lognormal, normal, type RandomVariable } from './reliability/random-variable';
export { findStandardVehicle } from './standard-vehicles';
export { type Axle, type Vehicle, vehicleOf } from './vehicle';
export type { CrossSection } from './analysis/cross-section';
export { type RefinedFactors, refinedFactors } from './analysis/deck/refined-factors';
export { analyzeSlab, type SlabAnalysis, type SlabAnalysisRequest } from './reliability/slab/analyze-slab';
export {
  type GirderBridge,
  girderBridgeFromDimensions,
  girderBridgeFromRating,
} from './reliability/system/girder-bridge';
export { type SystemReliability, systemReliability } from './reliability/system/system-reliability';
export { calibrate, type CalibrationResult, type CalibrationSources } from './calibration/calibrate';
export type { CalibrationRequest } from './calibration/calibration-request';
