// What the API says of drafts.
import { z } from 'zod';
import { statementSchema } from '../../events/schemas/events.ts';
import { entityType } from '../../projections/answers/entities.ts';
import { next, text, texts, time, yesOrNo } from '../../projections/answers/fields.ts';

export const openDraft = z
  .object({
    id: text,
    type: entityType,
    room: text.describe('Its document is at /collab/ROOM, by the y-websocket protocol'),
    published: yesOrNo.describe('Whether its own entity is in the catalog yet'),
  })
  .meta({ id: 'OpenDraft' });
export type OpenDraft = z.infer<typeof openDraft>;

export const draftList = z
  .object({
    drafts: z.array(openDraft.extend({ heading: text, authors: texts, editors: texts, at: time })),
    next,
  })
  .meta({ id: 'Drafts' });
export type DraftList = z.infer<typeof draftList>;

/** `editors` are the accounts that have the draft open now. */
export const editing = z.object({ editors: texts, unpublished: yesOrNo }).meta({ id: 'Editing' });
export type Editing = z.infer<typeof editing>;

export const draftedHeading = z.object({
  target: text.describe('The id to link to'),
  heading: text,
  entities: z
    .array(
      z.object({ id: text, type: entityType, heading: text, statements: z.array(statementSchema) }),
    )
    .describe('Those that the catalog lacks, to be added to the draft'),
});
export type DraftedHeading = z.infer<typeof draftedHeading>;
