// Undoing one change, a batch, or any selection from the history.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { CHANGE_KINDS } from '../../../events/schemas/events.ts';
import { resolutionSchema, type Resolution } from '../../../events/schemas/requests.ts';
import { reviewState } from '../../../projections/answers/history.ts';
import { missingChange } from '../../../projections/queries/history.ts';
import { linkedDuringMerge } from '../../../projections/queries/linkers.ts';
import { hasRole } from '../../accounts/roles.ts';
import type { Services } from '../context/services.ts';
import { batchMade, reverted } from '../../writer/answers.ts';
import { CHANGE, trustOf, type Requester } from './change-requests.ts';
import { period } from './inputs.ts';
import { route, type Route } from './route.ts';

const resolutionBody = resolutionSchema.prefault({});
const accountBody = z.object({ author: z.string().min(1), ...period, ...resolutionSchema.shape });

const ids = z.array(z.string()).max(1000).optional();
const selectors = z.strictObject({
  changes: ids.describe('These changes, together with those of `batches`'),
  batches: ids,
  after: z.string().optional().describe('The id of a change, for all that came after it'),
  author: z.string().min(1).optional(),
  kind: z.enum(CHANGE_KINDS).optional(),
  batch: z.string().min(1).optional(),
  review: reviewState.optional(),
  entity: z.string().optional().describe('The changes in this entity’s history'),
  under: z.boolean().optional(),
  ...period,
});
const selectionBody = selectors
  .extend(resolutionSchema.shape)
  .refine(
    (body) => Object.keys(body).some((name) => name in selectors.shape && name !== 'under'),
    'Say which changes are to be reverted',
  );

/** Many changes are reverted at once, as a batch, or not at all. */
const MANY = { role: 'reviewer', logs: true, previews: true, answer: batchMade } as const;

export function revertRoutes(services: Services): Route[] {
  const { writer } = services;
  const reverting = ({ account, credit, preview }: Requester, resolution: Resolution) => ({
    credit,
    preview,
    resolution,
    trust: trustOf(services, account),
  });

  return [
    route('POST /changes/:id/revert', {
      ...CHANGE,
      id: 'revertChange',
      summary: 'Undo a change. Someone else’s takes a reviewer',
      guard({ account, params }) {
        const { authors } = services.read((reader) => reader.change(params.id)) ?? missingChange();
        if (hasRole(account, 'reviewer') || authors.includes(account.name)) return;
        throw new Refusal(
          'forbidden',
          'Reverting someone else’s change takes a reviewer’s account.',
        );
      },
      body: resolutionBody,
      answer: reverted,
      async run({ params: { id }, body, ...call }) {
        const result = await writer.run('revertChange', { id, ...reverting(call, body) });
        const made = 'change' in result ? result.change : undefined;
        if (made === undefined) return result;
        return {
          change: made,
          linkedSince: services.read((reader) => linkedDuringMerge(reader, made)),
        };
      },
    }),
    route('POST /batches/:id/revert', {
      ...MANY,
      id: 'revertBatch',
      summary: 'Undo a batch, such as an import',
      body: resolutionBody,
      async run({ params: { id }, body, ...call }) {
        if (!call.preview) await services.batches.stop(id);
        return writer.run('revertBatch', { id, ...reverting(call, body) });
      },
    }),
    route('POST /bulk-reverts', {
      ...MANY,
      id: 'revertSelection',
      summary: 'Undo the changes that meet all that is given, as the history would list them',
      body: selectionBody,
      run: ({ body: { choices, keepLater, qualifiers, ...selection }, ...call }) =>
        writer.run('revertSelection', {
          selection,
          ...reverting(call, { choices, keepLater, qualifiers }),
        }),
    }),
    route('POST /reverts', {
      ...MANY,
      id: 'revertAccount',
      summary: 'Undo all that an account did in a period',
      body: accountBody,
      run: ({ body: { author, since, until, ...resolution }, ...call }) =>
        writer.run('revertAccount', { author, since, until, ...reverting(call, resolution) }),
    }),
  ];
}
