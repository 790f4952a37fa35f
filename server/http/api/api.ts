// Every route under /api.
import { json, Router } from 'express';
import { z } from 'zod';
import { originOf } from '../context/origin.ts';
import type { Services } from '../context/services.ts';
import { isMovable } from '../readers/costly-requests.ts';
import { accountRoutes } from './accounts.ts';
import { batchRoutes } from './batches.ts';
import { bulkRoutes } from './bulk-changes.ts';
import { describingRoutes } from './descriptions.ts';
import { discussionRoutes } from './discussion.ts';
import { draftRoutes } from './drafts.ts';
import { duplicateRoutes } from './duplicates.ts';
import { editingRoutes } from './entity-changes.ts';
import { exportRoutes } from './export.ts';
import { highlightsRoute } from './highlights.ts';
import { historyRoutes } from './history.ts';
import { importRoutes } from './imports.ts';
import { joinRoutes } from './joins.ts';
import { notificationRoutes } from './notifications.ts';
import { openApiOf } from './openapi.ts';
import { readingRoutes } from './entities.ts';
import { regroupingRoutes } from './regrouping.ts';
import { revertRoutes } from './reverts.ts';
import { reviewRoutes } from './review.ts';
import { route, type Route } from './route.ts';
import { routerOf } from './router.ts';
import { sessionRoutes } from './sessions.ts';
import { sourceRoutes } from './sources.ts';
import { watchlistRoutes } from './watchlist.ts';
import { privacyRoutes } from './privacy.ts';

function routesByTag(services: Services): Record<string, Route[]> & { Imports: Route[] } {
  let document: object | undefined;
  const describe: Route = route('GET /openapi.json', {
    id: 'getOpenApi',
    summary: 'This document',
    answer: z.looseObject({}),
    run: ({ request }) => ({
      ...(document ??= openApiOf(byTag)),
      servers: [{ url: originOf(services, request) }],
    }),
  });
  const byTag: Record<string, Route[]> & { Imports: Route[] } = {
    Reading: [
      ...readingRoutes(services),
      highlightsRoute(services),
      ...exportRoutes(services),
      describe,
    ],
    History: historyRoutes(services),
    Describing: describingRoutes(services),
    Changing: editingRoutes(services),
    Bulk: bulkRoutes(services),
    Batches: batchRoutes(services),
    Drafts: draftRoutes(services),
    Sources: sourceRoutes(services),
    Reverts: revertRoutes(services),
    Review: reviewRoutes(services),
    Duplicates: duplicateRoutes(services),
    Joins: joinRoutes(services),
    Discussion: discussionRoutes(services),
    Privacy: privacyRoutes(services),
    Watchlist: watchlistRoutes(services),
    Notifications: notificationRoutes(services),
    Imports: importRoutes(services),
    Regrouping: regroupingRoutes(services),
    Sessions: sessionRoutes(services),
    Accounts: accountRoutes(services),
  };
  return byTag;
}

/** The routes that a reader can answer if the main thread finds that they take long. */
export const movableApiRoutes = (services: Services): Router =>
  routerOf(services, Object.values(routesByTag(services)).flat().filter(isMovable));

export function apiRoutes(services: Services): Router {
  const { Imports, ...rest } = routesByTag(services);

  return (
    Router()
      .use('/accounts', (_request, response, next) => {
        response.set('Cache-Control', 'no-store');
        next();
      })
      // An uploaded file may be JSON too, and must reach its route unread.
      .use(routerOf(services, Imports), json({ limit: '1mb' }))
      .use(routerOf(services, Object.values(rest).flat()))
  );
}
