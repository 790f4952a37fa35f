import { Router } from 'express';
import type { Services } from '../../services.ts';

export function reconcileRoutes(_services: Services): Router {
  return Router();
}
