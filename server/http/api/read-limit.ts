// Sends costly requests to the readers, and limits how many of them a visitor can make.
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { ipKeyGenerator, MemoryStore, type Options } from 'express-rate-limit';
import { LRUCache } from 'lru-cache';
import { OverBudget } from '../../../projections/database/db.ts';
import { accountOf } from '../context/authenticate.ts';
import { problem, problemFor, sendProblem } from '../context/problems.ts';
import type { Services } from '../context/services.ts';
import { laneOf, type Lane } from '../readers/costly-requests.ts';
import type { Readers } from '../readers/readers.ts';

/** Enough for a classroom behind one address. */
const AT_ONCE = { fromAnAddress: 48, fromAll: 512 };
const MINUTE = 60_000;
const WHAT = 'requests such as exports, harvests and long searches';

/** Why a visitor must wait, and for how long. */
type Wait = [cause: string, seconds: number];

export interface CostlyReads {
  /** Takes the requests that are known to be costly. */
  before: RequestHandler;
  /** Takes those that have turned out to be. */
  after: ErrorRequestHandler;
}

export function costlyReads(services: Services, readers: Readers): CostlyReads {
  const { reads } = services.limits;
  const counts = new MemoryStore();
  counts.init({ windowMs: MINUTE } as Options);
  const underWay = new Map<string, number>();
  let allUnderWay = 0;
  const slow = new LRUCache<string, true>({ max: 1000, ttl: MINUTE });

  async function limitOnRate(address: string): Promise<Wait | undefined> {
    const { totalHits, resetTime } = await counts.increment(address);
    if (totalHits <= reads) return undefined;
    const seconds = Math.ceil((resetTime!.getTime() - Date.now()) / 1000);
    return [`An address can make ${reads} ${WHAT} in a minute. Wait, or log in.`, seconds];
  }

  /** A plain read may be slow only because the machine is busy, so the rate does not apply to it. */
  async function limitOn(address: string, request: Request): Promise<Wait | undefined> {
    const tooFast = laneOf(request) && (await limitOnRate(address));
    if (tooFast) return tooFast;
    if ((underWay.get(address) ?? 0) >= AT_ONCE.fromAnAddress)
      return [
        `An address can have ${AT_ONCE.fromAnAddress} ${WHAT} under way at once. Wait, or log in.`,
        5,
      ];
    return allUnderWay >= AT_ONCE.fromAll
      ? [`Too many ${WHAT} are under way. Wait, or log in.`, 5]
      : undefined;
  }

  function count(address: string, change: number): void {
    const now = (underWay.get(address) ?? 0) + change;
    allUnderWay += change;
    if (now > 0) underWay.set(address, now);
    else underWay.delete(address);
  }

  async function answer(lane: Lane, request: Request, response: Response): Promise<void> {
    const account = await accountOf(services, request).catch(() => undefined);
    const address = ipKeyGenerator(request.ip ?? '');
    const [cause, seconds = 5] = (account ? undefined : await limitOn(address, request)) ?? [];
    const refuse = (body: ReturnType<typeof problem>): void =>
      sendProblem(
        response.set({ 'Retry-After': String(seconds), 'Access-Control-Allow-Origin': '*' }),
        body,
      );
    // Harvesters wait and try again only after a 503.
    if (cause) return refuse(problem(/^\/oai/i.test(request.originalUrl) ? 503 : 429, cause));
    if (!account) count(address, 1);
    try {
      await readers.answer(lane, account ? `@${account.name}` : address, request, response);
    } catch (error) {
      if (!response.closed) refuse(problemFor(error, services.log));
    } finally {
      if (!account) count(address, -1);
    }
  }

  return {
    before(request, response, next) {
      const wasSlow = request.method === 'GET' && slow.has(request.originalUrl);
      const lane = laneOf(request) ?? (wasSlow ? 'query' : undefined);
      return lane ? answer(lane, request, response) : next();
    },
    after(error, request, response, next) {
      if (!(error instanceof OverBudget) || response.headersSent) return next(error);
      slow.set(request.originalUrl, true);
      return answer('query', request, response);
    },
  };
}
