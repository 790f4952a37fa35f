import { Router } from 'express';
import type { Services } from '../services.ts';

export function citationRoutes(_services: Services): Router {
  return Router();
}
