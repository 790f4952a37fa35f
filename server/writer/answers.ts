// What the API answers to a write, or to its preview.
import { z } from 'zod';
import { degression } from '../../events/schemas/degression.ts';
import {
  elementKey,
  entityType,
  material,
  reference,
  statement,
} from '../../projections/answers/entities.ts';
import { count, text, texts, yesOrNo } from '../../projections/answers/fields.ts';
import { difference } from '../../projections/answers/history.ts';
import { linkers, result } from '../../projections/answers/lists.ts';

export const made = z.object({ change: text }).meta({ id: 'Made' });
export const proposed = z.object({ proposal: text }).meta({ id: 'Proposed' });

/** The change that a write made, or the proposal that it became. */
export type Written =
  (z.infer<typeof made> & { proposal?: never }) | (z.infer<typeof proposed> & { change?: never });

export const amended = made.extend({
  created: texts.describe('The ids of the new entities, in the order in which they were sent'),
});
export const batchMade = made.extend({ batch: text });
export const reverted = made.extend({
  linkedSince: linkers.shape.links
    .optional()
    .describe('For a merge, the links made while it stood'),
});

const statements = z.array(statement);
const outcome = z.enum(['merged', 'qualified', 'left']);

export const changePreview = z
  .object({
    preview: z.literal(true),
    needsApproval: text.optional().describe('Why it would become a proposal'),
    /** How many changes it is, and how many entities it touches. */
    changes: count,
    touched: count,
    /** What would become of those entities, or of the first of them. */
    differences: z.array(difference),
    /** Whether it changes a work's, name's or subject's own part of its heading. */
    renames: yesOrNo,
    reach: count.describe('How many other headings would change with it'),
    links: count.describe('How many entities link to what is renamed'),
    reached: count.describe('How many other entities would read differently'),
    /** The first of the other headings. */
    samples: z.array(z.object({ id: text, type: entityType, before: text, after: text })),
    clashes: z
      .array(z.object({ element: elementKey, label: text, from: statements, into: statements }))
      .describe('For a merge, the elements whose values cannot both stand'),
    collisions: z
      .array(z.object({ from: result, into: result, heading: text, outcome }))
      .describe('The first of the pairs of works that would come to share a heading'),
    /** Pairs of works, those of them that merge, other pairs, and pairs that do not fit the change. */
    collisionCounts: z.object({ works: count, merged: count, others: count, left: count }),
  })
  .meta({ id: 'Preview' });
export type ChangePreview = z.infer<typeof changePreview>;

/** A value that could move between two levels, as the request that would move it. */
const move = degression.extend({ summary: text, why: text });
export type Move = z.infer<typeof move>;

/** A work whose heading has an error that the draft corrects in a title below it. */
const correction = z.object({ entity: text, heading: text, title: text });
export type Correction = z.infer<typeof correction>;

export const draftPreview = z
  .object({
    material,
    /** The heading that each entity of the draft would have, and of each that it links to. */
    headings: z.record(text, text),
    isbd: texts,
    entities: z.array(
      z.object({
        id: text,
        type: entityType,
        changed: yesOrNo,
        duplicates: z.array(reference),
        advice: texts,
      }),
    ),
    moves: z.array(move),
    corrections: z.array(correction),
    lacks: z.array(z.object({ task: text, table: text, lacking: texts })),
  })
  .meta({ id: 'DraftPreview' });
export type DraftPreview = z.infer<typeof draftPreview>;
