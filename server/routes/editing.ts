// The changes that need no draft, from renaming to merging.
import { Router, type RequestHandler } from 'express';
import { z } from 'zod';
import { mergeSchema, resolutionSchema, splitSchema } from '../../events/requests.ts';
import type { ChangeRequest } from '../../events/requests.ts';
import { unpunctuated, withoutParentheses } from '../../formats/marc/mapping/punctuation.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import type { Role } from '../accounts/roster.ts';
import type { Services } from '../services.ts';
import { answer, ask } from './asking.ts';
import { bodyOf, keepVariant, position } from './inputs.ts';

/** A part pasted from a MARC record or another catalog brings punctuation that is not its own. */
const part = (tidy = unpunctuated) =>
  z
    .string()
    .max(2000)
    .transform((text) => tidy(text.trim()))
    .refine(Boolean, 'Give some text, or null to remove it')
    .nullish();

const parts = { name: part(), title: part(), dates: part(), qualifier: part(withoutParentheses) };
/** It is checked when a change is made, since a preview needs none. */
const summary = z.unknown().optional();

const renameBody = z.strictObject({ ...parts, revision: z.int().optional(), keepVariant, summary });
const degressionBody = z.object({
  direction: z.enum(['up', 'down']),
  statement: z.string(),
  except: z.string().optional(),
});
const mergeBody = mergeSchema.extend({ keepVariant });
const replaceBody = mergeBody.pick({ from: true, into: true, keepVariant: true });
const splitBody = z.strictObject({
  ...parts,
  into: splitSchema.shape.into,
  statements: splitSchema.shape.statements.default([]),
  links: splitSchema.shape.links.default([]),
  summary,
});
const restoreBody = resolutionSchema.pick({ qualifiers: true }).extend({ at: position });

export function editingRoutes(services: Services): Router {
  const asking =
    (
      role: Role,
      read: (entity: string, body: unknown) => ChangeRequest,
    ): RequestHandler<{ id: string }> =>
    async (request, response) => {
      const account = await requireAccount(services, request, role);
      answer(
        response,
        await ask(services, request, account, read(request.params.id, request.body)),
      );
    };

  const rename = asking('cataloger', (entity, body) => {
    const { summary, revision, keepVariant, ...parts } = bodyOf(renameBody, body);
    return { action: 'rename', entity, parts, revision, keepVariant };
  });
  const degress = asking('cataloger', (entity, body) => ({
    action: 'degress',
    entity,
    ...bodyOf(degressionBody, body),
  }));
  const remove = asking('cataloger', (entity) => ({ action: 'delete', entity }));
  const merge = asking('cataloger', (_none, body) => ({
    action: 'merge',
    ...bodyOf(mergeBody, body),
  }));
  const replace = asking('cataloger', (_none, body) => ({
    action: 'replace',
    ...bodyOf(replaceBody, body),
  }));
  const split = asking('cataloger', (entity, body) => {
    const { summary, into, statements, links, ...parts } = bodyOf(splitBody, body);
    return { action: 'split', entity, into, parts, statements, links };
  });
  const restore = asking('reviewer', (entity, body) => ({
    action: 'restore',
    entity,
    ...bodyOf(restoreBody, body),
  }));
  const protection = (protect: boolean) =>
    asking('maintainer', (entity) => ({ action: 'protect', entity, protect }));

  return Router()
    .patch('/entities/:id/heading', rename)
    .post('/entities/:id/degression', degress)
    .delete('/entities/:id', remove)
    .post('/merges', merge)
    .post('/replacements', replace)
    .post('/entities/:id/split', split)
    .post('/entities/:id/restore', restore)
    .put('/entities/:id/protection', protection(true))
    .delete('/entities/:id/protection', protection(false));
}
