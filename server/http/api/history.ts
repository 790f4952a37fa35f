// Reading the history.
import { z } from 'zod';
import { CHANGE_KINDS } from '../../../events/schemas/events.ts';
import { readChanges } from '../../../events/store/log.ts';
import { blameOf } from '../../../projections/queries/blame.ts';
import { compare } from '../../../projections/queries/differences.ts';
import {
  describeChange,
  historyOf,
  type HistoryQuery,
} from '../../../projections/queries/history.ts';
import { linkersTo } from '../../../projections/queries/linkers.ts';
import { numberIn } from '../../../projections/queries/paging.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { withSuppression } from '../../../projections/queries/suppressions.ts';
import { visibilityOf } from '../../../projections/queries/visibility.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import { atomFeed } from './atom-feed.ts';
import { originOf } from '../context/origin.ts';
import type { Services } from '../context/services.ts';
import { linkers } from '../../../projections/answers/lists.ts';
import {
  blame,
  change,
  comparison,
  history,
  log,
  reviewState,
  type History,
} from '../../../projections/answers/history.ts';
import { flag, language, paged, period, position } from './inputs.ts';
import { route, type Caller, type Route } from './route.ts';

const filters = z.object({
  ...period,
  author: z.string().optional(),
  kind: z.enum(CHANGE_KINDS).optional(),
  batch: z.string().optional(),
  review: reviewState.optional(),
  under: flag.describe('Take in the descriptions below the entity'),
});
const historyQuery = paged.extend({ ...filters.shape, counts: flag.describe('Add a total') });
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
const ATOM = 'application/atom+xml';

function markedHistory(reader: Reader, query: HistoryQuery): History {
  const page = historyOf(reader, query);
  return { ...page, changes: page.changes.map((one) => withSuppression(reader, one)) };
}

export function historyRoutes(services: Services): Route[] {
  const { store, accounts } = services;

  /** It ends where the projections do, since they tell what is hidden. */
  async function logAfter(after: number, limit: number, read: Caller['read']) {
    const logged = await readChanges(store, after, limit);
    return read((reader) => {
      const [visibility, end] = [visibilityOf(reader), checkpointOf(reader.db).position];
      const changes = logged
        .filter(({ position }) => position <= end)
        .map((one) => {
          const change = visibility.change(one);
          const redacted = JSON.stringify(change) !== JSON.stringify(one.change) || undefined;
          return { position: one.position, hash: one.hash, ...change, redacted };
        });
      const last = changes.at(-1)?.position ?? Infinity;
      return { changes, next: last < end ? String(last) : null };
    });
  }

  return [
    route('GET /history', {
      id: 'getHistory',
      summary: 'Recent changes, newest first. An import is listed once',
      query: historyQuery,
      answer: history,
      run: ({ query, read }) => read((reader) => markedHistory(reader, query), query.lang),
    }),
    route('GET /history.atom', {
      id: 'getHistoryFeed',
      summary: `The latest ${FEED_LENGTH} changes, as Atom`,
      query: atomQuery,
      sends: [ATOM],
      run({ query, request, response }) {
        const latest = services.read((reader) =>
          historyOf(reader, { ...query, limit: FEED_LENGTH }),
        );
        response.type(ATOM).send(atomFeed(latest, originOf(services, request), query));
      },
    }),
    route('GET /entities/:id/history', {
      id: 'getEntityHistory',
      summary: 'The changes to an entity and to the headings that it links to, newest first',
      query: historyQuery,
      answer: history,
      run: ({ params, query, read }) =>
        read((reader) => markedHistory(reader, { ...query, entity: params.id }), query.lang),
    }),
    route('GET /watchlist/history', {
      id: 'getWatchlistHistory',
      summary: 'The changes to what you watch',
      role: 'cataloger',
      query: historyQuery,
      answer: history,
      async run({ account, query, read }) {
        const watched = await accounts.watchedBy(account.name);
        return read((reader) => markedHistory(reader, { ...query, watched }), query.lang);
      },
    }),
    route('GET /entities/:id/blame', {
      id: 'getBlame',
      summary: 'An entity’s statements, each with the change that last altered it',
      query: blameQuery,
      answer: blame,
      run: ({ params, query: { at, lang }, read }) =>
        read((reader) => blameOf(reader, params.id, at), lang),
    }),
    route('GET /entities/:id/difference', {
      id: 'getDifference',
      summary: 'How an entity differs between two positions in the log',
      query: compareQuery,
      answer: comparison,
      run: ({ params, query: { from, to, lang }, read }) =>
        read((reader) => compare(reader, params.id, from, to), lang),
    }),
    route('GET /entities/:id/links', {
      id: 'listLinks',
      summary: 'What links to an entity, or came to between two positions',
      query: linksQuery,
      answer: linkers,
      run: ({ params, query, read }) =>
        read((reader) => linkersTo(reader, params.id, query), query.lang),
    }),
    route('GET /changes', {
      id: 'listChanges',
      summary: 'The log after a position, oldest first, with events and with reviews',
      query: feedQuery,
      answer: log,
      run: ({ query: { after, cursor, limit }, read }) =>
        logAfter(numberIn(cursor) ?? after, limit, read),
    }),
    route('GET /changes/:id', {
      id: 'getChange',
      summary: 'One change, with its differences by statement',
      query: changeQuery,
      answer: change,
      run: ({ params, query, read }) =>
        read(
          (reader) => withSuppression(reader, describeChange(reader, params.id, query)),
          query.lang,
        ),
    }),
  ];
}
