// What the API says of source records.
import { z } from 'zod';
import { sourceRecordSchema } from '../../events/schemas/events.ts';
import { text } from '../../projections/answers/fields.ts';

const { source, controlNumber, marc } = sourceRecordSchema.shape;
const reason = text.describe('Why it was grouped as it was');

export const sourceRecords = z
  .object({ records: z.array(z.object({ source, controlNumber, reason, marc })) })
  .meta({ id: 'SourceRecords' });
export type SourceRecords = z.infer<typeof sourceRecords>;
