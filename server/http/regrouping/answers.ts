// The answer of the routes under /api/regrouping.
import { z } from 'zod';
import { count, text, texts, yesOrNo } from '../../../projections/answers/fields.ts';
import { stage } from '../../import/answers.ts';

const report = z.object({
  read: count.describe('How many records were looked at'),
  changed: count.describe('How many of them were moved or described again'),
  editionsJoined: count,
  worksJoined: count,
  worksParted: count,
  namesJoined: count,
  samples: texts.describe('The first of the differences, in words'),
});

export const regrouping = z
  .object({
    state: z.enum(['idle', 'previewing', 'previewed', 'regrouping', 'regrouped', 'interrupted']),
    progress: stage.optional().describe('In records, while it runs'),
    failure: text.optional().describe('Why the last preview or run did not finish'),
    report: report.optional(),
    batch: text.nullable().describe('Null until something has been written'),
    reverted: yesOrNo.describe('Whether all that it wrote has been reverted'),
  })
  .meta({ id: 'Regrouping' });
export type RegroupingAnswer = z.infer<typeof regrouping>;
