// The entities that an account follows. Only that account can see which.
import { z } from 'zod';
import { survivorOf } from '../../../events/state/merged.ts';
import { lastKnown } from '../../../projections/queries/history.ts';
import { pageOf } from '../../../projections/queries/paging.ts';
import { compareText } from '../../../rules/entity.ts';
import { filingKey } from '../../../rules/text/filing.ts';
import type { Services } from '../context/services.ts';
import { watchlist } from '../../../projections/answers/lists.ts';
import { paged } from './inputs.ts';
import { route, type Route } from './route.ts';

export function watchlistRoutes(services: Services): Route[] {
  const { accounts } = services;
  /** Whoever watched an entity that has been merged away now watches its survivor. */
  async function watchedAs(name: string, entity: string): Promise<string[]> {
    const all = await accounts.watchedBy(name);
    return services.read((reader) =>
      all.filter((id) => survivorOf(reader, id) === survivorOf(reader, entity)),
    );
  }

  return [
    route('GET /watchlist', {
      id: 'getWatchlist',
      summary: 'The entities that you watch',
      role: 'cataloger',
      query: paged,
      answer: watchlist,
      async run({ account, query }) {
        const ids = await accounts.watchedBy(account.name);
        const all = services.read(
          (reader) => ids.flatMap((id) => lastKnown(reader, id) ?? []),
          query.lang,
        );
        const entities = [...new Map(all.map((one) => [one.id, one])).values()].sort((a, b) =>
          compareText(filingKey(a.heading), filingKey(b.heading)),
        );
        const { items, next } = pageOf(entities, query);
        return { entities: items, next };
      },
    }),
    route('GET /entities/:id/watch', {
      id: 'isWatched',
      summary: 'Whether you watch an entity',
      role: 'cataloger',
      answer: z.object({ watched: z.boolean() }),
      run: async ({ account, params }) => ({
        watched: (await watchedAs(account.name, params.id)).length > 0,
      }),
    }),
    route('PUT /entities/:id/watch', {
      id: 'watch',
      summary: 'Start watching an entity',
      role: 'cataloger',
      run: ({ account, params }) =>
        accounts.watch(
          account.name,
          services.read((reader) => reader.required(params.id).id),
        ),
    }),
    route('DELETE /entities/:id/watch', {
      id: 'unwatch',
      summary: 'Stop watching an entity',
      role: 'cataloger',
      run: async ({ account: { name }, params }) =>
        accounts.unwatch(name, await watchedAs(name, params.id)),
    }),
  ];
}
