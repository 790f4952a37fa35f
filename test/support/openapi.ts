// A client that knows only the OpenAPI document, with each exchange checked against that document.
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { OpenAPIClientAxios } from 'openapi-client-axios';
import { expect } from 'vitest';

/** The document leaves answers room to grow. Today's must have no field that it does not name. */
const closed = (_key, value) =>
  value?.type === 'object' && value.properties ? { additionalProperties: false, ...value } : value;

export async function contractOf(server) {
  const url = `${server.address}/api/openapi.json`;
  const text = await (await fetch(url)).text();
  const { paths, components } = JSON.parse(text, closed);
  const operations = Object.values(paths).flatMap(Object.values);
  const ajv = addFormats(new Ajv({ strictTypes: false }));
  ajv.addKeyword('components').addSchema({ components }, 'api');
  const compiled = new Map();
  function check(schema, value, what) {
    const key = JSON.stringify(schema).replaceAll('"#/', '"api#/');
    if (!compiled.has(key)) compiled.set(key, ajv.compile(JSON.parse(key)));
    compiled.get(key)(value);
    expect(compiled.get(key).errors, what).toBeNull();
  }

  const untried = new Set(operations.map(({ operationId }) => operationId));
  function checkExchange(name, body, { status, headers, data, config }) {
    const operation = operations.find(({ operationId }) => operationId === name);
    let answer = operation.responses[status];
    expect(answer, `${name} answered ${status}: ${data?.detail}`).toBeDefined();
    if (answer.$ref) answer = components.responses[answer.$ref.split('/').at(-1)];
    if (status !== 204) {
      const { schema } = answer.content[headers['content-type'].split(';')[0]];
      if (schema) check(schema, data, `The answer to ${name}`);
    }
    if (status >= 400) return;
    untried.delete(name);
    const taken = operation.requestBody?.content['application/json'];
    if (body === undefined) expect(operation.requestBody?.required, name).toBeFalsy();
    else if (!Buffer.isBuffer(body)) check(taken.schema, body, `The body of ${name}`);
    for (const [key, value] of Object.entries(config.params ?? {})) {
      const { schema } = operation.parameters.find((one) => one.name === key);
      check(schema, value, `${key} in ${name}`);
    }
  }

  /** Its methods are the operationIds. Each gives the answer's body, with `http` for its status. */
  async function clientFor(token) {
    const client = await new OpenAPIClientAxios({
      definition: url,
      axiosConfigDefaults: {
        proxy: false,
        validateStatus: null,
        headers: token ? { Authorization: `Bearer ${token}` } : {},
      },
    }).init();
    const call = (name) => async (parameters, body, config) => {
      const response = await client[name](parameters, body, config);
      checkExchange(name, body, response);
      const { data, status: http } = response;
      return typeof data === 'string' ? { text: data, http } : { ...data, http };
    };
    return Object.fromEntries(
      operations.map(({ operationId }) => [operationId, call(operationId)]),
    );
  }

  return { document: JSON.parse(text), clientFor, untried, check };
}

/** Asks for every view of an entity. */
export async function readAllAbout(api, id) {
  const entity = await api.getEntity({ id });
  const { arrays } = await api.listArrays({ id });
  const answers = await Promise.all([
    api.getEntity({ id, at: entity.revision, lang: 'fr' }),
    api.getTree({ id, counts: true, sort: 'date' }),
    api.getTree({ id }),
    api.listSourceRecords({ id }),
    api.getEntityHistory({ id, under: true, counts: true }),
    api.getBlame({ id }),
    api.getDifference({ id, from: 0 }),
    api.listLinks({ id }),
    ...arrays.map(({ name }) => api.getArray({ id, name, counts: true })),
  ]);
  expect(answers.filter(({ http }) => http !== 200)).toEqual([]);
  return entity;
}
