// The changes that need no draft: renaming, moving a value between levels, and deleting.
import { Router } from 'express';
import { z } from 'zod';
import { unpunctuated, withoutParentheses } from '../../formats/marc/mapping/punctuation.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Services } from '../services.ts';
import { bodyOf, keepVariant, summary } from './inputs.ts';

/** A part pasted from a MARC record or another catalog brings punctuation that is not its own. */
const part = (tidy = unpunctuated) =>
  z
    .string()
    .max(2000)
    .transform((text) => tidy(text.trim()))
    .refine(Boolean, 'Give some text, or null to remove it')
    .nullish();

const renameBody = z.strictObject({
  name: part(),
  title: part(),
  dates: part(),
  qualifier: part(withoutParentheses),
  revision: z.int().optional(),
  keepVariant,
  summary,
});
const degressionBody = z.object({
  direction: z.enum(['up', 'down']),
  statement: z.string(),
  except: z.string().optional(),
  summary,
});
const deleteBody = z.object({ summary });

export function editingRoutes(services: Services): Router {
  const { writer } = services;
  return Router()
    .patch('/entities/:id/heading', async (request, response) => {
      const { name } = await requireAccount(services, request);
      const { summary, revision, keepVariant, ...parts } = bodyOf(renameBody, request.body);
      const rename = { entity: request.params.id, parts, revision, keepVariant };
      response.json(
        await writer.run('rename', { credit: { authors: [name], summary }, ...rename }),
      );
    })
    .post('/entities/:id/degression', async (request, response) => {
      const { name } = await requireAccount(services, request);
      const { summary, ...move } = bodyOf(degressionBody, request.body);
      const credit = { authors: [name], summary };
      response.json(await writer.run('degress', { credit, entity: request.params.id, ...move }));
    })
    .delete('/entities/:id', async (request, response) => {
      const { name } = await requireAccount(services, request);
      const credit = { authors: [name], ...bodyOf(deleteBody, request.body) };
      response.json(await writer.run('delete', { credit, entity: request.params.id }));
    });
}
