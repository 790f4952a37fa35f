// Reading the history.
import { Router } from 'express';
import { z } from 'zod';
import { CHANGE_KINDS } from '../../events/schemas.ts';
import { CATALOG_STREAM, readChanges } from '../../events/store/log.ts';
import { blameOf } from '../../projections/queries/blame.ts';
import { compare } from '../../projections/queries/differences.ts';
import { describeChange, historyOf, REVIEW_STATES } from '../../projections/queries/history.ts';
import { linkersTo } from '../../projections/queries/linkers.ts';
import { numberIn } from '../../projections/queries/paging.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import { originOf } from '../accounts/links.ts';
import { atomFeed } from '../feed.ts';
import type { Services } from '../services.ts';
import { flag, language, paged, period, position, queryOf } from './inputs.ts';

const filters = z.object({
  ...period,
  author: z.string().optional(),
  kind: z.enum(CHANGE_KINDS).optional(),
  batch: z.string().optional(),
  review: z.enum(REVIEW_STATES).optional(),
  under: flag,
});
const historyQuery = paged.extend({ ...filters.shape, counts: flag });
const atomQuery = filters.extend({ entity: z.string().optional() });
const changeQuery = paged.extend({ entity: z.string().optional() });
const feedQuery = paged.extend({ after: position.default(0) });
const blameQuery = language.extend({ at: position.optional() });
const compareQuery = language.extend({
  from: position,
  to: position.default(Number.MAX_SAFE_INTEGER),
});
const linksQuery = paged.extend({
  q: z.string().optional(),
  since: position.optional(),
  until: position.optional(),
});

const FEED_LENGTH = 50;

export function historyRoutes(services: Services): Router {
  const { store, accounts } = services;
  return Router()
    .get('/history', (request, response) => {
      const query = queryOf(historyQuery, request.query);
      response.json(services.read((reader) => historyOf(reader, query), query.lang));
    })
    .get('/history.atom', (request, response) => {
      const query = queryOf(atomQuery, request.query);
      const history = services.read((reader) =>
        historyOf(reader, { ...query, limit: FEED_LENGTH }),
      );
      response
        .type('application/atom+xml')
        .send(atomFeed(history, originOf(services, request), query));
    })
    .get('/entities/:id/history', (request, response) => {
      const query = { ...queryOf(historyQuery, request.query), entity: request.params.id };
      response.json(services.read((reader) => historyOf(reader, query), query.lang));
    })
    .get('/watchlist/history', async (request, response) => {
      const watched = await accounts.watchedBy((await requireAccount(services, request)).name);
      const query = { ...queryOf(historyQuery, request.query), watched };
      response.json(services.read((reader) => historyOf(reader, query), query.lang));
    })
    .get('/entities/:id/blame', ({ params, query }, response) => {
      const { at, lang } = queryOf(blameQuery, query);
      response.json(services.read((reader) => blameOf(reader, params.id, at), lang));
    })
    .get('/entities/:id/difference', ({ params, query }, response) => {
      const { from, to, lang } = queryOf(compareQuery, query);
      response.json(services.read((reader) => compare(reader, params.id, from, to), lang));
    })
    .get('/entities/:id/links', (request, response) => {
      const query = queryOf(linksQuery, request.query);
      response.json(
        services.read((reader) => linkersTo(reader, request.params.id, query), query.lang),
      );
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
    });
}
