// Opening, previewing, publishing and discarding drafts.
import { Router } from 'express';
import { z } from 'zod';
import { standing } from '../../events/commands/standing.ts';
import { materialIn } from '../../events/draft.ts';
import { survivorOf } from '../../events/merged.ts';
import { ENTITY_TYPES, typeLabel } from '../../rules/entity.ts';
import { MATERIALS } from '../../rules/materials.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { DraftList, Editing, OpenDraft } from '../api-types.ts';
import { contentOf } from '../drafts/content.ts';
import type { Draft } from '../drafts/draft.ts';
import type { Services } from '../services.ts';
import { pageOf } from '../../projections/queries/paging.ts';
import { answer, isPreview, trustIn } from './asking.ts';
import { bodyOf, keepVariant, paged, queryOf, summary } from './inputs.ts';
import { idempotencyOf } from './repeats.ts';

const value = z.object({
  element: z.string(),
  text: z.string().optional(),
  target: z.string().optional(),
});
const newDraftBody = z.object({
  type: z.enum(ENTITY_TYPES),
  statements: z.array(value).max(100).default([]),
  material: z.enum(MATERIALS).optional(),
});
const previewBody = z.object({ keepVariant });
const publishBody = previewBody.extend({ summary });

function opened({ id, state, room }: Draft): OpenDraft {
  return { id, type: state.type, room, published: state.bases.some((base) => base.id === id) };
}

export function draftRoutes(services: Services): Router {
  const { drafts, writer } = services;
  const previewOf = (draft: Draft) =>
    writer.run('previewDraft', { edits: contentOf(draft).edits, material: materialIn(draft.doc) });

  /** The draft of an entity that has been merged away waits, in case the merge is undone. */
  const unmerged = (id: string): string =>
    services.read((reader) => (reader.mergerOf(id) ? standing(reader, id).id : id));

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

  return Router()
    .get('/drafts', async (request, response) => {
      await requireAccount(services, request);
      const { items, next } = pageOf(await drafts.unpublished(), queryOf(paged, request.query));
      response.json({ drafts: await Promise.all(items.map(listed)), next } satisfies DraftList);
    })
    .post('/drafts', async (request, response) => {
      const { name } = await requireAccount(services, request);
      response.json(opened((await drafts.create(bodyOf(newDraftBody, request.body), name)).draft));
    })
    .get('/entities/:id/editing', async ({ params: { id } }, response) => {
      const unpublished = (await drafts.unpublished(id)).length > 0;
      response.json({ editors: drafts.editorsOf(id), unpublished } satisfies Editing);
    })
    .post('/entities/:id/draft', async (request, response) => {
      await requireAccount(services, request);
      const id = services.read((reader) => survivorOf(reader, request.params.id));
      response.json(opened((await drafts.open(id)).draft));
    })
    .get('/entities/:id/draft', async (request, response) => {
      await requireAccount(services, request);
      response.json(await previewOf((await drafts.open(unmerged(request.params.id))).draft));
    })
    .delete('/entities/:id/draft', async (request, response) => {
      await requireAccount(services, request);
      await drafts.discard(unmerged(request.params.id));
      response.status(204).end();
    })
    .post('/entities/:id/publish', async (http, response) => {
      const account = await requireAccount(services, http);
      const [id, trust] = [unmerged(http.params.id), trustIn(services, account)];
      if (!isPreview(http)) {
        const publishing = {
          by: account.name,
          trust,
          idempotency: idempotencyOf(http, account),
          ...bodyOf(publishBody, http.body),
        };
        return answer(response, await drafts.publish(id, publishing));
      }
      const { edits, fault } = contentOf((await drafts.open(id)).draft);
      if (fault) throw fault;
      const request = { action: 'edit', edits, ...bodyOf(previewBody, http.body ?? {}) } as const;
      response.json(await writer.run('preview', { request, trust }));
    });
}
