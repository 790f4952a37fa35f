// Finds the index, relation and words that a clause names.
import { Diagnostic } from './diagnostics.ts';
import { CONTEXT_SETS, INDEXES, SERVER_CHOICE, type Index } from './indexes.ts';
import type { Clause, Prefixes } from './cql/parse.ts';

/** The first three only describe what every search does. */
export const MODIFIERS = ['ignoreCase', 'ignoreAccents', 'word', 'masked', 'unmasked'];

/** What CQL 1.1 called the relations that 1.2 renamed. */
const FORMER_RELATIONS = new Map([
  ['scr', '='],
  ['exact', '=='],
]);

const NAMES = new Map(INDEXES.flatMap((one) => one.names.map((name) => [name.toLowerCase(), one])));
const RELATIONS = new Set(INDEXES.flatMap(({ relations }) => Object.keys(relations)));

/** Our own prefix for the context set that a query's prefix stands for. */
function setOf(prefix: string, prefixes: Prefixes): string {
  const assigned = prefixes.get(prefix);
  const known = Object.entries(CONTEXT_SETS).find(([own, identifiers]) =>
    assigned === undefined
      ? own === prefix.replace(/^srw$/, 'cql')
      : identifiers.includes(assigned),
  );
  if (!known) throw new Diagnostic(15, assigned ?? prefix);
  return known[0];
}

function split(name: string): [prefix: string, base: string] {
  const dot = name.indexOf('.');
  return [name.slice(0, Math.max(dot, 0)).toLowerCase(), name.slice(dot + 1).toLowerCase()];
}

export function indexOf({ index, prefixes }: Clause): Index {
  if (index === undefined) return SERVER_CHOICE;
  const [prefix, base] = split(index);
  // No two sets have an index of one name, so a bare name needs no default set.
  const sets = prefix || prefixes.has('') ? [setOf(prefix, prefixes)] : Object.keys(CONTEXT_SETS);
  const [found] = sets.flatMap((set) => NAMES.get(`${set}.${base}`) ?? []);
  if (found) return found;
  if (base === 'resultsetid' && sets.includes('cql')) throw new Diagnostic(50);
  throw new Diagnostic(16, index, 'The explain operation lists the indexes.');
}

/** Relations and their modifiers are of the cql set, unless they say otherwise. */
function inCqlSet(name: string, prefixes: Prefixes): string {
  const [prefix, base] = split(name);
  const assigned = prefixes.get(prefix);
  const own = assigned === undefined ? prefix === 'cql' : CONTEXT_SETS['cql']!.includes(assigned);
  return !prefix || own ? base : name;
}

export function relationOf({ relation, prefixes }: Clause): string {
  const given = inCqlSet(relation, prefixes);
  const current = FORMER_RELATIONS.get(given) ?? given;
  if (!RELATIONS.has(current)) throw new Diagnostic(19, relation);
  return current;
}

export function modifiersOf({ modifiers, prefixes }: Clause): string[] {
  return modifiers.map((modifier) => {
    const known = MODIFIERS.find((one) => one.toLowerCase() === inCqlSet(modifier, prefixes));
    if (!known) throw new Diagnostic(20, modifier);
    return known;
  });
}
