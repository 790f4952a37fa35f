import type { Request } from 'express';
import { originOf } from '../accounts/links.ts';
import type { Services } from '../services.ts';

/** The whole address of a path, as the client who asks would reach it. */
export function reachedAt(services: Services, request: Request, path: string): URL {
  const origin = originOf(services, request);
  return new URL(path, URL.canParse(origin) ? origin : 'http://localhost');
}
