import { AASHTO_REVIEW_TABLES } from './aashto-review-tables';
import type { PublishedTable } from './comparison';
import { MAHMOUD_TABLES } from './mahmoud-tables';
import { MISSOURI_TABLES } from './missouri-tables';
import { NY_CALIBRATION_TABLES } from './ny-calibration-tables';
import { NY_EARLIER_POSTING_TABLES } from './ny-earlier-posting-tables';
import { NY_LOAD_TABLES } from './ny-load-tables';
import { PARK_TABLES } from './park-tables';

export const PUBLISHED_TABLES: readonly PublishedTable[] = [
  ...NY_LOAD_TABLES,
  ...AASHTO_REVIEW_TABLES,
  ...NY_CALIBRATION_TABLES,
  ...NY_EARLIER_POSTING_TABLES,
  ...MISSOURI_TABLES,
  ...PARK_TABLES,
  ...MAHMOUD_TABLES,
];
