// Reading the history, and undoing parts of it.
import { Router, type Request } from 'express';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { CHANGE_KINDS } from '../../events/schemas.ts';
import { CATALOG_STREAM, readChanges } from '../../events/store/log.ts';
import { describeChange, historyOf, missingChange } from '../../projections/queries/history.ts';
import { numberIn } from '../../projections/queries/paging.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import { hasRole, type Account } from '../accounts/roster.ts';
import type { Services } from '../services.ts';
import type { Revert } from '../writer/reverts.ts';
import { bodyOf, flag, paged, position, queryOf, summary } from './inputs.ts';

const historyQuery = paged.extend({
  author: z.string().optional(),
  kind: z.enum(CHANGE_KINDS).optional(),
  batch: z.string().optional(),
});
const changeQuery = paged.extend({ entity: z.string().optional() });
const feedQuery = paged.extend({ after: position.default(0) });
const revertQuery = z.object({ preview: flag });
const revertBody = z.object({ summary });

function revertIn(request: Request<{ id: string }>, account: Account): Revert {
  const { preview = false } = queryOf(revertQuery, request.query);
  const why = preview ? { summary: '' } : bodyOf(revertBody, request.body);
  return { id: request.params.id, preview, credit: { authors: [account.name], ...why } };
}

export function historyRoutes(services: Services): Router {
  const { store, writer } = services;
  return Router()
    .get('/history', (request, response) => {
      const query = queryOf(historyQuery, request.query);
      response.json(services.read((reader) => historyOf(reader, query), query.lang));
    })
    .get('/entities/:id/history', (request, response) => {
      const query = { ...queryOf(historyQuery, request.query), entity: request.params.id };
      response.json(services.read((reader) => historyOf(reader, query), query.lang));
    })
    .get('/changes', async (request, response) => {
      const { after, cursor, limit } = queryOf(feedQuery, request.query);
      const logged = await readChanges(store, numberIn(cursor) ?? after, limit);
      const last = logged.at(-1)?.position ?? Infinity;
      response.json({
        changes: logged.map(({ change, ...chain }) => ({ ...chain, ...change })),
        next: last < (await store.head(CATALOG_STREAM)) ? String(last) : null,
      });
    })
    .get('/changes/:id', (request, response) => {
      const query = queryOf(changeQuery, request.query);
      const { id } = request.params;
      response.json(services.read((reader) => describeChange(reader, id, query), query.lang));
    })
    .post('/changes/:id/revert', async (request, response) => {
      const account = await requireAccount(services, request);
      const change = services.read((reader) => reader.change(request.params.id)) ?? missingChange();
      if (!hasRole(account, 'reviewer') && !change.authors.includes(account.name)) {
        throw new Refusal(
          'forbidden',
          'Reverting someone else’s change takes a reviewer’s account.',
        );
      }
      response.json(await writer.run('revertChange', revertIn(request, account)));
    })
    .post('/batches/:id/revert', async (request, response) => {
      const account = await requireAccount(services, request, 'reviewer');
      response.json(await writer.run('revertBatch', revertIn(request, account)));
    });
}
