// What the API says of outside catalogs.
import { z } from 'zod';
import { warning } from '../../projections/answers/batches.ts';
import { entityType } from '../../projections/answers/entities.ts';
import { count, next, text, texts } from '../../projections/answers/fields.ts';

export const source = z.object({ name: text, url: text }).meta({ id: 'Source' });
export type Source = z.infer<typeof source>;

export const sourceList = z.object({
  sources: z
    .array(source.partial({ url: true }))
    .describe('Only a maintainer is told the addresses'),
  presets: z.array(source.extend({ label: text })),
});
export type SourceListAnswer = z.infer<typeof sourceList>;

const asked = z.object({
  name: text,
  error: text.optional().describe('Why it gave no answer, or not all of one'),
});

const record = z.object({
  key: text.describe('For `copy`, in creating a draft'),
  title: text,
  creator: text.optional(),
  edition: text.optional(),
  publisher: text.optional(),
  date: text.optional(),
  language: text.optional(),
  isbns: texts,
});
export type OutsideRecord = z.infer<typeof record>;

export const foundRecords = z
  .object({ sources: z.array(asked.extend({ total: count.optional(), records: z.array(record) })) })
  .meta({ id: 'OutsideRecords' });
export type FoundRecords = z.infer<typeof foundRecords>;

const heading = z.object({ key: text, heading: text, type: entityType, variants: texts });

export const foundHeadings = z
  .object({ sources: z.array(asked.extend({ headings: z.array(heading) })) })
  .meta({ id: 'OutsideHeadings' });
export type FoundHeadings = z.infer<typeof foundHeadings>;

export const authorityCheck = z
  .object({
    checked: count.describe('How many headings were asked about'),
    batch: text.nullable().describe('The import of the records that were new or had changed'),
    proposals: count,
    warnings: z.array(warning),
    error: text.optional().describe('Why it stopped early'),
    next,
  })
  .meta({ id: 'AuthorityCheck' });
export type AuthorityCheck = z.infer<typeof authorityCheck>;
