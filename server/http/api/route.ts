// A route is declared once. The declaration checks each request, and is its entry in the OpenAPI
// document.
import type { Request, RequestHandler, Response } from 'express';
import type { z } from 'zod';
import type { Role } from '../../accounts/roles.ts';
import type { ChangePreview } from '../../writer/answers.ts';
import type { Actor } from '../../accounts/actor.ts';
import type { Credit } from '../../catalog/credit.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import type { Preference } from '../../../rules/headings/preference.ts';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
export type Endpoint = `${Method} /${string}`;

type NamesIn<Path> = Path extends `${string}:${infer Rest}`
  ? Rest extends `${infer Name}/${infer More}`
    ? Name | NamesIn<More>
    : Rest
  : never;

/** What is known of a request before its input is read. */
export interface Caller<Path = '', Least = Role> {
  params: Record<NamesIn<Path>, string>;
  account: Least extends Role ? Actor : undefined;
  request: Request;
  response: Response;
  /** Runs a query on what this caller may see, which may be more than a visitor may. */
  read: <Result>(query: (reader: Reader) => Result, preference?: Preference) => Promise<Result>;
}

/** For a route that previews. A preview's credit has no summary. */
export interface Intent {
  preview: boolean;
  credit: Credit;
}

type If<Flag, Then, Else = never> = Flag extends true ? Then : Else;
type Awaitable<Result> = Result | Promise<Result>;

export interface RouteSpec<Query = unknown, Body = unknown, Answer = unknown> {
  /** The operationId, by which generated clients call it. It is never changed. */
  id: string;
  summary: string;
  query?: z.ZodType<Query>;
  /** With `.prefault({})`, the body may be left out. */
  body?: z.ZodType<Body>;
  /** The body is a file, which `run` reads. */
  upload?: true;
  /** Without this or `sends`, it answers 204. */
  answer?: z.ZodType<Answer>;
  /** The media types of an answer that `run` sends itself. */
  sends?: readonly string[];
  status?: 201 | 202;
  /** It adds to the log, and so heeds an Idempotency-Key. */
  logs?: true;
  /** Middleware that runs ahead of every check. */
  before?: RequestHandler;
}

interface Declaration<Path, Least, Query, Body, Answer, Previews, Proposes> extends RouteSpec<
  Query,
  Body,
  Answer
> {
  /** The least role that may call it. Without one it is open to all. */
  role?: Least;
  /** It takes `?preview=true`, or else a `summary` in its body. */
  previews?: Previews;
  /** It may answer 202, with a proposal. */
  proposes?: Proposes;
  /** Refuses a caller whatever their input may be. */
  guard?: (caller: Caller<Path, Least>) => unknown;
  run: (
    call: Caller<Path, Least> & { query: Query; body: Body } & If<Previews, Intent, unknown>,
  ) => Awaitable<
    NoInfer<Answer | If<Previews, ChangePreview> | If<Proposes, { proposal: string }>>
  >;
}

export interface Route extends RouteSpec {
  method: Method;
  /** Under /api, as express writes it. */
  path: string;
  role?: Role;
  previews?: true;
  proposes?: true;
  guard?: (caller: object) => unknown;
  run: (call: object) => unknown;
}

export function route<
  Path extends Endpoint,
  Least extends Role | undefined = undefined,
  Query = undefined,
  Body = undefined,
  Answer = void,
  Previews extends true | undefined = undefined,
  Proposes extends true | undefined = undefined,
>(
  endpoint: Path,
  declared: Declaration<Path, Least, Query, Body, Answer, Previews, Proposes>,
): Route {
  const [method, path] = endpoint.split(' ');
  return { ...declared, method, path } as Route;
}
