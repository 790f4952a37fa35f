// The history, and its review.
import { z } from 'zod';
import { requestSchema } from '../../../../events/schemas/requests.ts';
import { changeSchema, eventSchema, statementSchema } from '../../../../events/schemas/events.ts';
import { REVIEW_STATES } from '../../../../projections/queries/history.ts';
import { PROPOSAL_STATES } from '../../../../projections/queries/proposals.ts';
import type * as Api from '../../api-types.ts';
import { credit, entityType, reference, statement } from './entities.ts';
import { count, next, shapeOf, text, time, yesOrNo } from './shape.ts';

// What the log holds is described by the schemas that it is read with.
statementSchema.register(z.globalRegistry, { id: 'LoggedStatement' });
requestSchema.register(z.globalRegistry, { id: 'ChangeRequest' });
eventSchema.register(z.globalRegistry, { id: 'Event' });

export const log = z
  .object({ changes: z.array(changeSchema.extend({ position: count, hash: text })), next })
  .meta({ id: 'Log' });

const renamed = z.array(reference.extend({ was: text.optional() }));

const entry = shapeOf<Api.HistoryEntry>('HistoryEntry')(
  credit.extend({
    kind: changeSchema.shape.kind,
    batch: text.optional(),
    batchSize: count.optional(),
    reverts: text.optional(),
    revertedBy: text.optional(),
    proposal: text.optional(),
    review: z.enum(REVIEW_STATES),
    acceptedBy: text.optional(),
    approvedBy: text.optional().describe('The reviewer on whose word it was made'),
    comments: count,
    touched: count,
    entities: renamed.describe('The first of the entities that it touched'),
    through: renamed.optional().describe('The linked headings by which it reached the entity'),
  }),
);

export const history = shapeOf<Api.History>('History')(
  z.object({
    entity: reference.optional(),
    changes: z.array(entry),
    next,
    total: count.optional(),
  }),
);

export const difference = shapeOf<Api.Difference>('Difference')(
  z.object({
    id: text,
    type: entityType,
    exists: yesOrNo.describe('Whether the entity is in the catalog today'),
    before: text.nullable().describe('Its heading, or null where it did not exist'),
    after: text.nullable(),
    statements: z.array(z.object({ before: statement.optional(), after: statement.optional() })),
    mergedInto: reference.optional(),
    partedFrom: reference.optional(),
    mergedAt: count.optional(),
    protected: yesOrNo.optional(),
  }),
);

export const comparison = shapeOf<Api.Comparison>('Comparison')(
  difference.extend({ from: credit.optional(), to: credit.optional() }),
);

export const change = shapeOf<Api.ChangeAnswer>('Change')(
  entry.extend({ differences: z.array(difference), next }),
);

export const blame = shapeOf<Api.Blame>('Blame')(
  reference.extend({ statements: z.array(statement.extend({ change: credit })) }),
);

const comment = z.object({
  id: text,
  position: count,
  at: time,
  author: text,
  text: text.nullable().describe('Null once it has been withdrawn'),
  topic: z.object({ id: text, kind: z.enum(['entity', 'change', 'proposal']), title: text }),
});
export const comments = shapeOf<Api.Comments>('Comments')(
  z.object({ total: count, comments: z.array(comment), next }),
);

const listed = credit.extend({
  action: z.enum(requestSchema.options.map(({ shape }) => shape.action.value)),
  reason: text.describe('Why it could not be made at once'),
  entities: z.array(reference),
  state: z.enum(PROPOSAL_STATES),
  outcome: z
    .object({ by: text, at: time, change: text.optional(), summary: text.optional() })
    .optional(),
});
export const proposals = shapeOf<Api.Proposals>('Proposals')(
  z.object({ total: count, proposals: z.array(listed), next }),
);
export const proposal = shapeOf<Api.ProposalAnswer>('Proposal')(
  listed.extend({ request: requestSchema, differences: z.array(difference) }),
);
