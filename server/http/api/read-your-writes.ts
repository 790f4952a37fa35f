import type { RequestHandler } from 'express';
import pTimeout from 'p-timeout';
import { CATALOG_STREAM } from '../../../events/store/log.ts';
import type { Services } from '../context/services.ts';

const [READ_MILLISECONDS, WRITE_MILLISECONDS] = [500, 5000];
const BACKOFF_MILLISECONDS = 2000;

/**
 * Lets a request see whatever another server has acknowledged, so that it may go to any of them.
 * Reading never depends on it: if the store is slow or gone, the answer is from what is here.
 */
export function readYourWrites(services: Services): RequestHandler {
  const { store, writer } = services;
  let skipUntil = 0;
  async function catchUp(): Promise<true> {
    const head = await store.head(CATALOG_STREAM);
    if (head > services.position()) await writer.run('catchUp', undefined);
    return true;
  }
  return async ({ method, path }, _response, next) => {
    const reading = method === 'GET' || method === 'HEAD';
    if (!store.notices || path === '/health' || (reading && Date.now() < skipUntil)) return next();
    const timeout = reading ? READ_MILLISECONDS : WRITE_MILLISECONDS;
    const reached = await pTimeout(catchUp(), { milliseconds: timeout }).catch(() => false);
    skipUntil = reached ? 0 : Date.now() + BACKOFF_MILLISECONDS;
    next();
  };
}
