// Requests to one outside catalog, within limits of time, size and rate.
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';

export const SOURCE_LIMITS = {
  milliseconds: 8000,
  bytes: 3_000_000,
  atOnce: 4,
  aMinute: 120,
  redirects: 3,
};
const CACHE = { ttl: 600_000, maxSize: 20_000_000 };

/** Its message is for a cataloger, and continues the source's name. */
export class SourceFault extends Error {}

export interface Answer {
  status: number;
  body: Buffer;
}

async function bodyOf(response: Response, most: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > most) throw new SourceFault(`sent more than ${most / 1e6} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** It may be sent from http to https on its own host, and to no other host or port. */
function redirected(from: URL, location: string): URL {
  const to = new URL(location, from);
  const secured = to.protocol === 'https:' && to.hostname === from.hostname && !to.port;
  if (to.origin === from.origin || secured) return to;
  throw new SourceFault(`redirects to ${to.host || to.protocol}, which is not its address`);
}

export class SourceClient {
  private readonly queue;
  private readonly cache = new LRUCache<string, object>({ ...CACHE });
  private sent: number[] = [];

  constructor(
    private readonly agent: string,
    private readonly limits = SOURCE_LIMITS,
  ) {
    this.queue = pLimit(limits.atOnce);
  }

  private async send(first: URL, signal: AbortSignal): Promise<Answer> {
    const { redirects, bytes } = this.limits;
    for (let [url, left] = [first, redirects]; left >= 0; left--) {
      const response = await fetch(url, {
        signal,
        redirect: 'manual',
        headers: { 'User-Agent': this.agent },
      });
      const [{ status }, location] = [response, response.headers.get('Location')];
      if (status < 300 || status >= 400 || !location)
        return { status, body: await bodyOf(response, bytes) };
      await response.body?.cancel();
      url = redirected(url, location);
    }
    throw new SourceFault('redirects too often');
  }

  private async request(url: URL): Promise<Answer> {
    const { milliseconds, aMinute } = this.limits;
    this.sent = this.sent.filter((at) => at > Date.now() - 60_000);
    if (this.sent.length >= aMinute)
      throw new SourceFault(`has been asked ${aMinute} times this minute. Try again shortly`);
    this.sent.push(Date.now());
    // The wait for a turn counts too.
    const signal = AbortSignal.timeout(milliseconds);
    const answer = await this.queue(() => this.send(url, signal)).catch((error: Error) => {
      if (error instanceof SourceFault) throw error;
      if (signal.aborted)
        throw new SourceFault(`did not answer within ${milliseconds / 1000} seconds`);
      const { code = error.message } = (error.cause ?? {}) as { code?: string };
      throw new SourceFault(`cannot be reached (${code})`);
    });
    if (answer.status === 429) throw new SourceFault('asks for fewer requests. Try again later');
    return answer;
  }

  /** What `read` makes of the answer is remembered for ten minutes, unless it throws. */
  async get<Read extends object>(
    url: URL,
    read: (answer: Answer) => Read | Promise<Read>,
  ): Promise<Read> {
    const known = this.cache.get(url.href);
    if (known) return known as Read;
    const answer = await this.request(url);
    const made = await read(answer);
    this.cache.set(url.href, made, { size: answer.body.length + 1 });
    return made;
  }
}
