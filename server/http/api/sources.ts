// Outside catalogs: which there are, and what they have.
import { z } from 'zod';
import { CREATOR_TYPES } from '../../../rules/entity.ts';
import { checkAuthorities, MOST_CHECKED } from '../../sources/authority-check.ts';
import {
  authorityCheck,
  foundHeadings,
  foundRecords,
  source,
  sourceList,
} from '../../sources/answers.ts';
import { PRESETS } from '../../sources/presets.ts';
import type { Services } from '../context/services.ts';
import { types } from './inputs.ts';
import { route, type Route } from './route.ts';

const q = z.string().trim().min(1).max(300);

const checkBody = z.strictObject({
  entities: z.array(z.string()).max(MOST_CHECKED).optional(),
  cursor: z.string().optional().describe('Without entities, the `next` of the answer before'),
});

export function sourceRoutes(services: Services): Route[] {
  const { sources, writer } = services;
  return [
    route('GET /sources', {
      id: 'listSources',
      summary: 'The outside catalogs to copy from, and those that are known by name',
      role: 'cataloger',
      answer: sourceList,
      run: async ({ account }) => ({
        sources: (await sources.list.all()).map((one) =>
          account.role === 'maintainer' ? one : { name: one.name },
        ),
        presets: [...PRESETS].map(([name, { label, url }]) => ({ name, label, url })),
      }),
    }),
    route('POST /sources', {
      id: 'addSource',
      summary: 'Add an outside catalog. One that is known by name needs no address',
      role: 'maintainer',
      body: z.object({ name: z.string().trim(), url: z.string().trim().max(2000).optional() }),
      answer: source,
      status: 201,
      run: ({ body }) => sources.list.add(body.name, body.url),
    }),
    route('DELETE /sources/:name', {
      id: 'removeSource',
      summary: 'Remove an outside catalog',
      role: 'maintainer',
      run: ({ params }) => sources.list.remove(params.name),
    }),
    route('GET /sources/search', {
      id: 'searchSources',
      summary: 'The records that outside catalogs have for an ISBN, another number or some words',
      role: 'cataloger',
      query: z.object({ q, source: z.string().optional().describe('Ask only this one') }),
      answer: foundRecords,
      run: ({ query }) => sources.records(query.q, query.source),
    }),
    route('GET /sources/headings', {
      id: 'searchOutsideHeadings',
      summary: 'The names, subjects and genres that the Library of Congress has for some words',
      role: 'cataloger',
      query: z.object({ q, type: types }),
      answer: foundHeadings,
      run: ({ query }) => sources.headings(query.q, query.type ?? [...CREATOR_TYPES, 'concept']),
    }),
    route('POST /authority-checks', {
      id: 'checkAuthorities',
      summary:
        'Fetch the Library of Congress’s records for 100 headings again, and propose its changes',
      role: 'reviewer',
      body: checkBody.prefault({}),
      answer: authorityCheck,
      run: async ({ account: { name: author }, body }) =>
        checkAuthorities(
          {
            read: (query) => services.read(query),
            fetch: await sources.authorityFetcher(),
            importRecords: (records) => writer.run('importFetched', { records, author }),
          },
          body,
        ),
    }),
  ];
}
