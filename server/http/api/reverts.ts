// Undoing one change, a batch, or all that an account did in a period.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { resolutionSchema, type Resolution } from '../../../events/schemas/requests.ts';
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
      run: ({ params: { id }, body, ...call }) =>
        writer.run('revertBatch', { id, ...reverting(call, body) }),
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
