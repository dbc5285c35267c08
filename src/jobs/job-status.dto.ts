import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import type { InputProblem } from '../engine/input-error';
import { JOB_STATES, type JobState, type JobStatus } from './job-types';

export class JobStatusDto implements JobStatus {
  @ApiProperty() id!: string;
  @ApiProperty() kind!: string;
  @ApiProperty() title!: string;
  @ApiProperty({ enum: JOB_STATES }) state!: JobState;
  @ApiProperty({ minimum: 0, maximum: 1 }) progress!: number;
  @ApiProperty({ type: String, nullable: true }) label!: string | null;
  @ApiProperty({ description: 'The page that shows the result.' }) resultPath!: string;
  @ApiProperty() submittedBy!: string;
  @ApiProperty({ format: 'date-time' }) submittedAt!: string;
  @ApiProperty({ type: String, format: 'date-time', nullable: true }) finishedAt!: string | null;
  @ApiPropertyOptional() error?: string;
  @ApiPropertyOptional({ type: [Object], description: 'Each fault of the input, with its place.' })
  problems?: readonly InputProblem[];
}
