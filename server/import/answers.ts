// What an import reports, in the form in which the API passes it on.
import { z } from 'zod';
import { entityType } from '../../projections/answers/entities.ts';
import { count, text, texts } from '../../projections/answers/fields.ts';

const place = z.object({ file: text, record: count });

export const importProblem = place.extend({
  severity: z.enum(['warning', 'error']),
  message: text,
});
export type ImportProblem = z.infer<typeof importProblem>;

/** A record as a reader would meet it. The heading is of its work, or of whatever else it describes. */
const sample = place.extend({ type: entityType, heading: text, isbd: texts, subjects: texts });
export type Sample = z.infer<typeof sample>;

/** What came of a preview or an import. The counts up to `rejected` are of records. */
export const report = z.object({
  read: count,
  created: count,
  updated: count,
  unchanged: count,
  rejected: count,
  warnings: count,
  listed: count.describe('How many of the problems can be listed'),
  samples: z.array(sample).optional(),
});
export type ImportSummary = z.infer<typeof report>;

/** Bytes while the files are read, and then records while they are written. */
export const stage = z.object({ stage: z.enum(['reading', 'writing']), done: count, total: count });
export type Stage = z.infer<typeof stage>;
