// The Reconciliation Service API 0.2.
import { setImmediate } from 'node:timers/promises';
import cors from 'cors';
import { Router, type Request, type RequestHandler } from 'express';
import { Refusal } from '../../../../events/refusal.ts';
import { reachedAt } from '../../context/origin.ts';
import type { Services } from '../../context/services.ts';
import { argumentsOf, formBody } from '../form-request.ts';
import { manifestOf } from './manifest.ts';
import { NO_PREVIEW, PREVIEW_POLICY, previewOf } from './preview.ts';
import { candidatesFor, parseBatch, type Candidate } from './queries.ts';
import { suggestEntities, suggestProperties, suggestTypes, type SuggestQuery } from './suggest.ts';

function typingIn(request: Request): SuggestQuery {
  const given = argumentsOf(request);
  const cursor = given.get('cursor') || '0';
  if (!/^\d{1,9}$/.test(cursor)) throw new Refusal('invalid', 'cursor must be a whole number.');
  const types = given.getAll('type').filter(Boolean);
  return { prefix: given.get('prefix') ?? '', cursor: Number(cursor), types };
}

const ENTITIES_A_PAGE = 20;

const forAnyOrigin: RequestHandler = (_request, response, next) => {
  response.set({ 'Cross-Origin-Resource-Policy': 'cross-origin', 'Cache-Control': 'no-cache' });
  next();
};

export function reconcileRoutes(services: Services): Router {
  const reconcile: RequestHandler = async (request, response) => {
    const queries = argumentsOf(request).get('queries');
    if (queries === null) {
      if (request.method === 'POST')
        throw new Refusal('invalid', 'Send the batch as a form field named queries.');
      const { origin } = reachedAt(services, request, '/');
      return void response.json(manifestOf(services.identity.name, origin));
    }
    const results: [string, { result: Candidate[] }][] = [];
    for (const [key, query] of parseBatch(queries)) {
      results.push([key, { result: services.read((reader) => candidatesFor(reader, query)) }]);
      await setImmediate();
    }
    response.json(Object.fromEntries(results));
  };
  const suggesting =
    (suggest: (typing: SuggestQuery) => object[], page = Infinity): RequestHandler =>
    (request, response) => {
      const typing = typingIn(request);
      const all = suggest(typing);
      const [start, end] = [typing.cursor, typing.cursor + page];
      // OpenRefine offers more only if the answer says where they begin.
      response.json({ result: all.slice(start, end), ...(all.length > end && { cursor: end }) });
    };
  const preview: RequestHandler = (request, response) => {
    const page = services.read((reader) => {
      const entity = reader.entity(argumentsOf(request).get('id') ?? '');
      return entity && previewOf(reader, entity);
    });
    response.removeHeader('X-Frame-Options');
    response.set('Content-Security-Policy', PREVIEW_POLICY);
    response
      .status(page ? 200 : 404)
      .type('html')
      .send(page ?? NO_PREVIEW);
  };

  return Router()
    .use(forAnyOrigin, cors({ methods: ['GET', 'HEAD', 'POST'], maxAge: 86_400 }))
    .get('/', reconcile)
    .post('/', formBody, reconcile)
    .get(
      '/suggest/entity',
      suggesting(
        (typing) => services.read((reader) => suggestEntities(reader, typing)),
        ENTITIES_A_PAGE,
      ),
    )
    .get('/suggest/type', suggesting(suggestTypes))
    .get('/suggest/property', suggesting(suggestProperties))
    .get('/preview', preview);
}
