// Finding and displaying entities. Reading is open to all.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { arrayOf, arraysOf } from '../../../projections/queries/arrays.ts';
import { browse } from '../../../projections/queries/browse.ts';
import { EDITION_ORDERS, editionsOf } from '../../../projections/queries/editions.ts';
import { overviewOf } from '../../../projections/queries/overview.ts';
import { editions, overview } from '../../../projections/answers/editions.ts';
import { describeEntity } from '../../../projections/queries/entity.ts';
import { searchWithBest } from '../../../projections/queries/best/best-matches.ts';
import { suggestionsFor } from '../../../projections/queries/best/suggestions.ts';
import { treeOf } from '../../../projections/queries/tree.ts';
import { positionAt } from '../../../projections/views/changes.ts';
import { visibilityOf } from '../../../projections/queries/visibility.ts';
import { privateNamesIn, PrivateStatements } from '../../../projections/views/privacy.ts';
import { privatePartsOf } from '../../../rules/privacy/private-fields.ts';
import { SORTS } from '../../../rules/displays/sorts.ts';
import type { MarcRecord } from '../../../formats/marc/record.ts';
import type { Services } from '../context/services.ts';
import { sourceRecord } from '../../catalog/source-records.ts';
import { entity } from '../../../projections/answers/entities.ts';
import { sourceRecords } from '../../catalog/answers.ts';
import { arrays, browsePage, results, tree } from '../../../projections/answers/lists.ts';
import { searchResults, suggestions } from '../../../projections/answers/lists.ts';
import * as inputs from './inputs.ts';
import { route, type Caller, type Route } from './route.ts';

const searchQuery = inputs.searchQuery.extend({
  interpret: inputs.flag.describe('List the results of `reading`, and not of the very words'),
});
const browseQuery = inputs.paged.extend({
  from: z.string().default(''),
  type: inputs.types,
  order: inputs.order,
});
const entityQuery = inputs.language.extend({
  at: inputs.position.optional().describe('A position in the log'),
  asOf: inputs.period.until,
});
const arrayQuery = inputs.limited.extend({ order: inputs.order });
const selection = inputs.limited.extend({
  q: z.string().optional(),
  field: inputs.field,
  held: inputs.flag.describe('Limits to what has a copy or an address'),
});
const editionsQuery = selection.extend({ order: z.enum(EDITION_ORDERS).default('available') });
const treeQuery = selection.extend({
  sort: z.enum(SORTS).default('language'),
  descending: inputs.flag,
  group: z
    .string()
    .optional()
    .describe('The label of one of a work’s groups, for its children alone'),
});

export function readingRoutes(services: Services): Route[] {
  async function recordsOf(id: string, read: Caller['read']) {
    const notes = services.read((reader) => reader.recordsOf(reader.required(id).id));
    const whole = await Promise.all(
      notes
        .filter(({ kind }) => kind !== 'copies')
        .map((note) => sourceRecord(services.store, note)),
    );
    return read((reader) =>
      whole.map(visibilityOf(reader).record).map((record) => {
        const { source, controlNumber, grouping, copied, original } = record;
        const marc =
          copied && original
            ? (JSON.parse(Buffer.from(original, 'base64').toString()) as MarcRecord)
            : record.marc;
        const parts = [...privatePartsOf(marc, privateNamesIn(reader.db))].map(([field, part]) => ({
          field,
          subfields: part === 'field' ? undefined : part,
        }));
        const marked = parts.length > 0 ? parts : undefined;
        return { source, controlNumber, reason: grouping.reason, marc, private: marked };
      }),
    );
  }

  return [
    route('GET /health', {
      id: 'getHealth',
      summary: 'Whether the catalog is ready, and the position of its last change',
      answer: z.object({ status: z.literal('ok'), position: z.int() }),
      run() {
        if (!services.writer.running) throw new Refusal('unavailable', 'Writing has stopped.');
        return { status: 'ok', position: services.position() } as const;
      },
    }),
    route('GET /search', {
      id: 'search',
      summary: 'Search headings or keywords. Results are in filing order, after the best matches',
      query: searchQuery,
      answer: searchResults,
      run: ({ query }) =>
        services.search((reader) => searchWithBest(reader, query, query.interpret), query.lang),
    }),
    route('GET /suggestions', {
      id: 'suggest',
      summary: 'The likeliest headings for a query that is still being typed',
      query: inputs.language.extend({ q: z.string().max(300).default('') }),
      answer: suggestions,
      run: ({ query: { q, lang } }) =>
        services.search((reader) => ({ results: suggestionsFor(reader, q) }), lang),
    }),
    route('GET /browse', {
      id: 'browse',
      summary: 'A page of the alphabetical index',
      query: browseQuery,
      answer: browsePage,
      run: ({ query }) => services.read((reader) => browse(reader, query), query.lang),
    }),
    route('GET /entities/:id', {
      id: 'getEntity',
      summary: 'An entity as it is, or as it was. A merged id answers with its survivor',
      query: entityQuery,
      answer: entity,
      run({ params, query: { at, asOf, lang }, read }) {
        return read((reader) => {
          const position = asOf === undefined ? at : positionAt(reader.db, asOf);
          const described = describeEntity(reader, params.id, position);
          const { has } = new PrivateStatements(reader.db);
          const statements = described.statements.map((one) =>
            has(one) ? { ...one, private: true } : one,
          );
          return { ...described, statements };
        }, lang);
      },
    }),
    route('GET /entities/:id/tree', {
      id: 'getTree',
      summary: 'The descriptions below an entity',
      query: treeQuery,
      answer: tree,
      run: ({ params, query, read }) =>
        read((reader) => treeOf(reader, params.id, query), query.lang),
    }),
    route('GET /entities/:id/editions', {
      id: 'listEditions',
      summary: 'The manifestations of a work in one list, each with its copies',
      query: editionsQuery,
      answer: editions,
      run: ({ params, query, read }) =>
        read((reader) => editionsOf(reader, params.id, query), query.lang),
    }),
    route('GET /entities/:id/overview', {
      id: 'getOverview',
      summary: 'A work’s facts and timeline, a creator’s main works, or a copy’s shelf',
      query: inputs.language,
      answer: overview,
      run: ({ params, query }) =>
        services.search((reader) => overviewOf(reader, params.id), query.lang),
    }),
    route('GET /entities/:id/arrays', {
      id: 'listArrays',
      summary: 'The arrays around an entity, such as the works by it and about it',
      answer: arrays,
      run: ({ params }) => services.search((reader) => ({ arrays: arraysOf(reader, params.id) })),
    }),
    route('GET /entities/:id/arrays/:name', {
      id: 'getArray',
      summary: 'One of those arrays',
      query: arrayQuery,
      answer: results,
      run: ({ params: { id, name }, query }) =>
        services.search((reader) => arrayOf(reader, id, name, query), query.lang),
    }),
    route('GET /entities/:id/records', {
      id: 'listSourceRecords',
      summary: 'The records that an entity was imported from',
      answer: sourceRecords,
      run: async ({ params, read }) => ({ records: await recordsOf(params.id, read) }),
    }),
  ];
}
