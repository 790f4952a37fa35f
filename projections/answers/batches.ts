// Batches, and what goes into a bulk edit.
import { z } from 'zod';
import { changeSchema } from '../../events/schemas/events.ts';
import { BATCH_LIST_NAMES } from '../../rules/displays/batch-lists.ts';
import { entityType, reference } from './entities.ts';
import { count, next, text, texts, time, yesOrNo } from './fields.ts';
import { reviewState } from './history.ts';
import { result } from './lists.ts';

export const typeCount = z.object({ type: entityType, count });
export type TypeCount = z.infer<typeof typeCount>;

export const warning = z
  .object({
    message: text,
    entity: reference.optional(),
    title: text.optional().describe('The title of the record, or the number, that it is about'),
    origin: text.optional().describe('The file, and the record’s place in it'),
  })
  .meta({ id: 'Warning' });
export type Warning = z.infer<typeof warning>;

export const warnings = z
  .object({
    total: count.describe('All of them, though only the first are kept'),
    warnings: z.array(warning),
    next,
  })
  .meta({ id: 'Warnings' });
export type Warnings = z.infer<typeof warnings>;

export const selection = z
  .object({
    total: count,
    types: z.array(typeCount),
    first: z.array(result),
    warnings: z.array(warning.omit({ entity: true })),
  })
  .meta({ id: 'Selection' });
export type SelectionAnswer = z.infer<typeof selection>;

export const batch = z
  .object({
    id: text,
    summary: text,
    authors: texts,
    at: time,
    kind: changeSchema.shape.kind,
    changes: count,
    /** Its first change. */
    change: text,
    review: reviewState,
    revertedBy: text.optional().describe('A change that reverts some of it'),
    proposal: text.optional(),
    suppressed: yesOrNo,
    /** Of what is in the catalog today. */
    counts: z.record(z.enum(BATCH_LIST_NAMES), count),
    duplicates: count.describe('The open pairs of duplicates that have a side which it made'),
    proposals: count.describe('The proposals that its authority records raised'),
    warnings: count,
  })
  .meta({ id: 'Batch' });
export type BatchAnswer = z.infer<typeof batch>;

export const batchProgress = z
  .object({
    batch: text,
    change: text.describe('Its last change so far'),
    state: z.enum(['running', 'interrupted', 'reverted', 'finished']),
    done: count,
    total: count,
    warnings: count.describe('How many parts of it could not be done'),
  })
  .meta({ id: 'BatchProgress' });
export type BatchProgress = z.infer<typeof batchProgress>;
