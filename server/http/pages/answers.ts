/** An answer of the API that comes inside a page, so that the app need not wait for it. */
export interface ServedAnswer {
  path: string;
  counts?: boolean | undefined;
  /** It is the first page of a list. */
  paged?: boolean;
  limit?: number;
  body: unknown;
}
