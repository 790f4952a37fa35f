import { Router } from 'express';
import type { Services } from '../../services.ts';

export function oaiRoutes(_services: Services): Router {
  return Router();
}
