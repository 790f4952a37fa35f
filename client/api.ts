import { useInfiniteQuery, useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type {
  InfiniteData,
  QueryClient,
  UseInfiniteQueryResult,
  UseMutationResult,
  UseQueryResult,
} from '@tanstack/react-query';
import type { Account, Session } from '../server/accounts/answers.ts';
import type { Problem } from '../server/http/context/answers.ts';
import { useLanguage } from './language.ts';

export type Parameters = Record<string, string | number | boolean | null | undefined>;

export class ApiError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.detail);
  }
}

export function withParameters(path: string, parameters: Parameters): string {
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined || value === null || value === '' ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export async function send<Answer>(method: string, path: string, body?: object): Promise<Answer> {
  const headers = { 'Content-Type': 'application/json' };
  const unreachable = (): never => {
    throw new Error('The server cannot be reached. Check your connection, and try again.');
  };
  const request = body ? { method, headers, body: JSON.stringify(body) } : { method };
  const response = await fetch(`/api${path}`, request).catch(unreachable);
  const answer: unknown = response.status === 204 ? null : await response.json().catch(unreachable);
  if (!response.ok) throw new ApiError(answer as Problem);
  return answer as Answer;
}

/** While a list is asked for in another order or with other limits, the old one stays in view. */
const whileSamePath =
  (path: string | undefined) =>
  <Data>(data: Data | undefined, query?: { queryKey: readonly unknown[] }): Data | undefined =>
    query?.queryKey[1] === path ? data : undefined;

/** Reads from the catalog in the reader's language, and again whenever the catalog changes. */
export function useCatalog<Answer>(
  path: string | undefined,
  parameters: Parameters = {},
): UseQueryResult<Answer> {
  const url = withParameters(path ?? '', { ...parameters, lang: useLanguage() });
  return useQuery<Answer>({
    queryKey: ['catalog', path, url],
    queryFn: () => send<Answer>('GET', url),
    enabled: path !== undefined,
    placeholderData: whileSamePath(path),
  });
}

export type Pages<Page> = UseInfiniteQueryResult<InfiniteData<Page>>;

/** The same for a list that grows by pages. It starts at `parameters.cursor`. */
export function usePages<Page extends { next: string | null }>(
  path: string | undefined,
  parameters: Parameters = {},
): Pages<Page> {
  const all = { ...parameters, lang: useLanguage() };
  return useInfiniteQuery({
    queryKey: ['catalog', path, 'pages', all],
    queryFn: ({ pageParam }) =>
      send<Page>(
        'GET',
        withParameters(path ?? '', pageParam ? { ...all, cursor: pageParam } : all),
      ),
    initialPageParam: '',
    getNextPageParam: (page) => page.next,
    enabled: path !== undefined,
    placeholderData: whileSamePath(path),
  });
}

/** Sends a request, and then reads afresh what is on the page. */
export function useWrite<Input = void, Answer = unknown>(
  request: (input: Input) => [method: string, path: string, body?: object],
): UseMutationResult<Answer, Error, Input> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (input: Input) => send<Answer>(...request(input)),
    onSuccess: () => void readAgain(client),
  });
}

/** Asks again for all that is shown. An answer still on its way may be from before the change. */
export async function readAgain(client: QueryClient): Promise<void> {
  await client.cancelQueries({ queryKey: ['catalog'] });
  await client.invalidateQueries({ queryKey: ['catalog'] });
}

export const useIsReviewer = (): boolean => (useAccount()?.role ?? 'cataloger') !== 'cataloger';

/** Whoever is logged in: null for nobody, and undefined until that is known. */
export function useAccount(): Account | null | undefined {
  const query = { queryKey: ['session'], queryFn: () => send<Session>('GET', '/session') };
  return useQuery(query).data?.account;
}
