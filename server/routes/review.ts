// Accepting changes, and approving or declining proposals.
import { Router, type RequestHandler } from 'express';
import { z } from 'zod';
import { PROPOSAL_STATES, proposalOf, proposalsOf } from '../../projections/queries/proposals.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Services } from '../services.ts';
import { bodyOf, paged, queryOf, summary } from './inputs.ts';
import { actorOf } from './repeats.ts';

const proposalsQuery = paged.extend({
  state: z.enum(PROPOSAL_STATES).optional(),
  entity: z.string().optional(),
});
const declineBody = z.object({ summary });

export function reviewRoutes(services: Services): Router {
  const { writer } = services;
  const accept =
    (of: 'change' | 'batch'): RequestHandler<{ id: string }> =>
    async (request, response) => {
      const by = await actorOf(services, request, 'reviewer');
      response.json(await writer.run('accept', { by, id: request.params.id, of }));
    };

  return Router()
    .post('/changes/:id/accept', accept('change'))
    .post('/batches/:id/accept', accept('batch'))
    .get('/proposals', (request, response) => {
      const query = queryOf(proposalsQuery, request.query);
      response.json(services.read((reader) => proposalsOf(reader, query), query.lang));
    })
    .get('/proposals/:id', ({ params }, response) => {
      response.json(services.read((reader) => proposalOf(reader, params.id)));
    })
    .get('/proposals/:id/preview', async (http, response) => {
      await requireAccount(services, http);
      response.json(await writer.run('previewProposal', http.params.id));
    })
    .post('/proposals/:id/approve', async (request, response) => {
      const by = await actorOf(services, request, 'reviewer');
      response.json(await writer.run('approve', { by, id: request.params.id }));
    })
    .post('/proposals/:id/decline', async (request, response) => {
      const by = await actorOf(services, request);
      const input = { by, id: request.params.id, ...bodyOf(declineBody, request.body) };
      response.json(await writer.run('decline', input));
    });
}
