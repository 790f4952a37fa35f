import type { Request } from 'express';
import { Refusal } from '../../events/refusal.ts';
import { isOrigin } from '../../formats/rdf/addresses.ts';
import { originOf } from '../accounts/links.ts';
import type { Services } from '../services.ts';

/** The origin that permanent addresses begin with. Without `--url`, it is the client's word. */
export function baseOf(services: Services, request: Request): string {
  const origin = originOf(services, request);
  if (isOrigin(origin)) return origin;
  throw new Refusal('invalid', 'The Host header is not the name of a host.');
}
