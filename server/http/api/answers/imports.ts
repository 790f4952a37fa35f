import { z } from 'zod';
import type * as Api from '../../api-types.ts';
import { entityType } from './entities.ts';
import { count, next, shapeOf, text, texts, time, yesOrNo } from './shape.ts';

const place = z.object({ file: text, record: count });

const report = z.object({
  read: count,
  created: count,
  updated: count,
  unchanged: count,
  rejected: count,
  warnings: count,
  listed: count.describe('How many of the problems can be listed'),
  samples: z
    .array(place.extend({ type: entityType, heading: text, isbd: texts, subjects: texts }))
    .optional(),
});

export const upload = shapeOf<Api.ImportAnswer>('Import')(
  z.object({
    id: text,
    author: text,
    at: time,
    source: text.nullable(),
    files: z.array(z.object({ id: text, name: text, bytes: count })),
    state: z.enum(['open', 'previewing', 'previewed', 'importing', 'interrupted', 'imported']),
    failure: text.optional().describe('Why the last preview or import did not finish'),
    report: report.optional(),
    batch: text.nullable().describe('Null until something has been written'),
    reverted: yesOrNo,
    progress: z
      .object({ stage: z.enum(['reading', 'writing']), done: count, total: count })
      .optional(),
  }),
);

export const imports = shapeOf<Api.Imports>('Imports')(
  z.object({
    imports: z.array(upload),
    next,
    limits: z.object({ bytes: count, files: count, days: count }),
  }),
);

const problem = place.extend({ severity: z.enum(['warning', 'error']), message: text });
export const importProblems = shapeOf<Api.ImportProblems>('ImportProblems')(
  z.object({ problems: z.array(problem), next }),
);
