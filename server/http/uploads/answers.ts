// The answers of the routes under /api/imports.
import { z } from 'zod';
import { count, next, text, time, yesOrNo } from '../../../projections/answers/fields.ts';
import { importProblem, report, sheet, stage } from '../../import/answers.ts';

export const upload = z
  .object({
    id: text,
    author: text,
    at: time,
    source: text.nullable(),
    delete: yesOrNo.describe('Whether its files name records to withdraw'),
    columns: z.record(text, text).describe('The readings that have been chosen, by header'),
    sheets: z.array(sheet).describe('How the last preview or run read each spreadsheet'),
    readings: z
      .array(z.object({ name: text, label: text }))
      .describe('The ways to read a column. Empty if it has no spreadsheet'),
    files: z.array(z.object({ id: text, name: text, bytes: count })),
    state: z.enum(['open', 'previewing', 'previewed', 'importing', 'interrupted', 'imported']),
    failure: text.optional().describe('Why the last preview or import did not finish'),
    report: report.optional(),
    batch: text.nullable().describe('Null until something has been written'),
    /** Whether all that it wrote has been reverted. */
    reverted: yesOrNo,
    progress: stage.optional(),
  })
  .meta({ id: 'Import' });
export type ImportAnswer = z.infer<typeof upload>;

export const imports = z
  .object({
    imports: z.array(upload),
    next,
    limits: z.object({ bytes: count, files: count, days: count }),
  })
  .meta({ id: 'Imports' });
export type Imports = z.infer<typeof imports>;

export const importProblems = z
  .object({ problems: z.array(importProblem), next })
  .meta({ id: 'ImportProblems' });
export type ImportProblems = z.infer<typeof importProblems>;
