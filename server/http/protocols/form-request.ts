// What the protocols that take a query string or a form have in common.
import express, { type Request, type RequestHandler } from 'express';

export const formBody: RequestHandler = express.text({
  type: 'application/x-www-form-urlencoded',
  limit: '1mb',
});

/** The arguments in the address and then those in the form, repeats and all. */
export function argumentsOf({ originalUrl, body }: Request): URLSearchParams {
  const query = /\?(.*)/.exec(originalUrl)?.[1] ?? '';
  return new URLSearchParams(`${query}&${typeof body === 'string' ? body : ''}`);
}
