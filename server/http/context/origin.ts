// The address at which a client reaches this server. Without `--url`, it is the client's word.
import type { Request } from 'express';
import { Refusal } from '../../../events/refusal.ts';
import { isOrigin } from '../../../formats/rdf/addresses.ts';
import type { Services } from './services.ts';

export function originOf({ publicUrl }: Services, { protocol, host }: Request): string {
  return publicUrl?.origin ?? `${protocol}://${host ?? 'localhost'}`;
}

/** For the permanent addresses of entities, which must not be made from a host that is none. */
export function baseOf(services: Services, request: Request): string {
  const origin = originOf(services, request);
  if (isOrigin(origin)) return origin;
  throw new Refusal('invalid', 'The Host header is not the name of a host.');
}

/** The whole address of a path, for a protocol that answers whatever the Host header says. */
export function reachedAt(services: Services, request: Request, path: string): URL {
  const origin = originOf(services, request);
  return new URL(path, URL.canParse(origin) ? origin : 'http://localhost');
}
