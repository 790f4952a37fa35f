// The entities that an account follows. Only that account can see which.
import { Router, type Request } from 'express';
import { survivorOf } from '../../events/merged.ts';
import { lastKnown } from '../../projections/queries/history.ts';
import { pageOf } from '../../projections/queries/paging.ts';
import { compareText } from '../../rules/entity.ts';
import { filingKey } from '../../rules/filing.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Watchlist } from '../api-types.ts';
import type { Services } from '../services.ts';
import { paged, queryOf } from './inputs.ts';

export function watchlistRoutes(services: Services): Router {
  const { accounts } = services;
  /** Whoever watched an entity that has been merged away now watches its survivor. */
  async function watching(request: Request<{ id: string }>) {
    const { name } = await requireAccount(services, request);
    const all = await accounts.watchedBy(name);
    const ids = services.read((reader) =>
      all.filter((id) => survivorOf(reader, id) === survivorOf(reader, request.params.id)),
    );
    return { name, ids };
  }

  return Router()
    .get('/watchlist', async (request, response) => {
      const ids = await accounts.watchedBy((await requireAccount(services, request)).name);
      const query = queryOf(paged, request.query);
      const all = services.read(
        (reader) => ids.flatMap((id) => lastKnown(reader, id) ?? []),
        query.lang,
      );
      const entities = [...new Map(all.map((one) => [one.id, one])).values()].sort((a, b) =>
        compareText(filingKey(a.heading), filingKey(b.heading)),
      );
      const { items, next } = pageOf(entities, query);
      response.json({ entities: items, next } satisfies Watchlist);
    })
    .get('/entities/:id/watch', async (request, response) => {
      response.json({ watched: (await watching(request)).ids.length > 0 });
    })
    .put('/entities/:id/watch', async (request, response) => {
      const { name } = await requireAccount(services, request);
      await accounts.watch(
        name,
        services.read((reader) => reader.required(request.params.id).id),
      );
      response.status(204).end();
    })
    .delete('/entities/:id/watch', async (request, response) => {
      const { name, ids } = await watching(request);
      await accounts.unwatch(name, ids);
      response.status(204).end();
    });
}
