// Renaming, and opening, publishing and discarding drafts.
import { Router } from 'express';
import { z } from 'zod';
import { ENTITY_TYPES } from '../../rules/entity.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { OpenDraft } from '../api-types.ts';
import type { Room } from '../drafts/room.ts';
import type { Services } from '../services.ts';
import { bodyOf, summary } from './inputs.ts';

const part = z.string().trim().min(1, 'Give some text, or null to remove it').max(2000).nullish();
const keepVariant = z.boolean().default(true);

const renameBody = z.strictObject({
  name: part,
  title: part,
  dates: part,
  qualifier: part,
  revision: z.int().optional(),
  keepVariant,
  summary,
});
const publishBody = z.object({ summary, keepVariant });
const newDraftBody = z.object({
  type: z.enum(ENTITY_TYPES),
  statements: z
    .array(
      z.object({ element: z.string(), text: z.string().optional(), target: z.string().optional() }),
    )
    .max(100)
    .default([]),
});

function opened({ draft }: Room): OpenDraft {
  return { id: draft.id, type: draft.state.type, room: draft.room };
}

export function editingRoutes(services: Services): Router {
  const { drafts, writer } = services;
  return Router()
    .patch('/entities/:id/heading', async (request, response) => {
      const { name } = await requireAccount(services, request);
      const { summary, revision, keepVariant, ...parts } = bodyOf(renameBody, request.body);
      const rename = { entity: request.params.id, parts, revision, keepVariant };
      response.json(await writer.run('rename', { credit: { authors: [name], summary }, rename }));
    })
    .post('/drafts', async (request, response) => {
      await requireAccount(services, request);
      const { type, statements } = bodyOf(newDraftBody, request.body);
      response.json(opened(await drafts.create(type, statements)));
    })
    .post('/entities/:id/draft', async (request, response) => {
      await requireAccount(services, request);
      response.json(opened(await drafts.open(request.params.id)));
    })
    .delete('/entities/:id/draft', async (request, response) => {
      await requireAccount(services, request);
      await drafts.discard(request.params.id);
      response.status(204).end();
    })
    .post('/entities/:id/publish', async (request, response) => {
      const { name } = await requireAccount(services, request);
      const body = bodyOf(publishBody, request.body);
      response.json(await drafts.publish(request.params.id, { by: name, ...body }));
    });
}
