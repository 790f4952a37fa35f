// Editing and merging many entities at once.
import { z } from 'zod';
import { MOST_MERGES } from '../../../events/commands/bulk/bulk-merge.ts';
import { mergeSchema } from '../../../events/schemas/requests.ts';
import { batchProgress, selection } from '../../../projections/answers/batches.ts';
import { side } from '../../../projections/answers/duplicates.ts';
import { describeSelection, select } from '../../../projections/queries/bulk-selection.ts';
import { bySurvival } from '../../../projections/queries/duplicates.ts';
import { bulkRequest } from '../../writer/bulk-request.ts';
import type { WriteRequest } from '../../writer/perform.ts';
import type { Services } from '../context/services.ts';
import { bulkEditBody, selectionBody } from './bulk-inputs.ts';
import { CHANGE, trustOf, type Requester } from './change-requests.ts';
import { keepVariant, language, waitQuery, withLists } from './inputs.ts';
import { route, type Route } from './route.ts';

const { mergeWorks, leaveOut } = mergeSchema.shape;
const oneMerge = mergeSchema.extend({
  mergeWorks: mergeWorks.default(true),
  leaveOut: leaveOut.default('doubtful'),
  keepVariant,
});
const mergesBody = withLists(z.strictObject({ merges: z.array(oneMerge).min(1).max(MOST_MERGES) }));

const survivorsQuery = language.extend({
  ids: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(z.string()).max(MOST_MERGES))
    .describe('With commas between'),
});

const BULK = { ...CHANGE, query: waitQuery, answer: batchProgress } as const;

export function bulkRoutes(services: Services): Route[] {
  const { writer, batches } = services;

  async function submit(
    { account, preview, credit, query }: Requester & { query: z.infer<typeof waitQuery> },
    asked: Omit<WriteRequest, 'trust'>,
  ) {
    const write = { ...asked, trust: trustOf(services, account) };
    if (preview) return writer.run('preview', write);
    const { batch, proposal } = await writer.run('perform', { ...write, credit });
    return proposal === undefined ? batches.run(batch!, query.wait) : { proposal };
  }

  return [
    route('POST /selections', {
      id: 'describeSelection',
      summary: 'What a bulk edit with this selection would be of. It writes nothing',
      role: 'cataloger',
      body: selectionBody,
      answer: selection,
      run: ({ body }) =>
        services
          .accessFor('cataloger')
          .search((reader) => describeSelection(reader, select(reader, body))),
    }),
    route('POST /bulk-edits', {
      ...BULK,
      id: 'bulkEdit',
      summary: 'Do the same operations to many entities, as one batch',
      body: bulkEditBody,
      async run({ body, ...call }) {
        const catalogers = services.accessFor('cataloger');
        return submit(call, await catalogers.search((reader) => bulkRequest(reader, body)));
      },
    }),
    route('GET /survivors', {
      id: 'rankSurvivors',
      summary: 'Entities that are to be merged, the one that should most likely stay first',
      role: 'cataloger',
      query: survivorsQuery,
      answer: z.object({ entities: z.array(side) }),
      run: ({ query: { ids, lang } }) =>
        services.search((reader) => {
          const standing = new Set(ids.flatMap((id) => reader.entity(id)?.id ?? []));
          return { entities: bySurvival(reader, [...standing]) };
        }, lang),
    }),
    route('POST /bulk-merges', {
      ...BULK,
      id: 'bulkMerge',
      summary: 'Make many merges as one batch, each a change of its own',
      body: mergesBody,
      run: ({ body, ...call }) => submit(call, { request: { action: 'bulk-merge', ...body } }),
    }),
  ];
}
