import type { EngineerReview } from '../../letters/letter-input';
import { actionsFrom, statusOn } from '../decision-status';
import type { Application, DecisionSummary, IssuedDecision, PublicStatus, Trial } from '../decision-types';
import type { DecisionRow } from './decision.entity';

export interface StoredDecision {
  row: DecisionRow;
  application: Application;
  result: Trial;
  review: EngineerReview | null;
}

export function verifyUrlOf(publicUrl: string, token: string): string {
  return `${publicUrl}/check/${token}`;
}

export function publicStatusOf(row: DecisionRow, today: string): PublicStatus {
  const {
    number,
    outcome,
    applicantName,
    vehicleName,
    grossWeight,
    categoryName,
    issuedOn,
    validFrom,
    validTo,
  } = row;
  const status = statusOn(today, row);
  return {
    number,
    status,
    outcome,
    applicantName,
    vehicleName,
    grossWeight,
    categoryName,
    issuedOn,
    validFrom,
    validTo,
  };
}

export function summaryOf(row: DecisionRow, today: string): DecisionSummary {
  const { id, categoryKey, bridgeCount, coversNetwork, issuedAt, issuedBy } = row;
  return { id, ...publicStatusOf(row, today), categoryKey, bridgeCount, coversNetwork, issuedAt, issuedBy };
}

export function issuedOf(
  { row, application, result, review }: StoredDecision,
  today: string,
  publicUrl: string,
): IssuedDecision {
  const summary = summaryOf(row, today);
  const { outcome: calculatedOutcome, ...calculation } = result;
  return {
    ...summary,
    letterUrl: `/api/v1/decisions/${row.id}/letter`,
    verifyUrl: verifyUrlOf(publicUrl, row.token),
    actions: actionsFrom(summary.status),
    calculatedOutcome,
    review,
    supersedes: row.supersedes,
    supersededBy: row.supersededBy,
    revocation: row.revocation,
    application,
    ...calculation,
  };
}
