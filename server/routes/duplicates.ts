// The duplicates queue, and the changes that put a grouping right. Accepting a pair is a merge.
import { Router } from 'express';
import { z } from 'zod';
import { separationSchema } from '../../events/requests.ts';
import { dismissedPairs, duplicatesOf, unconfirmed } from '../../projections/queries/duplicates.ts';
import { DUPLICATE_KINDS } from '../../projections/views/likeness.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import { creditTo } from '../catalog.ts';
import type { Services } from '../services.ts';
import { answer, ask } from './asking.ts';
import { bodyOf, paged, queryOf, summary } from './inputs.ts';
import { actorOf } from './repeats.ts';

const duplicatesQuery = paged.extend({ type: z.enum(DUPLICATE_KINDS).optional() });
const dismissalBody = z.object({
  entities: z.tuple([z.string(), z.string()]),
  summary: summary.default('Not duplicates'),
});
const separationBody = separationSchema.omit({ entity: true });

export function duplicateRoutes(services: Services): Router {
  const { writer } = services;
  return Router()
    .get('/duplicates', (request, response) => {
      const query = queryOf(duplicatesQuery, request.query);
      response.json(services.read((reader) => duplicatesOf(reader, query), query.lang));
    })
    .get('/duplicates/qualifiers', (request, response) => {
      const query = queryOf(paged, request.query);
      response.json(services.read((reader) => unconfirmed(reader, query), query.lang));
    })
    .get('/duplicates/dismissals', (request, response) => {
      const query = queryOf(paged, request.query);
      response.json(services.read((reader) => dismissedPairs(reader, query), query.lang));
    })
    .post('/duplicates/dismissals', async (request, response) => {
      const by = await actorOf(services, request, 'reviewer');
      const { entities, summary } = bodyOf(dismissalBody, request.body);
      response.json(await writer.run('dismiss', { entities, credit: creditTo(by, summary) }));
    })
    .delete('/duplicates/dismissals/:id', async (request, response) => {
      const by = await actorOf(services, request, 'reviewer');
      const credit = creditTo(by, 'Withdraw a dismissal');
      response.json(await writer.run('reopen', { id: request.params.id, credit }));
    })
    .post('/entities/:id/confirmation', async (request, response) => {
      const account = await requireAccount(services, request);
      const asked = { action: 'confirm', entity: request.params.id } as const;
      answer(response, await ask(services, request, account, asked));
    })
    .post('/entities/:id/separation', async (request, response) => {
      const account = await requireAccount(services, request);
      const body = bodyOf(separationBody, request.body);
      const asked = { action: 'separate', entity: request.params.id, ...body } as const;
      answer(response, await ask(services, request, account, asked));
    });
}
