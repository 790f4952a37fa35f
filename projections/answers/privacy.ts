// What the API says of what is hidden.
import { z } from 'zod';
import { changeSchema } from '../../events/schemas/events.ts';
import { next, text, texts, time } from './fields.ts';

export const privateFields = z
  .object({
    tags: texts.readonly().describe('Tags such as 590, and subfields such as 852$p'),
    columns: texts.readonly().describe('The headings of spreadsheet columns'),
    warnings: texts.describe('About columns that naming may not hide'),
  })
  .meta({ id: 'PrivateFields' });
export type PrivateFields = z.infer<typeof privateFields>;

export const suppression = z
  .object({
    id: text.describe('The change that logged the suppression'),
    at: time,
    by: text,
    reason: text,
    batch: text.optional().describe('The batch that was suppressed as a whole'),
  })
  .meta({ id: 'Suppression' });
export type Suppression = z.infer<typeof suppression>;

const suppressed = z.object({ id: text, kind: changeSchema.shape.kind, summary: text });

export const suppressions = z
  .object({ suppressions: z.array(suppression.extend({ change: suppressed })), next })
  .meta({ id: 'Suppressions' });
export type Suppressions = z.infer<typeof suppressions>;
