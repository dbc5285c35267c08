import { ApiProperty, IntersectionType } from '@nestjs/swagger';
import { OUTCOMES } from '../../engine/rating/results';
import { DECISION_STATUSES } from '../decision-status';
import { DecisionRequestDto } from '../request/decision-request.dto';

// These describe responses in OpenAPI. The full types are in decision-types.ts and the engine's results.ts.

const NUMBER_OR_NULL = { type: Number, nullable: true };

class BridgeResult {
  @ApiProperty() id!: string;
  @ApiProperty({ enum: OUTCOMES }) outcome!: string;
  @ApiProperty(NUMBER_OR_NULL) ratingFactor!: unknown;
  @ApiProperty(NUMBER_OR_NULL) loadFactor!: unknown;
  @ApiProperty(NUMBER_OR_NULL) beta!: unknown;
  @ApiProperty({ type: [String] }) conditions!: unknown;
  @ApiProperty({ type: [Object], description: 'Why it is denied or needs review: a code and a message.' })
  reasons!: unknown;
  @ApiProperty({ type: Object, description: 'The rating for legal trucks.' }) legal!: unknown;
  @ApiProperty({ type: Object, description: 'The posting that the rating recommends.' }) posting!: unknown;
  @ApiProperty({ type: Object, nullable: true, description: 'The working of the crossing as applied for.' })
  applied!: unknown;
}

export class TrialResult {
  @ApiProperty({ enum: OUTCOMES }) outcome!: string;
  @ApiProperty({ type: [BridgeResult] }) bridges!: unknown;
  @ApiProperty() governingBridgeId!: string;
  @ApiProperty({ ...NUMBER_OR_NULL, required: false, description: 'For a denial.' })
  heaviestPassingKip?: unknown;
  @ApiProperty({ type: Object }) legalWeight!: unknown;
  @ApiProperty({ type: [Object] }) warnings!: unknown;
  @ApiProperty({ type: [String] }) notChecked!: unknown;
  @ApiProperty({ type: [Object] }) ruleVersions!: unknown;
  @ApiProperty({ type: [Object] }) bridgeVersions!: unknown;
  @ApiProperty({ type: Object, required: false, description: 'For a network permit, the bridges to avoid.' })
  network?: unknown;
}

export class PermitStatus {
  @ApiProperty({ example: '2027-000123' }) number!: string;
  @ApiProperty({ enum: DECISION_STATUSES }) status!: string;
  @ApiProperty({ enum: OUTCOMES }) outcome!: string;
  @ApiProperty() applicantName!: string;
  @ApiProperty() vehicleName!: string;
  @ApiProperty({ description: 'kip' }) grossWeight!: number;
  @ApiProperty() categoryName!: string;
  @ApiProperty({ format: 'date' }) issuedOn!: string;
  @ApiProperty({ format: 'date' }) validFrom!: string;
  @ApiProperty({ format: 'date' }) validTo!: string;
}

export class RegisterLine extends PermitStatus {
  @ApiProperty({ format: 'uuid' }) id!: string;
  @ApiProperty() categoryKey!: string;
  @ApiProperty() bridgeCount!: number;
  @ApiProperty() coversNetwork!: boolean;
  @ApiProperty({ format: 'date-time' }) issuedAt!: string;
  @ApiProperty() issuedBy!: string;
}

export class Decision extends IntersectionType(RegisterLine, TrialResult) {
  @ApiProperty() letterUrl!: string;
  @ApiProperty({ description: 'The public page.' }) verifyUrl!: string;
  @ApiProperty({ type: DecisionRequestDto, description: 'Send it again to copy or amend the permit.' })
  application!: unknown;
  @ApiProperty({ type: [String], description: 'What its status allows.' }) actions!: unknown;
  @ApiProperty({ enum: OUTCOMES, description: "The engine's outcome, before any review." })
  calculatedOutcome!: string;
  @ApiProperty({ type: Object, nullable: true }) review!: unknown;
  @ApiProperty({ type: Object, nullable: true }) supersedes!: unknown;
  @ApiProperty({ type: Object, nullable: true }) supersededBy!: unknown;
  @ApiProperty({ type: Object, nullable: true }) revocation!: unknown;
}
