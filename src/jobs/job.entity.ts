import { Entity } from 'typeorm';
import type { Actor } from '../accounts/actor';
import { IntegerColumn, JsonColumn, RealColumn, TextColumn } from '../database/columns';
import type { InputProblem } from '../engine/input-error';
import type { JobState } from './job-types';

@Entity('jobs')
export class Job {
  @TextColumn({ primary: true }) id!: string;
  @TextColumn() kind!: string;
  @TextColumn() title!: string;
  @TextColumn() state!: JobState;
  @RealColumn() progress!: number;
  @TextColumn({ nullable: true }) label!: string | null;
  @TextColumn() resultPath!: string;
  @JsonColumn() actor!: Actor;
  @TextColumn() submittedAt!: string;
  @TextColumn({ nullable: true }) finishedAt!: string | null;
  @TextColumn({ nullable: true }) error!: string | null;
  @JsonColumn({ nullable: true }) problems!: readonly InputProblem[] | null;
  /** Starts that ended with no word, as when the process was killed. */
  @IntegerColumn() attempts!: number;
  /** The run that holds the job. Only that run may finish it, so a result is stored once. */
  @TextColumn({ nullable: true }) claim!: string | null;
  /** Past this instant, any process may take the job. */
  @TextColumn() heldUntil!: string;
  /** JSON. */
  @TextColumn({ select: false }) input!: string;
  @TextColumn({ nullable: true, select: false }) result!: string | null;
}
