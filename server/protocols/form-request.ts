// What the protocols that take a query string or a form have in common.
import express, { type Request, type RequestHandler } from 'express';
import type { Services } from '../services.ts';

export const formBody: RequestHandler = express.text({
  type: 'application/x-www-form-urlencoded',
  limit: '1mb',
});

/** The arguments in the address and then those in the form, repeats and all. */
export function argumentsOf({ originalUrl, body }: Request): URLSearchParams {
  const query = /\?(.*)/.exec(originalUrl)?.[1] ?? '';
  return new URLSearchParams(`${query}&${typeof body === 'string' ? body : ''}`);
}

/** The scheme and host by which a client knows the server. */
export function originFor(request: Request, { publicUrl }: Pick<Services, 'publicUrl'>): string {
  const asked = `${request.protocol}://${request.host ?? ''}`;
  return publicUrl?.origin ?? (URL.canParse(asked) ? new URL(asked).origin : 'http://localhost');
}
