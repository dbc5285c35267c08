import { AASHTO_REVIEW_TABLES } from './aashto-review-tables';
import type { PublishedTable } from './comparison';
import { MAHMOUD_TABLES } from './mahmoud-tables';
import { MISSOURI_TABLES } from './missouri-tables';
import { NY_CALIBRATION_TABLES } from './ny-calibration-tables';
import { NY_LOAD_TABLES } from './ny-load-tables';
import { PARK_TABLES } from './park-tables';

export const PUBLISHED_TABLES: readonly PublishedTable[] = [
  ...NY_LOAD_TABLES, ...AASHTO_REVIEW_TABLES, ...NY_CALIBRATION_TABLES, ...MISSOURI_TABLES, ...PARK_TABLES, ...MAHMOUD_TABLES,
];
