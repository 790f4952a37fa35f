import { Router } from 'express';
import type { Services } from '../../services.ts';

export function sruRoutes(_services: Services): Router {
  return Router();
}
