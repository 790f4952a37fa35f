import { join } from 'node:path';
import compression from 'compression';
import express, {
  Router,
  type ErrorRequestHandler,
  type Express,
  type RequestHandler,
} from 'express';
import helmet from 'helmet';
import { pageRoutes } from '../pages/routes.ts';
import { PAGES } from '../pages/shell.ts';
import { citationRoutes } from '../protocols/citation-routes.ts';
import { oaiRoutes } from '../protocols/oai/routes.ts';
import { reconcileRoutes } from '../protocols/reconcile/routes.ts';
import { sruRoutes } from '../protocols/sru/routes.ts';
import { unapiRoutes } from '../protocols/unapi.ts';
import { apiRoutes, movableApiRoutes } from '../api/api.ts';
import { costlyReads } from '../api/read-limit.ts';
import type { Readers } from '../readers/readers.ts';
import { readYourWrites } from '../api/read-your-writes.ts';
import { monitoring } from '../api/monitoring.ts';
import { problem, problemFor, sendProblem } from '../context/problems.ts';
import { writeLimit } from '../api/write-limit.ts';
import type { Services } from '../context/services.ts';
import { sessionIn } from '../context/authenticate.ts';

/** Nothing inline, nothing from elsewhere, and no framing. */
const POLICY = {
  defaultSrc: ["'self'"],
  scriptSrc: ["'self'"],
  imgSrc: ["'self'", 'data:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
};

const unknownRoute: RequestHandler = ({ method, originalUrl }, response) => {
  sendProblem(response, problem(404, `There is no route ${method} ${originalUrl.split('?')[0]}.`));
};

/** An account may be shown more than a visitor, and no cache may keep that or hand it on. */
const cachingRules: RequestHandler = (request, response, next) => {
  const known = request.headers.authorization !== undefined || sessionIn(request) !== undefined;
  response.vary('Authorization').vary('Cookie');
  response.set('Cache-Control', known ? 'private, no-store' : 'no-cache');
  next();
};

function securedApp(services: Services, ...first: RequestHandler[]): Express {
  const secure = services.publicUrl?.protocol === 'https:';
  const headers = helmet({
    contentSecurityPolicy: { useDefaults: false, directives: POLICY },
    xFrameOptions: { action: 'deny' },
    strictTransportSecurity: secure && { includeSubDomains: false },
    // With no referrer at all, browsers also withhold the origin that writes are checked by.
    referrerPolicy: { policy: 'same-origin' },
  });
  return express()
    .set('trust proxy', services.proxies ?? (services.publicUrl ? 1 : false))
    .use(...first, headers);
}

const publicRoutes = (services: Services): Router =>
  Router()
    .use('/sru', sruRoutes(services))
    .use('/oai', oaiRoutes(services))
    .use('/reconcile', reconcileRoutes(services))
    .use(citationRoutes(services), unapiRoutes(), pageRoutes(services))
    .use(unknownRoute);

const onError =
  ({ log }: Services): ErrorRequestHandler =>
  (error, _request, response, next) =>
    response.headersSent ? next(error) : sendProblem(response, problemFor(error, log));

/** `brief` are the same services, but a read that takes long is given up, and left to the readers. */
export function createApp(services: Services, brief: Services, readers: Readers): Express {
  const costly = costlyReads(services, readers);
  return securedApp(services, monitoring(services))
    .use('/api', readYourWrites(services), writeLimit(services), cachingRules)
    .use(['/sru', '/oai', '/reconcile', '/entities'], readYourWrites(services))
    .use(costly.before)
    .use('/api', movableApiRoutes(brief), apiRoutes(services), unknownRoute)
    .use(
      '/assets',
      compression(),
      express.static(join(PAGES, 'assets'), { immutable: true, maxAge: '1y' }),
    )
    .use('/assets', unknownRoute)
    .use(publicRoutes(brief))
    .use(costly.after, onError(services));
}

export const createReaderApp = (services: Services): Express =>
  securedApp(services)
    .use('/api', cachingRules, apiRoutes(services), unknownRoute)
    .use(publicRoutes(services))
    .use(onError(services));
