import {
  CALIBRATION_KINDS,
  type CalibrationKind,
  SIGN_LINES,
} from '../engine/calibration/calibration-request';
import { LEGAL_LOADINGS, type LegalLoading } from '../engine/calibration/legal';
import { PERMIT_CASES, type PermitCase } from '../engine/calibration/permit';
import type { SignLine } from '../engine/calibration/posted-load';
import { LIMITS } from '../engine/limits';
import { ChoiceField, FlagField, NumberField, TextField, TextListField } from '../http/fields';

const BRIDGE_SETS = ['reference', 'inventory', 'sample'] as const;
const MOST_ATTACHED = 500;
const LONGEST_SITE_NAME = 300;

export class CalibrationDto {
  @ChoiceField(CALIBRATION_KINDS)
  kind!: CalibrationKind;

  @NumberField({
    optional: true,
    description: 'The mean β to reach: 2, or 3.5 for a design factor.',
    example: 2,
  })
  targetBeta?: number;

  @NumberField({ optional: true, description: 'The least β allowed.' })
  leastBeta?: number;

  @NumberField({ optional: true, example: 5000 })
  adtt?: number;

  @ChoiceField(LEGAL_LOADINGS, { optional: true, description: 'For legal, posting and condition.' })
  loading?: LegalLoading;

  @ChoiceField(PERMIT_CASES, { optional: true, description: 'For permit.' })
  case?: PermitCase;

  @FlagField({ optional: true, description: 'For permit.' })
  divisible?: boolean;

  @ChoiceField(SIGN_LINES, { optional: true, description: 'For posting and condition.' })
  line?: SignLine;

  @NumberField({
    optional: true,
    description: 'Behind the rating factors of posted bridges. The one in force if left out.',
  })
  loadFactor?: number;

  @ChoiceField(BRIDGE_SETS, {
    optional: true,
    description: 'The 25 reference bridges, every rated bridge, or a representative sample of those.',
  })
  bridges?: (typeof BRIDGE_SETS)[number];

  @TextField(LIMITS.idLength, {
    optional: true,
    description: "A traffic study's id. The published traffic if left out.",
  })
  study?: string;

  @TextField(LONGEST_SITE_NAME, {
    optional: true,
    description: 'One site of the study. All of them if left out.',
  })
  site?: string;

  @NumberField({ optional: true })
  seed?: number;
}

export class FactorProposalDto {
  @TextField(1000, { description: 'Why the rules should change.' })
  reason!: string;
}

export class BridgeListDto {
  @TextListField(MOST_ATTACHED, LIMITS.idLength, { description: 'Bridge ids.' })
  bridges!: string[];
}

export class AttachmentDto extends BridgeListDto {
  @TextField(LONGEST_SITE_NAME, {
    optional: true,
    description: 'One site of the study. The average of them all if left out.',
  })
  site?: string;
}
