// The history, and its review.
import { z } from 'zod';
import { changeSchema, eventSchema, statementSchema } from '../../events/schemas/events.ts';
import { requestSchema } from '../../events/schemas/requests.ts';
import { NOTIFICATION_KINDS } from '../views/notifications.ts';
import { credit, entityType, reference, statement } from './entities.ts';
import { count, next, text, time, yesOrNo } from './fields.ts';
import { suppression } from './privacy.ts';

export const reviewState = z.enum(['unreviewed', 'accepted', 'reverted']);
export const proposalState = z.enum(['open', 'approved', 'declined']);

// What the log holds is described by the schemas that it is read with.
statementSchema.register(z.globalRegistry, { id: 'LoggedStatement' });
requestSchema.register(z.globalRegistry, { id: 'ChangeRequest' });
eventSchema.register(z.globalRegistry, { id: 'Event' });

const redacted = yesOrNo
  .optional()
  .describe('Some of it is hidden from this caller, so its hash cannot be checked');

export const log = z
  .object({
    changes: z.array(changeSchema.extend({ position: count, hash: text, redacted })),
    next,
  })
  .meta({ id: 'Log' });

/** An entity under the heading that a change gave it, with the one that it had. */
const renamed = reference.extend({ was: text.optional() });
export type Renamed = z.infer<typeof renamed>;

const entry = credit
  .extend({
    kind: changeSchema.shape.kind,
    undoesJoin: changeSchema.shape.undoesJoin,
    effect: z
      .enum(['creation', 'deletion'])
      .optional()
      .describe('For an edit that is chiefly one of these'),
    batch: text.optional(),
    batchSize: count.optional(),
    unfinished: yesOrNo.optional().describe('Whether its batch has steps left to take'),
    wholeBatch: yesOrNo.optional().describe('Whether it stands in this list for all of its batch'),
    /** The change that this one undoes. */
    reverts: text.optional(),
    /** The change that now undoes this one. */
    revertedBy: text.optional(),
    /** The proposal that it carries out. */
    proposal: text.optional(),
    review: reviewState,
    /** The reviewer who accepted or approved it. */
    acceptedBy: text.optional(),
    approvedBy: text.optional().describe('The reviewer on whose word it was made'),
    suppression: suppression.optional(),
    comments: count,
    /** How many entities it touched. */
    touched: count,
    entities: z.array(renamed).describe('The first of the entities that it touched'),
    through: z
      .array(renamed)
      .optional()
      .describe('The linked headings by which it reached the entity'),
  })
  .meta({ id: 'HistoryEntry' });
export type HistoryEntry = z.infer<typeof entry>;

export const history = z
  .object({
    entity: reference.optional(),
    changes: z.array(entry),
    next,
    total: count.optional(),
  })
  .meta({ id: 'History' });
export type History = z.infer<typeof history>;

export const difference = z
  .object({
    id: text,
    type: entityType,
    exists: yesOrNo.describe('Whether the entity is in the catalog today'),
    before: text.nullable().describe('Its heading, or null where it did not exist'),
    after: text.nullable(),
    statements: z.array(z.object({ before: statement.optional(), after: statement.optional() })),
    mergedInto: reference.optional(),
    reason: text.optional().describe('Why an import or a regrouping merged it. Continues “by”'),
    /** The survivor that it came back from. `mergedAt` is the position of that merge. */
    partedFrom: reference.optional(),
    mergedAt: count.optional(),
    /** Whether its heading is protected afterwards, if that changed. */
    protected: yesOrNo.optional(),
  })
  .meta({ id: 'Difference' });
export type Difference = z.infer<typeof difference>;

/** With the last change that had been made on each side. */
export const comparison = difference
  .extend({ from: credit.optional(), to: credit.optional() })
  .meta({ id: 'Comparison' });
export type Comparison = z.infer<typeof comparison>;

export const change = entry
  .extend({ differences: z.array(difference), next })
  .meta({ id: 'Change' });
export type ChangeAnswer = z.infer<typeof change>;

export const blame = reference
  .extend({ statements: z.array(statement.extend({ change: credit })) })
  .meta({ id: 'Blame' });
export type Blame = z.infer<typeof blame>;

const comment = z.object({
  id: text,
  position: count,
  at: time,
  author: text,
  text: text.nullable().describe('Null once it has been withdrawn'),
  suppression: suppression.optional(),
  topic: z.object({ id: text, kind: z.enum(['entity', 'change', 'proposal']), title: text }),
});
export type Comment = z.infer<typeof comment>;

export const comments = z
  .object({ total: count, comments: z.array(comment), next })
  .meta({ id: 'Comments' });
export type Comments = z.infer<typeof comments>;

const listed = credit.extend({
  action: z.enum(requestSchema.options.map(({ shape }) => shape.action.value)),
  reason: text.describe('Why it could not be made at once'),
  /** What it is about, under the headings of that time. */
  entities: z.array(reference),
  state: proposalState,
  authority: z
    .object({ batch: text, reach: count.describe('How many other entities it reached then') })
    .optional()
    .describe('For one that an authority record raised, the import that brought that'),
  suppression: suppression.optional(),
  /** Who closed it, with the change that was made or the reason for declining. */
  outcome: z
    .object({ by: text, at: time, change: text.optional(), summary: text.optional() })
    .optional(),
});
export type Proposal = z.infer<typeof listed>;

export const proposals = z
  .object({ total: count, proposals: z.array(listed), next })
  .meta({ id: 'Proposals' });
export type Proposals = z.infer<typeof proposals>;

/** `differences` are the first of what it would have done when it was proposed. */
export const proposal = listed
  .extend({ request: requestSchema, differences: z.array(difference) })
  .meta({ id: 'Proposal' });
export type ProposalAnswer = z.infer<typeof proposal>;

const notification = z.object({
  kind: z.enum(NOTIFICATION_KINDS),
  position: count,
  at: time,
  by: text,
  unread: yesOrNo,
  /** The account's own change or proposal. */
  topic: z.object({ id: text, summary: text, proposal: yesOrNo }),
  text: text.optional().describe('The comment, or the reason given'),
  change: text.optional().describe('The revert, or the change that was approved'),
  batch: text.optional().describe('The batch of that change'),
});

export const notifications = z
  .object({ unread: count, notifications: z.array(notification), next })
  .meta({ id: 'Notifications' });
export type Notifications = z.infer<typeof notifications>;
