// What the routes that change the catalog share: who may do what unasked, previews, and answers.
import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Trust } from '../../events/commands/approval.ts';
import type { ChangeRequest } from '../../events/requests.ts';
import { hasRole, type Account } from '../accounts/roster.ts';
import { creditTo, type Credit } from '../catalog.ts';
import type { Services } from '../services.ts';
import { bodyOf, flag, queryOf, summary } from './inputs.ts';
import { idempotencyOf } from './repeats.ts';

const previewQuery = z.object({ preview: flag });
const summaryBody = z.object({ summary });

export function trustIn({ limits }: Services, account: Account): Trust {
  const [reviewer, maintainer] = [hasRole(account, 'reviewer'), hasRole(account, 'maintainer')];
  return {
    regroups: maintainer,
    protects: maintainer,
    mostReached: reviewer ? undefined : limits.reach,
    reviewer: reviewer ? account.name : undefined,
  };
}

export const isPreview = ({ query }: Request): boolean =>
  queryOf(previewQuery, query).preview ?? false;

/** A preview needs no summary. */
export function creditIn(request: Request, account: Account): Credit {
  const why = isPreview(request) ? '' : bodyOf(summaryBody, request.body).summary;
  return creditTo({ ...account, idempotency: idempotencyOf(request, account) }, why);
}

export function answer(response: Response, result: object): void {
  response.status('proposal' in result ? 202 : 200).json(result);
}

/** Makes, proposes or previews the change that an account asks for. */
export function ask(
  services: Services,
  http: Request,
  account: Account,
  request: ChangeRequest,
): Promise<object> {
  const asking = { request, trust: trustIn(services, account) };
  if (isPreview(http)) return services.writer.run('preview', asking);
  return services.writer.run('perform', { ...asking, credit: creditIn(http, account) });
}
