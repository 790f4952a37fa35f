import { z } from 'zod';
import { refusalDetails } from '../../../events/schemas/refusal.ts';
import { count, text } from '../../../projections/answers/fields.ts';

export const problem = z
  .object({ type: z.literal('about:blank'), title: text, status: count, detail: text })
  .extend(refusalDetails.shape)
  .meta({ id: 'Problem', description: 'RFC 9457' });
export type Problem = z.infer<typeof problem>;
