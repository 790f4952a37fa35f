// Accepting changes, and approving or declining proposals.
import { z } from 'zod';
import { proposalOf, proposalsOf } from '../../../projections/queries/proposals.ts';
import { withSuppression } from '../../../projections/queries/suppressions.ts';
import type { Services } from '../context/services.ts';
import { changePreview } from '../../writer/answers.ts';
import { proposal, proposals, proposalState } from '../../../projections/answers/history.ts';
import { NOTE } from './change-requests.ts';
import { paged, summary } from './inputs.ts';
import { route, type Route } from './route.ts';

const proposalsQuery = paged.extend({
  state: proposalState.optional(),
  entity: z.string().optional(),
});

export function reviewRoutes(services: Services): Route[] {
  const { writer } = services;
  return [
    route('POST /changes/:id/accept', {
      ...NOTE,
      id: 'acceptChange',
      summary: 'Take a change out of the review queue',
      role: 'reviewer',
      run: ({ account, params }) =>
        writer.run('accept', { by: account, id: params.id, of: 'change' }),
    }),
    route('POST /batches/:id/accept', {
      ...NOTE,
      id: 'acceptBatch',
      summary: 'Take a batch out of the review queue',
      role: 'reviewer',
      run: ({ account, params }) =>
        writer.run('accept', { by: account, id: params.id, of: 'batch' }),
    }),
    route('GET /proposals', {
      id: 'listProposals',
      summary: 'Changes that have needed approval',
      query: proposalsQuery,
      answer: proposals,
      run: ({ query, read }) =>
        read((reader) => {
          const page = proposalsOf(reader, query);
          return { ...page, proposals: page.proposals.map((one) => withSuppression(reader, one)) };
        }, query.lang),
    }),
    route('GET /proposals/:id', {
      id: 'getProposal',
      summary: 'A proposal, with its request and what that came to when it was made',
      answer: proposal,
      run: ({ params, read }) =>
        read((reader) => withSuppression(reader, proposalOf(reader, params.id))),
    }),
    route('GET /proposals/:id/preview', {
      id: 'previewProposal',
      summary: 'What approving a proposal would now do',
      role: 'cataloger',
      answer: changePreview,
      run: ({ params }) => writer.run('previewProposal', params.id),
    }),
    route('POST /proposals/:id/approve', {
      ...NOTE,
      id: 'approveProposal',
      summary: 'Make the change that was proposed',
      role: 'reviewer',
      run: ({ account, params }) => writer.run('approve', { by: account, id: params.id }),
    }),
    route('POST /proposals/:id/decline', {
      ...NOTE,
      id: 'declineProposal',
      summary: 'Withdraw your own proposal. Declining someone else’s takes a reviewer',
      body: z.object({ summary }),
      run: ({ account, params, body }) =>
        writer.run('decline', { by: account, id: params.id, ...body }),
    }),
  ];
}
