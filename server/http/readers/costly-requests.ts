// Which requests may cost enough to hold up others, and where each is answered.
import type { IncomingMessage } from 'node:http';

/**
 * - `query`: by any free reader, one request at a time.
 * - `download`: by the one reader that interleaves long answers. It alone dates harvests.
 */
export type Lane = 'query' | 'download';

const ALWAYS: [path: RegExp, lane: Lane][] = [
  [/^\/(?:oai|api\/export|api\/changes)\/?$/i, 'download'],
  [/^\/(?:sru|reconcile|reconcile\/suggest\/entity|sitemap[^/]*)\/?$/i, 'query'],
];

/** Under /api, the routes that only read, and need nothing that the main thread alone has. */
const MOVABLE_ROUTES =
  /^\/(?:search|suggestions|browse|highlights|duplicates|history|changes|comments|watchlist\/|proposals$|batches\/:id(?:$|\/list)|entities\/:id(?:$|\/(?:tree|editions|overview|arrays|records|history|blame|difference|links|joins)))/;

export const isMovable = ({ method, path }: { method: string; path: string }): boolean =>
  method === 'GET' && MOVABLE_ROUTES.test(path);

/** One query of the word index cannot be interrupted, and its cost grows with these. */
const [MOST_WORDS, MOST_PREFIXES] = [24, 2];

function isHeavySearch(parameters: URLSearchParams): boolean {
  const words = parameters.getAll('q').join(' ');
  const count = (pattern: RegExp): number => words.match(pattern)?.length ?? 0;
  const unspaced = count(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/gu);
  return count(/[\p{L}\p{N}]+/gu) + unspaced > MOST_WORDS || count(/\*/g) > MOST_PREFIXES;
}

const SEARCHES =
  /^\/(?:search|api\/(?:search|suggestions|browse|entities\/[^/]+\/(?:tree|editions|arrays\/[^/]+)))\/?$/i;

/** Undefined for a request that the main thread may at least begin. */
export function laneOf({ method, url = '' }: IncomingMessage): Lane | undefined {
  // A request may name its host before its path.
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  const [, lane] = ALWAYS.find(([path]) => path.test(pathname)) ?? [];
  const reading = method === 'GET' || method === 'HEAD';
  if (lane) return reading || (method === 'POST' && !/^\/api/i.test(pathname)) ? lane : undefined;
  return reading && SEARCHES.test(pathname) && isHeavySearch(searchParams) ? 'query' : undefined;
}
