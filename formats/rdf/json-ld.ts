// JSON-LD with its context inline, so that reading it takes no network, and a node on each line.
import { BORROWED_CLASSES, BORROWED_PROPERTIES } from '../../rules/linked/borrowed.ts';
import { OWN_CLASSES, OWN_PROPERTIES } from '../../rules/linked/own.ts';
import type { ClassName, PropertyName } from '../../rules/linked/own.ts';
import { prefixedName, prefixesAt } from './graph.ts';
import type { GraphWriter, RdfNode, RdfValue } from './graph.ts';

const NAMES = [BORROWED_CLASSES, OWN_CLASSES, BORROWED_PROPERTIES, OWN_PROPERTIES].flatMap(
  (table) => Object.keys(table) as (ClassName | PropertyName)[],
);

function jsonFor(value: RdfValue): unknown {
  if (typeof value !== 'object') return value;
  if ('iri' in value) return { '@id': value.iri };
  if ('list' in value) return { '@list': value.list.map((iri) => ({ '@id': iri })) };
  return value.language ? { '@value': value.text, '@language': value.language } : value.text;
}

/** Every property's values are an array, so that a program need not ask how many there are. */
function lineFor({ iri, classes, facts }: RdfNode): string {
  const values: Partial<Record<PropertyName, unknown[]>> = {};
  for (const [name, value] of facts) (values[name] ??= []).push(jsonFor(value));
  return JSON.stringify({ '@id': iri, ...(classes[0] && { '@type': classes }), ...values });
}

/** Given all of a document's nodes beforehand, its context holds only the terms that they use. */
export function jsonLdWriter(base: string, all?: RdfNode[]): GraphWriter {
  const used = all?.flatMap(({ classes, facts }) => [...classes, ...facts.map(([name]) => name)]);
  const terms = (used ?? NAMES).map((name) => [name, prefixedName(name)] as const);
  const context = { ...prefixesAt(base), ...Object.fromEntries(terms) };
  const opening = `{"@context":${JSON.stringify(context)},\n"@graph":[\n`;
  let begun = false;
  return {
    write(nodes) {
      if (nodes.length === 0) return '';
      const before = begun ? ',\n' : opening;
      begun = true;
      return before + nodes.map(lineFor).join(',\n');
    },
    end: () => `${begun ? '' : opening}\n]}\n`,
  };
}
