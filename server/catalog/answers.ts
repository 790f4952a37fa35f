// What the API says of source records.
import { z } from 'zod';
import { sourceRecordSchema } from '../../events/schemas/events.ts';
import { count, text } from '../../projections/answers/fields.ts';

const { source, controlNumber, marc } = sourceRecordSchema.shape;
const reason = text.describe('Why it was grouped as it was');

const parts = z
  .array(z.object({ field: count, subfields: z.array(count).optional() }))
  .optional()
  .describe('For a cataloger, the fields or subfields that a visitor is not shown, from 0');

export const sourceRecords = z
  .object({ records: z.array(z.object({ source, controlNumber, reason, marc, private: parts })) })
  .meta({ id: 'SourceRecords' });
export type SourceRecords = z.infer<typeof sourceRecords>;
