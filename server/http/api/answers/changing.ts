// What comes of asking for a change, and of working on a draft.
import { z } from 'zod';
import type * as Api from '../../api-types.ts';
import { elementKey, entityType, material, reference, statement } from './entities.ts';
import { linkers, result } from './finding.ts';
import { difference } from './history.ts';
import { count, next, shapeOf, text, texts, time, yesOrNo } from './shape.ts';

export const made = z.object({ change: text }).meta({ id: 'Made' });
export const proposed = z.object({ proposal: text }).meta({ id: 'Proposed' });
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

export const changePreview = shapeOf<Api.ChangePreview>('Preview')(
  z.object({
    preview: z.literal(true),
    needsApproval: text.optional().describe('Why it would become a proposal'),
    changes: count,
    touched: count,
    differences: z.array(difference),
    renames: yesOrNo,
    reach: count.describe('How many other headings would change with it'),
    links: count.describe('How many entities link to what is renamed'),
    reached: count.describe('How many other entities would read differently'),
    samples: z.array(z.object({ id: text, type: entityType, before: text, after: text })),
    clashes: z
      .array(z.object({ element: elementKey, label: text, from: statements, into: statements }))
      .describe('For a merge, the elements whose values cannot both stand'),
    collisions: z
      .array(z.object({ from: result, into: result, heading: text, outcome }))
      .describe('The first of the pairs of works that would come to share a heading'),
    collisionCounts: z.object({ works: count, merged: count, others: count, left: count }),
  }),
);

const named = z.object({ id: text, heading: text });
const conflict = z.object({
  key: text.describe('Names it in the choices that are sent back'),
  entity: named,
  cause: text,
  change: text.optional(),
  statement: z.object({ label: text, now: text.nullable(), reverted: text.nullable() }).optional(),
  forcible: yesOrNo.describe('Whether it can be reverted all the same'),
});

export const problem = shapeOf<Api.Problem>(
  'Problem',
  'RFC 9457',
)(
  z.object({
    type: z.literal('about:blank'),
    title: text,
    status: count,
    detail: text,
    entity: named.optional().describe('The entity that is in the way'),
    change: text.optional().describe('The change that is in the way'),
    claimant: text.optional().describe('The entity that wants a heading which is taken'),
    qualifiers: texts.optional().describe('Qualifiers that would make that heading unique'),
    conflicts: z.array(conflict).optional(),
    conflictCount: count.optional(),
  }),
);

export const openDraft = shapeOf<Api.OpenDraft>('OpenDraft')(
  z.object({
    id: text,
    type: entityType,
    room: text.describe('Its document is at /collab/ROOM, by the y-websocket protocol'),
    published: yesOrNo.describe('Whether its own entity is in the catalog yet'),
  }),
);

export const draftList = shapeOf<Api.DraftList>('Drafts')(
  z.object({
    drafts: z.array(openDraft.extend({ heading: text, authors: texts, editors: texts, at: time })),
    next,
  }),
);

export const editing = shapeOf<Api.Editing>('Editing')(
  z.object({ editors: texts, unpublished: yesOrNo }),
);

export const degression = z.object({
  direction: z.enum(['up', 'down']),
  statement: text.describe('For up, the statement in any one child; for down, the parent’s'),
  except: text.optional().describe('A child that does not get the value'),
});

export const draftPreview = shapeOf<Api.DraftPreview>('DraftPreview')(
  z.object({
    material,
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
    moves: z.array(degression.extend({ entity: text, summary: text, why: text })),
    lacks: z.array(z.object({ task: text, table: text, lacking: texts })),
  }),
);
