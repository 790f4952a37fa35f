// Reading a batch, and stopping or resuming one that is made in steps.
import { z } from 'zod';
import { Refusal } from '../../../events/refusal.ts';
import { batch, batchProgress, warnings } from '../../../projections/answers/batches.ts';
import { results } from '../../../projections/answers/lists.ts';
import { batchList, changesOfBatch } from '../../../projections/queries/batches.ts';
import { describeBatch, warningsIn } from '../../../projections/queries/batches.ts';
import { BATCH_LIST_NAMES } from '../../../rules/displays/batch-lists.ts';
import { hasRole } from '../../accounts/roles.ts';
import type { Services } from '../context/services.ts';
import { trustOf } from './change-requests.ts';
import { paged, waitQuery } from './inputs.ts';
import { route, type Caller, type Route } from './route.ts';

const listQuery = paged.extend({ name: z.enum(BATCH_LIST_NAMES).default('changed') });

export function batchRoutes(services: Services): Route[] {
  const { writer, batches } = services;

  function guard({ account, params }: Caller<':id'>): void {
    const { authors } = services.read((reader) => changesOfBatch(reader, params.id)[0]!);
    if (hasRole(account, 'reviewer') || authors.includes(account.name)) return;
    throw new Refusal('forbidden', 'Someone else’s batch takes a reviewer’s account.');
  }

  return [
    route('GET /batches/:id', {
      id: 'getBatch',
      summary: 'What a batch, such as an import or a bulk edit, came to',
      answer: batch,
      run: ({ params, read }) => read((reader) => describeBatch(reader, params.id)),
    }),
    route('GET /batches/:id/list', {
      id: 'getBatchList',
      summary: 'The entities behind one of a batch’s counts',
      query: listQuery,
      answer: results,
      run: ({ params, query: { name, lang, ...paging } }) =>
        services.search((reader) => batchList(reader, params.id, name, paging), lang),
    }),
    route('GET /batches/:id/warnings', {
      id: 'listBatchWarnings',
      summary: 'What a batch could not do, or did with a doubt',
      role: 'cataloger',
      query: paged,
      answer: warnings,
      run: ({ params, query, read }) =>
        read((reader) => warningsIn(reader, params.id, query), query.lang),
    }),
    route('GET /batches/:id/progress', {
      id: 'getBatchProgress',
      summary: 'How far a bulk edit, or any other batch that is made in steps, has got',
      answer: batchProgress,
      run: ({ params }) => batches.progress(params.id),
    }),
    route('POST /batches/:id/stop', {
      id: 'stopBatch',
      summary: 'Stop such a batch after the step that it is taking',
      role: 'cataloger',
      guard,
      answer: batchProgress,
      run: ({ params }) => batches.stop(params.id).then(() => batches.progress(params.id)),
    }),
    route('POST /batches/:id/resume', {
      id: 'resumeBatch',
      summary: 'Do the rest of such a batch',
      role: 'cataloger',
      guard,
      query: waitQuery,
      answer: batchProgress,
      async run({ account, params: { id }, query }) {
        await writer.run('requireResumable', { batch: id, trust: trustOf(services, account) });
        return batches.run(id, query.wait);
      },
    }),
  ];
}
