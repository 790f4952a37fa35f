// The answers of the routes under /api/duplicates.
import { z } from 'zod';
import { REASONS, type Reason } from '../../rules/matching/duplicates/reasons.ts';
import { reference } from './entities.ts';
import { count, next, text, texts, time } from './fields.ts';

/** One of two entities, with enough to judge it by. */
export const side = reference
  .extend({
    /** For an expression, what tells it from the others. */
    detail: text.optional(),
    scheme: text.optional(),
    /** The works under a name or subject, the publications of a work or expression, or copies. */
    count,
    /** How many entities link to it. */
    links: count,
    /** The first few of its publications, or of what links to it. */
    examples: texts,
    /** For a manifestation, the parts of its description that tell editions apart. */
    description: z.array(z.object({ label: text, text })).optional(),
  })
  .meta({ id: 'Side' });
export type Side = z.infer<typeof side>;

const duplicate = z.object({
  from: side,
  /** The likelier survivor. */
  into: side,
  score: z.number(),
  reasons: z.array(z.object({ reason: z.enum(Object.keys(REASONS) as Reason[]), text })),
  proposal: text.optional().describe('An open proposal to merge them'),
});
export type Duplicate = z.infer<typeof duplicate>;

export const duplicates = z
  .object({
    total: count,
    /** How many pairs of each type are waiting. */
    counts: z.record(text, count),
    duplicates: z.array(duplicate),
    next,
  })
  .meta({ id: 'Duplicates' });
export type Duplicates = z.infer<typeof duplicates>;

const dismissal = z.object({
  id: text,
  at: time,
  by: text,
  summary: text,
  entities: z.array(side),
});
export const dismissals = z
  .object({ dismissals: z.array(dismissal), next })
  .meta({ id: 'Dismissals' });
export type Dismissals = z.infer<typeof dismissals>;

export const unconfirmed = z
  .object({ total: count, entities: z.array(side.extend({ qualifier: text })), next })
  .meta({ id: 'Unconfirmed' });
export type Unconfirmed = z.infer<typeof unconfirmed>;
