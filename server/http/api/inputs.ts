// The parameters that several routes share, and the one way in which any input is checked.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { FIELDS } from '../../../projections/queries/matches.ts';
import { INDEXES } from '../../../projections/queries/search.ts';
import { ORDERS } from '../../../projections/views/entries.ts';
import { CREATOR_TYPES, ENTITY_TYPES, SUBJECT_TYPES } from '../../../rules/entity.ts';
import { preferenceOf } from '../../../rules/headings/preference.ts';

const nested = new WeakSet<z.ZodType>();

/** Marks a body with lists of objects, where a fault is named by its whole path: `add[2].text`. */
export function withLists<Body extends z.ZodType>(body: Body): Body {
  nested.add(body);
  return body;
}

function checked<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const parsed = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'This is required' : undefined),
  });
  if (parsed.success) return parsed.data;
  const causes = parsed.error.issues.map(({ path, message }) => {
    const name = nested.has(schema) && path.length > 0 ? z.core.toDotPath(path) : path[0];
    return name === undefined ? `${message}.` : `${String(name)}: ${message}.`;
  });
  throw new Refusal('invalid', causes.join(' '));
}

/** A parameter left empty counts as left out, as an HTML form would mean it. */
export function queryOf<Output>(schema: z.ZodType<Output>, query: object): Output {
  return checked(schema, Object.fromEntries(Object.entries(query).filter(([, one]) => one !== '')));
}

export const mayBeLeftOut = (body: z.ZodType): boolean => body instanceof z.ZodPrefault;

export function bodyOf<Output>(schema: z.ZodType<Output>, body: unknown): Output {
  if (body !== undefined || mayBeLeftOut(schema)) return checked(schema, body);
  throw new Refusal('invalid', 'Send a JSON body, with Content-Type: application/json.');
}

const GROUPS = { creator: CREATOR_TYPES, subject: SUBJECT_TYPES };

export const flag = z.stringbool().meta({ type: 'boolean' }).optional();
export const position = z.coerce.number('Expected a position in the log, such as 12').int().min(0);
export const summary = z.string().trim().min(1, 'Say why you are making this change').max(2000);

export const previewQuery = z.object({
  preview: flag.describe('Answer with what it would do, and write nothing'),
});
export const waitQuery = z.object({
  wait: flag.describe('With false, answer at once, and go on meanwhile. By default it is true'),
});
export const summaryBody = z.object({
  summary: summary.describe('Why. It is required, but for a preview'),
});

/** A day in UTC, or a time with its offset. */
const moment = (hour: string) =>
  z
    .union(
      [z.iso.date(), z.iso.datetime({ offset: true })],
      'Expected a date such as 2024-12-31, or a time with its offset',
    )
    .transform((text) => new Date(text.includes('T') ? text : `${text}T${hour}Z`).toISOString())
    .optional();
export const period = { since: moment('00:00:00.000'), until: moment('23:59:59.999') };

const TYPE_NAMES = [...ENTITY_TYPES, 'creator', 'subject'] as const;

export const types = z
  .string()
  .transform((list) => list.split(','))
  .pipe(z.array(z.enum(TYPE_NAMES)))
  .transform((names) => [
    ...new Set(
      names.flatMap((name) => (name === 'creator' || name === 'subject' ? GROUPS[name] : name)),
    ),
  ])
  .optional()
  .describe(`One or more, with commas between: ${TYPE_NAMES.join(', ')}`);

export const language = z.object({
  lang: z
    .string()
    .refine((tag) => preferenceOf(tag), 'Expected a language tag such as fr, ru-Latn or und-Cyrl')
    .transform(preferenceOf)
    .optional()
    .describe('The language or script to show headings in, such as fr, ru-Latn or und-Cyrl'),
});

export const paged = language.extend({
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().optional().describe('The `next` of the page before'),
});

const term = z.string().optional().describe('Limits to a term, as `counts` lists it');

export const limited = paged.extend({
  language: term,
  content: term,
  carrier: term,
  genre: z.string().optional().describe('Limits to a genre, by its id'),
  date: z
    .string()
    .regex(/^\d{1,4}(-\d{1,4})?$/, 'Expected a year, or two such as 1950-1959')
    .optional()
    .describe('Limits to a year, or to a span such as 1950-1959'),
  feature: z
    .string()
    .max(200)
    .optional()
    .describe('Limits to any other controlled term, such as stereo'),
  counts: flag.describe('Add the count of each term that it can be limited by'),
});

export const order = z.enum(ORDERS).optional().describe('How personal names file');
export const field = z
  .enum(FIELDS)
  .optional()
  .describe('Search only names as they are transcribed');

export const searchQuery = limited.extend({
  q: z.string().default(''),
  index: z
    .enum(INDEXES)
    .default('headings')
    .describe('Keywords are of whole descriptions, and find works'),
  type: types,
  within: z.string().optional().describe('The id of a creator, subject, genre or work'),
  field,
  order,
  plurals: flag.describe('A word also finds its plural or singular'),
});

export const keepVariant = z
  .boolean()
  .default(true)
  .describe('Whether a former heading stays as a variant');
export const revision = z
  .int()
  .optional()
  .describe('The entity’s as you read it. If there is a later one, the answer is 409');
