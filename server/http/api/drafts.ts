// Opening, previewing, publishing and discarding drafts.
import { z } from 'zod';
import { requireEntity } from '../../../events/commands/preconditions.ts';
import { materialIn } from '../../../events/draft.ts';
import { survivorOf } from '../../../events/state/merged.ts';
import { pageOf } from '../../../projections/queries/paging.ts';
import { typeLabel } from '../../../rules/entity.ts';
import {
  type DraftList,
  type OpenDraft,
  draftedHeading,
  draftList,
  editing,
  openDraft,
} from '../../drafts/answers.ts';
import { contentOf } from '../../drafts/content.ts';
import type { Draft } from '../../drafts/draft.ts';
import { seedOf, type Seed } from '../../drafts/seed.ts';
import { Refusal } from '../../../events/refusal.ts';
import {
  headingFrom,
  onlyRecordIn,
  seedFromEntity,
  seedFromRecord,
  typedRecord,
} from './draft-seeds.ts';
import type { Services } from '../context/services.ts';
import { draftPreview } from '../../writer/answers.ts';
import { elementKey, entityType, material } from '../../../projections/answers/entities.ts';
import { submitChange, CHANGE, trustOf } from './change-requests.ts';
import { keepVariant, paged } from './inputs.ts';
import { route, type Route } from './route.ts';

const value = z.object({
  element: elementKey,
  text: z.string().optional(),
  target: z.string().optional(),
});
const newDraftBody = z.object({
  type: entityType.optional(),
  statements: z.array(value).max(100).default([]),
  material: material.optional(),
  inHand: z
    .array(value)
    .max(100)
    .optional()
    .describe('What the manifestation below it starts with'),
  copy: z.string().optional().describe('In place of `type`, the key of an outside record'),
  from: z.string().optional().describe('In place of `type`, the id of an entity to copy'),
  marc: z.string().optional().describe('In place of `type`, a file of one MARC record, in base64'),
});
const headingBody = z.object({
  type: entityType.optional(),
  text: z.string().max(1000).optional().describe('A heading, with -- before each subdivision'),
  copy: z.string().optional().describe('In place of those, the key of an outside heading'),
});

function opened({ id, state, room }: Draft): OpenDraft {
  return { id, type: state.type, room, published: state.bases.some((base) => base.id === id) };
}

export function draftRoutes(services: Services): Route[] {
  const { drafts, writer } = services;
  const previewOf = (draft: Draft) =>
    writer.run('previewDraft', { edits: contentOf(draft).edits, material: materialIn(draft.doc) });

  /** The draft of an entity that has been merged away waits, in case the merge is undone. */
  const unmerged = (id: string): string =>
    services.read((reader) => (reader.mergerOf(id) ? requireEntity(reader, id).id : id));

  async function seedFor({
    type,
    copy,
    from,
    marc,
    ...rest
  }: z.infer<typeof newDraftBody>): Promise<Seed> {
    if ([type, copy, from, marc].filter((one) => one !== undefined).length !== 1) {
      throw new Refusal('invalid', 'type: This is required, or else one of copy, from and marc.');
    }
    if (type) return seedOf({ type, ...rest });
    if (from !== undefined) return seedFromEntity(services, from);
    if (marc !== undefined)
      return seedFromRecord(services, await onlyRecordIn(Buffer.from(marc, 'base64')));
    const { record, source } = await services.sources.recordOf(copy!);
    return seedFromRecord(services, record, source);
  }

  async function listed(draft: Draft): Promise<DraftList['drafts'][number]> {
    const { id, state } = draft;
    const { headings } = await previewOf(draft).catch(() => ({ headings: undefined }));
    const heading = headings?.[id] ?? `[Unnamed ${typeLabel(state.type)}]`;
    return {
      ...opened(draft),
      heading,
      authors: state.authors,
      at: draft.at,
      editors: drafts.editorsOf(id),
    };
  }

  return [
    route('GET /drafts', {
      id: 'listDrafts',
      summary: 'The drafts that have unpublished edits',
      role: 'cataloger',
      query: paged,
      answer: draftList,
      async run({ query }) {
        const { items, next } = pageOf(await drafts.unpublished(), query);
        return { drafts: await Promise.all(items.map(listed)), next };
      },
    }),
    route('POST /drafts', {
      id: 'createDraft',
      summary: 'Open the draft of a new entity. With a material, it has each level below too',
      role: 'cataloger',
      body: newDraftBody,
      answer: openDraft,
      run: async ({ account, body }) =>
        opened((await drafts.create(await seedFor(body), account.name)).draft),
    }),
    route('POST /drafts/headings', {
      id: 'draftHeading',
      summary:
        'Match a typed or an outside heading, part by part, as an import would. Nothing is stored',
      role: 'cataloger',
      body: headingBody,
      answer: draftedHeading,
      async run({ body: { type = 'concept', text = '', copy } }) {
        const record = copy
          ? (await services.sources.recordOf(copy)).record
          : typedRecord(services, type, text);
        return headingFrom(services, record);
      },
    }),
    route('GET /entities/:id/editing', {
      id: 'getEditing',
      summary: 'Who has an entity’s draft open, and whether it has unpublished edits',
      answer: editing,
      async run({ params: { id } }) {
        const unpublished = (await drafts.unpublished(id)).length > 0;
        return { editors: drafts.editorsOf(id), unpublished };
      },
    }),
    route('POST /entities/:id/draft', {
      id: 'openDraft',
      summary: 'Open or join an entity’s draft',
      role: 'cataloger',
      answer: openDraft,
      async run({ params }) {
        const id = services.read((reader) => survivorOf(reader, params.id));
        return opened((await drafts.open(id)).draft);
      },
    }),
    route('GET /entities/:id/draft', {
      id: 'previewDraft',
      summary: 'A draft’s headings, ISBD, likely duplicates and advice',
      role: 'cataloger',
      answer: draftPreview,
      run: async ({ params }) => previewOf((await drafts.open(unmerged(params.id))).draft),
    }),
    route('DELETE /entities/:id/draft', {
      id: 'discardDraft',
      summary: 'Discard a draft’s unpublished edits',
      role: 'cataloger',
      run: ({ params }) => drafts.discard(unmerged(params.id)),
    }),
    route('POST /entities/:id/publish', {
      ...CHANGE,
      id: 'publishDraft',
      summary: 'Make one change of a draft’s edits',
      guard: ({ params }) => unmerged(params.id),
      body: z.object({ keepVariant }).prefault({}),
      async run({ params: { id }, body, ...call }) {
        const {
          account,
          credit: { summary, idempotency },
        } = call;
        if (!call.preview) {
          const trust = trustOf(services, account);
          return drafts.publish(id, { by: account.name, trust, summary, idempotency, ...body });
        }
        const { edits, fault } = contentOf((await drafts.open(id)).draft);
        if (fault) throw fault;
        return submitChange(services, call, { action: 'edit', edits, ...body });
      },
    }),
  ];
}
