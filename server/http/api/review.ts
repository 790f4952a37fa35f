// Accepting changes, and approving or declining proposals.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { proposalOf, proposalsOf } from '../../../projections/queries/proposals.ts';
import { withSuppression } from '../../../projections/queries/suppressions.ts';
import type { Services } from '../context/services.ts';
import type { Actor } from '../../accounts/actor.ts';
import { changePreview, madeInSteps, proposalDecisions } from '../../writer/answers.ts';
import type { ProposalDecisions } from '../../writer/answers.ts';
import { proposal, proposals, proposalState } from '../../../projections/answers/history.ts';
import { NOTE } from './change-requests.ts';
import { flag, paged, summary } from './inputs.ts';
import { route, type Route } from './route.ts';

const proposalsQuery = paged.extend({
  state: proposalState.optional(),
  entity: z.string().optional(),
  authority: flag.describe(
    'Only those that authority records raised, or with false only the others',
  ),
  batch: z.string().optional().describe('Only those that this import raised'),
});

const decisionsBody = z.strictObject({
  proposals: z.array(z.string()).min(1).max(200),
  decision: z.enum(['approve', 'decline']),
  summary: summary.optional().describe('The reason for declining'),
});

export function reviewRoutes(services: Services): Route[] {
  const { writer, batches } = services;

  async function approve(by: Actor, id: string): Promise<z.infer<typeof madeInSteps>> {
    const made = await writer.run('approve', { by, id });
    if (made.batch) await batches.run(made.batch);
    return made;
  }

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
      answer: madeInSteps,
      run: ({ account, params }) => approve(account, params.id),
    }),
    route('POST /proposal-decisions', {
      id: 'decideProposals',
      summary:
        'Approve or decline many proposals. One that cannot be is passed over, with the cause',
      role: 'reviewer',
      body: decisionsBody,
      answer: proposalDecisions,
      async run({
        account: by,
        body: { proposals: ids, decision, summary = 'Declined with others' },
      }) {
        const answer: ProposalDecisions = { decided: [], refused: [] };
        for (const id of new Set(ids)) {
          try {
            const made = await (decision === 'approve'
              ? approve(by, id)
              : writer.run('decline', { by, id, summary }));
            answer.decided.push({ proposal: id, ...made });
          } catch (error) {
            if (!(error instanceof Refusal) || error.kind === 'unavailable') throw error;
            answer.refused.push({ proposal: id, detail: error.message });
          }
        }
        return answer;
      },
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
