// Undoing one change, a batch, or all that an account did in a period.
import { Router, type Request } from 'express';
import { z } from 'zod';
import { Refusal } from '../../events/refusal.ts';
import { resolutionSchema } from '../../events/requests.ts';
import { missingChange } from '../../projections/queries/history.ts';
import { linkedDuringMerge } from '../../projections/queries/linkers.ts';
import { requireAccount } from '../accounts/authenticate.ts';
import { hasRole, type Account } from '../accounts/roster.ts';
import type { Services } from '../services.ts';
import { answer, creditIn, isPreview, trustIn } from './asking.ts';
import { bodyOf, period } from './inputs.ts';

const accountBody = z.object({ author: z.string().min(1), ...period });

export function revertRoutes(services: Services): Router {
  const { writer } = services;
  const reverting = (request: Request, account: Account) => ({
    credit: creditIn(request, account),
    preview: isPreview(request),
    resolution: bodyOf(resolutionSchema, request.body ?? {}),
    trust: trustIn(services, account),
  });

  return Router()
    .post('/changes/:id/revert', async (request, response) => {
      const account = await requireAccount(services, request);
      const { id, authors } =
        services.read((reader) => reader.change(request.params.id)) ?? missingChange();
      if (!hasRole(account, 'reviewer') && !authors.includes(account.name)) {
        throw new Refusal(
          'forbidden',
          'Reverting someone else’s change takes a reviewer’s account.',
        );
      }
      const result = await writer.run('revertChange', { id, ...reverting(request, account) });
      const made = 'change' in result ? result.change : undefined;
      const linkedSince = made && services.read((reader) => linkedDuringMerge(reader, made));
      answer(response, { ...result, linkedSince });
    })
    .post('/batches/:id/revert', async (request, response) => {
      const account = await requireAccount(services, request, 'reviewer');
      const input = { id: request.params.id, ...reverting(request, account) };
      response.json(await writer.run('revertBatch', input));
    })
    .post('/reverts', async (request, response) => {
      const account = await requireAccount(services, request, 'reviewer');
      const input = { ...bodyOf(accountBody, request.body), ...reverting(request, account) };
      response.json(await writer.run('revertAccount', input));
    });
}
