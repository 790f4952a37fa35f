// The OpenAPI 3.1 document, made from the declarations that serve the routes.
import { STATUS_CODES } from 'node:http';
import { SESSION_COOKIE } from '../context/authenticate.ts';
import { changePreview, proposed } from '../../writer/answers.ts';
import { problem } from '../context/answers.ts';
import { mayBeLeftOut, previewQuery, summaryBody } from './inputs.ts';
import { JsonSchemas, type JsonSchema } from './json-schemas.ts';
import type { Route } from './route.ts';

const INFO = {
  title: 'Collocate',
  version: '1',
  description:
    'Reading is open to all. Whatever works in one release works in every later one, but answers may gain fields, and lists of terms may grow.',
  license: { name: 'MIT', identifier: 'MIT' },
};

const SECURITY = {
  token: { type: 'http', scheme: 'bearer', description: 'From `collocate user token NAME`' },
  login: {
    type: 'apiKey',
    in: 'cookie',
    name: SESSION_COOKIE,
    description: 'It works only from the catalog’s own origin',
  },
};

const KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: 'Sent again by the same account, the request is not made again',
  schema: { type: 'string', minLength: 1, maxLength: 255 },
};
const REPLAYED = {
  'Idempotent-Replayed': {
    description: 'This is the answer to an earlier request with the same key',
    schema: { const: 'true' },
  },
};

const writes = ({ method }: Route): boolean => method !== 'GET';

/** Each kind of refusal, and the routes that may give it. */
const PROBLEMS: [status: number, meaning: string, from: (route: Route) => unknown][] = [
  [400, 'The request is not valid', (route) => route.query ?? writes(route)],
  [401, 'No valid token, login or password came', (route) => route.role ?? writes(route)],
  [403, 'The account, or the origin, may not do this', (route) => route.role ?? writes(route)],
  [404, 'There is no such thing', (route) => route.path.includes(':') || writes(route)],
  [409, 'Something in the catalog is in the way', writes],
  [413, 'The body, or the change, is too large', writes],
  [429, 'Too many requests. Retry-After says when to try again', () => true],
  [503, 'The catalog is opening or busy, or its store does not answer', () => true],
];

const nameOf = (status: number): string => STATUS_CODES[status]!.replaceAll(' ', '');
const asJson = (schema: JsonSchema) => ({ 'application/json': { schema } });

function parametersOf(route: Route, schemas: JsonSchemas): object[] {
  const inPath = [...route.path.matchAll(/:(\w+)/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
  }));
  const inQuery = [route.query ?? [], route.previews ? previewQuery : []]
    .flat()
    .flatMap((query) => {
      const { properties = {}, required = [] } = schemas.ofInput(query);
      return Object.entries(properties).map(([name, property]) => {
        const { description, ...schema } = property as JsonSchema;
        return {
          name,
          in: 'query',
          description,
          required: required.includes(name),
          schema,
        };
      });
    });
  return [...inPath, ...inQuery, ...(route.logs ? [KEY] : [])];
}

function requestBodyOf(
  { body, upload, previews }: Route,
  schemas: JsonSchemas,
): object | undefined {
  if (upload) return { required: true, content: { 'application/octet-stream': {} } };
  if (!body && !previews) return undefined;
  const { default: presumed, ...schema } = body
    ? schemas.ofInput(body)
    : ({ type: 'object' } as JsonSchema);
  if (previews)
    schema.properties = { ...schema.properties, ...schemas.ofInput(summaryBody).properties };
  return { required: body !== undefined && !mayBeLeftOut(body), content: asJson(schema) };
}

function successesOf(route: Route, schemas: JsonSchemas): object {
  const { answer, sends, status = 200, previews, proposes } = route;
  if (sends) {
    const content = Object.fromEntries(sends.map((type) => [type.split(';')[0]!, {}]));
    return { 200: { description: 'The file', content } };
  }
  if (!answer) return { 204: { description: 'Done' } };
  const headers = route.logs && REPLAYED;
  const own = schemas.ofAnswer(answer);
  const content = asJson(previews ? { oneOf: [own, schemas.ofAnswer(changePreview)] } : own);
  return {
    [status]: {
      description: previews ? 'The change that was made, or its preview' : STATUS_CODES[status],
      headers,
      content,
    },
    ...(proposes && {
      202: {
        description: 'It needs a reviewer’s approval, and has become a proposal',
        headers,
        content: asJson(schemas.ofAnswer(proposed)),
      },
    }),
  };
}

function operationOf(route: Route, tag: string, schemas: JsonSchemas): object {
  const { id, summary, role } = route;
  const refusals = PROBLEMS.filter(([, , from]) => from(route)).map(([status]) => [
    status,
    { $ref: `#/components/responses/${nameOf(status)}` },
  ]) as [number, object][];
  return {
    operationId: id,
    summary,
    description: role && `It takes a ${role}’s account.`,
    tags: [tag],
    security: role ? Object.keys(SECURITY).map((scheme) => ({ [scheme]: [role] })) : [],
    parameters: parametersOf(route, schemas),
    requestBody: requestBodyOf(route, schemas),
    responses: {
      ...successesOf(route, schemas),
      ...Object.fromEntries(refusals),
      default: { $ref: '#/components/responses/Problem' },
    },
  };
}

export function openApiOf(byTag: Record<string, readonly Route[]>): object {
  const schemas = new JsonSchemas();
  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, routes] of Object.entries(byTag)) {
    for (const route of routes) {
      const path = `/api${route.path.replace(/:(\w+)/g, '{$1}')}`;
      (paths[path] ??= {})[route.method.toLowerCase()] = operationOf(route, tag, schemas);
    }
  }
  const content = { 'application/problem+json': { schema: schemas.ofAnswer(problem) } };
  const refusals = PROBLEMS.map(
    ([status, description]) => [nameOf(status), { description, content }] as const,
  );
  return {
    openapi: '3.1.0',
    info: INFO,
    tags: Object.keys(byTag).map((name) => ({ name })),
    paths,
    components: {
      securitySchemes: SECURITY,
      responses: {
        ...Object.fromEntries(refusals),
        Problem: { description: 'Any other refusal or failure', content },
      },
      schemas: schemas.named,
    },
  };
}
