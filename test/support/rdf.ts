// RDF as other people's parsers read it.
import { spawnSync } from 'node:child_process';
import jsonld from 'jsonld';
import { Parser } from 'n3';
import { expect } from 'vitest';
import { NAMESPACES } from '../../rules/linked/borrowed.ts';
import { onPath } from '../../scripts/system.js';

/** Markup, quotes, replacement patterns and control characters. */
export const HOSTILE = `</script><!--page--><b>"Q" 'q' """ \\ & $& $\` ]]> \u0001\u001b\u0085 𝄞`;

/** Sorted triples, with IRIs by prefix, entities by id, and each list in place of its blank node. */
function triplesOf(quads) {
  const cells = new Map();
  for (const { subject, predicate, object } of quads) {
    if (subject.termType !== 'BlankNode') continue;
    cells.set(subject.value, { ...cells.get(subject.value), [predicate.value]: object });
  }
  const members = ({ termType, value }) => {
    if (termType !== 'BlankNode') return [];
    const [first, rest] = ['first', 'rest'].map((end) => cells.get(value)[NAMESPACES.rdf + end]);
    return [spelled(first), ...members(rest)];
  };
  function spelled(term) {
    const { termType, value, language, datatype } = term;
    if (termType === 'BlankNode') return `(${members(term).join(' ')})`;
    if (termType === 'Literal') {
      if (!/string$/i.test(datatype.value)) return `${value}^^${datatype.value.split('#')[1]}`;
      return `"${value}"${language ? `@${language}` : ''}`;
    }
    const [prefix, namespace] =
      Object.entries(NAMESPACES).find(([, one]) => value.startsWith(one)) ?? [];
    if (prefix) return `${prefix}:${value.slice(namespace.length)}`;
    return value
      .replace(/^http:\/\/127[\d.:]+\/entities\//, '')
      .replace(/^http:\/\/127[\d.:]+\/vocabulary#/, 'col:');
  }
  const lines = quads
    .filter(({ subject }) => subject.termType !== 'BlankNode')
    .map(({ subject, predicate, object }) => [subject, predicate, object].map(spelled).join(' '));
  return [...new Set(lines)].sort();
}

export const fromTurtle = (text) => triplesOf(new Parser({ format: 'Turtle' }).parse(text));

/** In safe mode, anything that would be dropped is an error. So is any use of the network. */
export async function fromJsonLd(text) {
  const documentLoader = (url) => Promise.reject(new Error(`It needs ${url}`));
  return triplesOf(await jsonld.toRDF(JSON.parse(text), { documentLoader, safe: true }));
}

export function needRapper(context) {
  if (onPath('rapper')) return;
  console.warn('This test did not run: rapper is not installed.');
  context.skip();
}

/** Has rapper fetch an address, by its own Accept header. Any warning fails the test. */
export function fromRapper(address) {
  const { status, stdout, stderr } = spawnSync('rapper', ['-q', '-i', 'turtle', address], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, no_proxy: '127.0.0.1' },
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return triplesOf(new Parser({ format: 'N-Triples' }).parse(stdout));
}

export const schemaOrgIn = (html) =>
  JSON.parse(/<script[^>]*application\/ld\+json">(.*?)<\/script>/s.exec(html)[1]);

export const locationsIn = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, one]) => one);
