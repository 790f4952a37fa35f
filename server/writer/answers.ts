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
import { typeCount, warning } from '../../projections/answers/batches.ts';
import { difference } from '../../projections/answers/history.ts';
import { linkers, result } from '../../projections/answers/lists.ts';

export const made = z.object({ change: text }).meta({ id: 'Made' });
export const proposed = z.object({ proposal: text }).meta({ id: 'Proposed' });

/** The change that a write made, or the proposal that it became. */
export type Written =
  | (z.infer<typeof made> & { batch?: string | undefined; proposal?: never })
  | (z.infer<typeof proposed> & { change?: never; batch?: never });

export const amended = made.extend({
  created: texts.describe('The ids of the new entities, in the order in which they were sent'),
});
export const madeInSteps = made.extend({
  batch: text.optional().describe('Given where the request may have taken several changes'),
});
export const proposalDecisions = z
  .object({
    decided: z.array(madeInSteps.extend({ proposal: text })),
    refused: z.array(z.object({ proposal: text, detail: text })),
  })
  .meta({ id: 'ProposalDecisions' });
export type ProposalDecisions = z.infer<typeof proposalDecisions>;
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
    gains: z
      .array(
        z.object({ survivor: reference, label: text, statement, doubtful: yesOrNo, kept: yesOrNo }),
      )
      .describe('For a merge, the first of the statements that its survivors would gain'),
    deletes: z
      .array(typeCount.extend({ examples: texts }))
      .describe('The entities that it would delete, by type'),
    withdraws: count.describe('How many imported records would leave the catalog'),
    imports: texts.optional().describe('For a revert, the summaries of the imports that it undoes'),
    bulk: z
      .object({
        selected: count,
        changed: count,
        refused: count.describe('How many cannot be done. The rest already read that way'),
        warnings: z.array(warning).describe('The first of those that cannot be done, and why'),
      })
      .optional()
      .describe('For a bulk edit, or many merges'),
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
