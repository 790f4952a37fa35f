// The parameters that several routes share, and the one way in which any input is checked.
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { FIELDS } from '../../projections/queries/matches.ts';
import { INDEXES } from '../../projections/queries/search.ts';
import { ORDERS } from '../../projections/views/entries.ts';
import { CREATOR_TYPES, ENTITY_TYPES, SUBJECT_TYPES } from '../../rules/entity.ts';
import { preferenceOf } from '../../rules/headings/preference.ts';

function checked<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const parsed = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'This is required' : undefined),
  });
  if (parsed.success) return parsed.data;
  const causes = parsed.error.issues.map(({ path, message }) => {
    const [name] = path;
    return name === undefined ? `${message}.` : `${String(name)}: ${message}.`;
  });
  throw new Refusal('invalid', causes.join(' '));
}

/** A parameter left empty counts as left out, as an HTML form would mean it. */
export function queryOf<Output>(schema: z.ZodType<Output>, query: object): Output {
  return checked(schema, Object.fromEntries(Object.entries(query).filter(([, one]) => one !== '')));
}

export function bodyOf<Output>(schema: z.ZodType<Output>, body: unknown): Output {
  if (body !== undefined) return checked(schema, body);
  throw new Refusal('invalid', 'Send a JSON body, with Content-Type: application/json.');
}

const GROUPS = { creator: CREATOR_TYPES, subject: SUBJECT_TYPES };

export const flag = z.stringbool().optional();
export const position = z.coerce.number('Expected a position in the log, such as 12').int().min(0);
export const summary = z.string().trim().min(1, 'Say why you are making this change').max(2000);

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

export const types = z
  .string()
  .transform((list) => list.split(','))
  .pipe(z.array(z.enum([...ENTITY_TYPES, 'creator', 'subject'])))
  .transform((names) => [
    ...new Set(
      names.flatMap((name) => (name === 'creator' || name === 'subject' ? GROUPS[name] : name)),
    ),
  ])
  .optional();

export const language = z.object({
  lang: z
    .string()
    .refine((tag) => preferenceOf(tag), 'Expected a language tag such as fr, ru-Latn or und-Cyrl')
    .transform(preferenceOf)
    .optional(),
});

export const paged = language.extend({
  limit: z.coerce.number().int().min(1).max(200).default(50),
  cursor: z.string().optional(),
});

export const limited = paged.extend({
  language: z.string().optional(),
  content: z.string().optional(),
  carrier: z.string().optional(),
  genre: z.string().optional(),
  date: z
    .string()
    .regex(/^\d{1,4}(-\d{1,4})?$/, 'Expected a year, or two such as 1950-1959')
    .optional(),
  counts: flag,
});

export const order = z.enum(ORDERS).optional();
export const field = z.enum(FIELDS).optional();

export const searchQuery = limited.extend({
  q: z.string().default(''),
  index: z.enum(INDEXES).default('headings'),
  type: types,
  within: z.string().optional(),
  field,
  order,
});

export const keepVariant = z.boolean().default(true);
