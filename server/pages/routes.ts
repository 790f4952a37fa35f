import { join } from 'node:path';
import { Router } from 'express';
import type { Services } from '../services.ts';

export const PAGES = join(import.meta.dirname, '..', '..', 'client');

export function pageRoutes(_services: Services): Router {
  return Router().get('/{*page}', (_request, response) =>
    response.sendFile('index.html', { root: PAGES }),
  );
}
