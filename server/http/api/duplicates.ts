// The duplicates queue, and the changes that put a grouping right. Accepting a pair is a merge.
import { z } from 'zod';
import { separationSchema } from '../../../events/schemas/requests.ts';
import {
  dismissedPairs,
  duplicatesOf,
  unconfirmed,
} from '../../../projections/queries/duplicates.ts';
import { DUPLICATE_KINDS } from '../../../projections/views/likeness.ts';
import { creditTo } from '../../accounts/actor.ts';
import type { Services } from '../context/services.ts';
import * as answers from '../../../projections/answers/duplicates.ts';
import { submitChange, CHANGE, NOTE } from './change-requests.ts';
import { paged, summary } from './inputs.ts';
import { route, type Route } from './route.ts';

const duplicatesQuery = paged.extend({
  type: z.enum(DUPLICATE_KINDS).optional(),
  batch: z.string().optional().describe('Only the pairs with a side that this batch made'),
});
const dismissalBody = z.object({
  entities: z.tuple([z.string(), z.string()]),
  summary: summary.default('Not duplicates'),
});
const separationBody = separationSchema.omit({ entity: true });

export function duplicateRoutes(services: Services): Route[] {
  const { writer } = services;
  return [
    route('GET /duplicates', {
      id: 'listDuplicates',
      summary: 'Pairs that may be one entity, the likeliest first',
      query: duplicatesQuery,
      answer: answers.duplicates,
      run: ({ query }) => services.read((reader) => duplicatesOf(reader, query), query.lang),
    }),
    route('GET /duplicates/qualifiers', {
      id: 'listProvisionalQualifiers',
      summary: 'Headings with a qualifier that an import added, and nobody has confirmed',
      query: paged,
      answer: answers.unconfirmed,
      run: ({ query }) => services.read((reader) => unconfirmed(reader, query), query.lang),
    }),
    route('GET /duplicates/dismissals', {
      id: 'listDismissals',
      summary: 'Pairs that a reviewer has found not to be duplicates',
      query: paged,
      answer: answers.dismissals,
      run: ({ query }) => services.read((reader) => dismissedPairs(reader, query), query.lang),
    }),
    route('POST /duplicates/dismissals', {
      ...NOTE,
      id: 'dismissDuplicate',
      summary: 'Say that two entities are not one',
      role: 'reviewer',
      body: dismissalBody,
      run: ({ account, body: { entities, summary } }) =>
        writer.run('dismiss', { entities, credit: creditTo(account, summary) }),
    }),
    route('DELETE /duplicates/dismissals/:id', {
      ...NOTE,
      id: 'withdrawDismissal',
      summary: 'Put a dismissed pair back in the queue',
      role: 'reviewer',
      run: ({ account, params }) =>
        writer.run('reopen', {
          id: params.id,
          credit: creditTo(account, 'Withdraw a dismissal'),
        }),
    }),
    route('POST /entities/:id/confirmation', {
      ...CHANGE,
      id: 'confirmQualifier',
      summary: 'Confirm a provisional qualifier',
      run: (call) => submitChange(services, call, { action: 'confirm', entity: call.params.id }),
    }),
    route('POST /entities/:id/separation', {
      ...CHANGE,
      id: 'separate',
      summary: 'Give a manifestation a work of its own',
      body: separationBody,
      run: (call) =>
        submitChange(services, call, { action: 'separate', entity: call.params.id, ...call.body }),
    }),
  ];
}
