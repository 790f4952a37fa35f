import { z } from 'zod';

const text = z.string();
const named = z.object({ id: text, heading: text });

/** Later work that a revert would undo, and about which a person must decide. */
const conflict = z.object({
  key: text.describe('Names it in the choices that are sent back'),
  entity: named,
  /** What has happened to the entity, as words that follow its heading. */
  cause: text,
  /** The id of the change that did that. */
  change: text.optional(),
  /** For one statement: its label, what it says now, and what the revert would make it say. */
  statement: z.object({ label: text, now: text.nullable(), reverted: text.nullable() }).optional(),
  forcible: z.boolean().describe('Whether it can be reverted all the same'),
});
export type Conflict = z.infer<typeof conflict>;

/** What else a person needs in order to resolve a refusal. */
export const refusalDetails = z.object({
  entity: named.optional().describe('The entity that is in the way'),
  change: text.optional().describe('The change that is in the way'),
  claimant: text.optional().describe('The entity that wants a heading which is taken'),
  qualifiers: z.array(text).optional().describe('Qualifiers that would make that heading unique'),
  /** The first of the conflicts that a revert meets, and how many there are. */
  conflicts: z.array(conflict).optional(),
  conflictCount: z.int().optional(),
});
export type RefusalDetails = z.infer<typeof refusalDetails>;
