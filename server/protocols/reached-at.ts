import type { Request } from 'express';
import type { Services } from '../services.ts';

/** The whole address of a path, as the client who asks would reach it. */
export function reachedAt({ publicUrl }: Services, { protocol, host }: Request, path: string): URL {
  const asked = `${protocol}://${host}`;
  return new URL(path, publicUrl ?? (URL.canParse(asked) ? asked : 'http://localhost'));
}
