// What a program written against one OpenAPI document would miss in a later one. Additions pass.

const ROLES = ['cataloger', 'reviewer', 'maintainer'];
const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems'];
const LOWER_LIMITS = ['minimum', 'minLength', 'minItems'];

function resolved(document, part) {
  if (!part?.$ref) return part;
  const keys = part.$ref.split('/').slice(1);
  return resolved(
    document,
    keys.reduce((within, key) => within[key], document),
  );
}

/** A schema as a list of alternatives, each of one type. */
function alternativesOf(document, given) {
  const schema = resolved(document, given);
  const listed = schema.anyOf ?? schema.oneOf;
  if (listed) return listed.flatMap((one) => alternativesOf(document, one));
  return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
}

const valuesOf = (schema) => ('const' in schema ? [schema.const] : schema.enum);

function* narrowings(was, is) {
  for (const key of UPPER_LIMITS) if (is[key] < (was[key] ?? Infinity)) yield `has a lower ${key}`;
  for (const key of LOWER_LIMITS)
    if (is[key] > (was[key] ?? -Infinity)) yield `has a higher ${key}`;
  if (is.pattern && is.pattern !== was.pattern) yield 'has another pattern';
  if (valuesOf(is) && !valuesOf(was)) yield 'takes only some values';
}

/** Compares the schemas of two documents, as `input` or as output. */
function schemaComparison(earlier, later, input) {
  const open = [];

  function* ofAlternative(was, is, at) {
    if (was.type !== is.type && !(input && is.type === undefined))
      return yield `${at} is no longer of type ${was.type}`;
    for (const value of valuesOf(was) ?? [])
      if (valuesOf(is)?.includes(value) === false) yield `${at} has lost the value ${value}`;
    for (const [name, schema] of Object.entries(was.properties ?? {}))
      yield* compare(schema, is.properties?.[name], `${at}.${name}`);
    for (const key of ['items', 'additionalProperties', 'propertyNames'])
      if (typeof was[key] === 'object') yield* compare(was[key], is[key], `${at}[]`);
    for (const [i, schema] of (was.prefixItems ?? []).entries())
      yield* compare(schema, is.prefixItems?.[i], `${at}[${i}]`);
    const [these, those] = (input ? [is, was] : [was, is]).map(({ required = [] }) => required);
    for (const name of these.filter((one) => !those.includes(one)))
      if (input || is.properties?.[name])
        yield `${at}.${name} ${input ? 'has become required' : 'may be left out'}`;
    if (input) for (const narrowing of narrowings(was, is)) yield `${at} ${narrowing}`;
  }

  function* compare(was, is, at) {
    if (!is) return yield `${at} is gone`;
    // A schema may contain itself, as the nodes of a tree do.
    if (open.some((pair) => pair.was === was && pair.is === is)) return;
    open.push({ was, is });
    const [before, now] = [alternativesOf(earlier, was), alternativesOf(later, is)];
    for (const one of before) {
      const alike = now.filter(({ type }) => type === one.type);
      const tried = (alike.length > 0 ? alike : now).map((is) => [...ofAlternative(one, is, at)]);
      yield* tried.sort((a, b) => a.length - b.length)[0];
    }
    if (input && 'default' in was && JSON.stringify(was.default) !== JSON.stringify(is.default))
      yield `${at} has another default`;
    for (const { type } of input ? [] : now)
      if (!before.some((one) => [type, undefined].includes(one.type))) yield `${at} may be ${type}`;
    open.pop();
  }

  return compare;
}

function* ofContent(compare, was, is, at) {
  for (const [type, { schema }] of Object.entries(was.content ?? {})) {
    if (!is?.content?.[type]) yield `${at} is no longer ${type}`;
    else if (schema) yield* compare(schema, is.content[type].schema, at);
  }
}

/** The rank of the least role that may call an operation, which is -1 if anyone may. */
function rankOf({ security = [] }) {
  const ranks = security.map((way) => ROLES.indexOf(Object.values(way).flat()[0]));
  return ranks.length > 0 ? Math.min(...ranks) : -1;
}

export function breakingChanges(earlier, later) {
  const [asInput, asOutput] = [true, false].map((input) => schemaComparison(earlier, later, input));

  function* ofRequest(was, is) {
    const find = ({ parameters = [] }, wanted) =>
      parameters.find((one) => one.name === wanted.name && one.in === wanted.in);
    for (const one of was.parameters ?? [])
      yield* asInput(one.schema, find(is, one)?.schema, one.name);
    for (const one of is.parameters ?? [])
      if (one.required && !find(was, one)?.required) yield `${one.name} has become required`;
    if (is.requestBody?.required && !was.requestBody?.required) yield 'body has become required';
    yield* ofContent(asInput, was.requestBody ?? {}, is.requestBody, 'body');
  }

  function* ofResponses(was, is) {
    for (const status of Object.keys(was)) {
      const [before, now] = [resolved(earlier, was[status]), resolved(later, is[status])];
      if (!now) yield `${status} is gone`;
      else yield* ofContent(asOutput, before, now, status);
      for (const [name, { schema }] of Object.entries(before.headers ?? {}))
        yield* asOutput(schema, now?.headers?.[name]?.schema, `${status} ${name}`);
    }
  }

  function* ofOperation(was, is) {
    if (!is) return yield 'the route is gone';
    if (was.operationId !== is.operationId) yield `it is no longer named ${was.operationId}`;
    if (rankOf(is) > rankOf(was)) yield 'it takes a higher role';
    yield* ofRequest(was, is);
    yield* ofResponses(was.responses, is.responses);
  }

  const ofRoutes = Object.entries(earlier.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, was]) =>
      [...ofOperation(was, later.paths[path]?.[method])].map(
        (change) => `${method.toUpperCase()} ${path}: ${change}`,
      ),
    ),
  );
  // A generated client has a type for each named schema.
  const names = Object.keys(earlier.components.schemas);
  const lost = names.filter((name) => !later.components.schemas[name]);
  return [...ofRoutes, ...lost.map((name) => `The schema ${name} is gone`)];
}
