// What an import reports, in the form in which the API passes it on.
import { z } from 'zod';
import { READINGS, type Reading } from '../../formats/spreadsheet/readings.ts';
import { entityType } from '../../projections/answers/entities.ts';
import { count, text, texts, yesOrNo } from '../../projections/answers/fields.ts';

const place = z.object({ file: text, record: count });

export const importProblem = place.extend({
  record: count.describe('Its place in the file, from 1. For the file as a whole it is 0'),
  severity: z.enum(['warning', 'error']),
  message: text,
});
export type ImportProblem = z.infer<typeof importProblem>;

/** A record as a reader would meet it. The heading is of its work, or of whatever else it describes. */
const sample = place.extend({ type: entityType, heading: text, isbd: texts, subjects: texts });
export type Sample = z.infer<typeof sample>;

export const reading = z.enum(Object.keys(READINGS) as Reading[]);

/** How each column of a spreadsheet was read. */
export const sheet = z.object({
  file: text,
  name: text.optional().describe('Its name in a workbook'),
  program: text.optional().describe('The program whose export it was taken for'),
  columns: z.array(
    z.object({
      header: text,
      reading: text.describe('One of the import’s `readings`'),
      understood: yesOrNo.describe('Whether the header is a known one'),
      chosen: yesOrNo,
      looksPrivate: yesOrNo,
      exposed: yesOrNo.describe('Whether it looks private, would be public, and was not chosen'),
      sample: text,
    }),
  ),
});
export type Sheet = z.infer<typeof sheet>;

/** What came of a preview or an import. The counts up to `rejected` are of records. */
export const report = z.object({
  read: count,
  created: count,
  updated: count,
  unchanged: count,
  withdrawn: count,
  skipped: count.describe('Sound records that changed nothing, each with a warning'),
  rejected: count,
  proposals: count.optional().describe('The changes of heading that its authority records propose'),
  privateFields: count.describe('The fields that only catalogers will see, wholly or in part'),
  recordsWithPrivateFields: count,
  withdrawals: texts.describe('The headings of the first records withdrawn'),
  warnings: count,
  listed: count.describe('How many of the problems can be listed'),
  samples: z.array(sample).optional(),
});
export type ImportSummary = z.infer<typeof report>;

/** Bytes while the files are read, and then records while they are written. */
export const stage = z.object({ stage: z.enum(['reading', 'writing']), done: count, total: count });
export type Stage = z.infer<typeof stage>;
