// Random changes of every kind, for property tests.
import fc from 'fast-check';
import { created } from '../../events/state/evolve.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { ELEMENTS } from '../../rules/elements/index.ts';
import { credit } from './catalog.ts';
import { SHELF } from './shelf.ts';

const TYPES = `work work work expression expression serial-title title-manifestation manifestation
  item person person corporate-body concept genre-form`.split(/\s+/);
const WORDS = [
  'The Lake',
  'lake',
  'Élan',
  'French',
  '1950',
  'performance',
  'volume',
  'Ames, Jo',
  '東京',
];
/** The elements that other entities' headings, words and limits are derived from. */
const REACHING = /^(variant-|language|content|carrier|date|subject|genre|responsibility)/;

export const pick = (list, n) => list[n % list.length];

export function idsOf(catalog, types) {
  const rows = catalog.db.connection.prepare('SELECT id, type FROM headings ORDER BY n').all();
  return rows.filter(({ type }) => types?.includes(type) ?? true).map(({ id }) => id);
}

function valueFor(catalog, row, n) {
  if (!row.targets) return { element: row.key, text: pick(WORDS, n) };
  const target = pick(idsOf(catalog, row.targets), n);
  return { element: row.key, target, roles: n % 2 ? ['performer'] : undefined };
}

const rowsFor = (type) =>
  ELEMENTS[type].filter((row) => row.heading || row.parent || REACHING.test(row.key));

const MOVABLE = [
  ['expression', 'work'],
  ['manifestation', 'expression'],
  ['item', 'manifestation'],
];

const someOf = (catalog, types, n) => idsOf(catalog, types).filter((_id, i) => (i + n) % 3 > 0);

const stringPart = (target, i) => ({
  id: newId(),
  order: `a${i}`,
  element: i ? 'subdivision' : 'base',
  target,
});

/** Each takes three numbers by which to choose what to do, and to which entity. */
export const MOVES = {
  create(catalog, a, b, c) {
    const type = pick(TYPES, a);
    const rows = ELEMENTS[type].filter(
      ({ key, parent }) => parent || /^(name|title|principal)/.test(key),
    );
    const values = [...new Set([...rows, pick(rowsFor(type), b)])].map((row, i) =>
      valueFor(catalog, row, c + i),
    );
    const statements = values.map((value, i) => ({ id: newId(), order: `a${i}`, ...value }));
    const events = [created({ id: newId(), type, statements })];
    return catalog.catalog.commit(credit, () => ({ kind: 'edit', events }));
  },
  add: (catalog, a, b, c, { id, type }) =>
    catalog.say(id, valueFor(catalog, pick(rowsFor(type), b), c)),
  alter: (catalog, a, b, c, { id, type }) =>
    catalog.edit(id, (all) =>
      all.map((one) => {
        const row = ELEMENTS[type].find(({ key }) => key === one.element);
        return one === pick(all, b) ? { ...one, ...valueFor(catalog, row, c) } : one;
      }),
    ),
  remove: (catalog, a, b, c, { id }) =>
    catalog.edit(id, (all) => all.filter((one) => one !== pick(all, b))),
  rename: (catalog, a, b, c, { id, type }) =>
    catalog.rename(id, { [type === 'work' ? 'title' : 'name']: `${pick(WORDS, b)} ${c % 9}` }),
  delete: (catalog, a, b, c, { id }) => catalog.ask({ action: 'delete', entity: id }),
  merge: (catalog, a, b, c, { id, type }) =>
    catalog.merge(id, pick(idsOf(catalog, [type]), b), {
      mergeWorks: c % 2 === 0,
      leaveOut:
        a % 2
          ? 'doubtful'
          : catalog
              .reader()
              .entity(id)
              .statements.slice(-2)
              .map((one) => one.id),
      choices: c % 3 === 0 ? { [pick(rowsFor(type), c).key]: 'from' } : {},
    }),
  /** Gives a person a work with the title of someone else's, so that a merge makes them collide. */
  namesake(catalog, a, b) {
    const { statements } = catalog.reader().entity(pick(idsOf(catalog, ['work']), a) ?? '') ?? {};
    const title = statements?.find(({ element }) => element === 'title')?.text ?? 'Lake';
    const creator = pick(idsOf(catalog, ['person']), b) ?? [];
    return catalog.add((build) =>
      build.add('expression', {
        work: build.add('work', { 'principal-creator': creator, title }),
        language: 'English',
      }),
    );
  },
  mergeNames: (catalog, a, b, c) => {
    const persons = idsOf(catalog, ['person']);
    return catalog.merge(pick(persons, a) ?? 'none', pick(persons, b) ?? 'none', {
      mergeWorks: c % 3 > 0,
    });
  },
  replace: (catalog, a, b) =>
    catalog.ask({
      action: 'replace',
      from: pick(idsOf(catalog, ['concept', 'genre-form']), a) ?? 'none',
      into: pick(idsOf(catalog, ['concept', 'genre-form', 'person']), b) ?? 'none',
      keepVariant: true,
    }),
  /** A subject that is in use, alone and subdivided, gives way to two. */
  replaceByTwo(catalog, a, b, c) {
    const concepts = idsOf(catalog, ['concept']);
    const used = concepts.filter((id) => catalog.reader().linkers(id).length > 0);
    const [from, into, other] = [pick(used, a), pick(concepts, b), pick(concepts, c)].map(
      (id) => id ?? 'none',
    );
    return catalog.ask({ action: 'replace', from, into, also: [other], keepVariant: true });
  },
  /** Gives a work a subject string, for a replacement to carry on. */
  subdivide(catalog, a, b) {
    const concept = (statements) => ({ id: newId(), type: 'concept', statements });
    const aspect = concept([{ id: newId(), order: 'a0', element: 'name', text: `Aspect ${a}` }]);
    const base = pick(idsOf(catalog, ['concept']), b) ?? aspect.id;
    const create = [concept([base, aspect.id].map(stringPart)), aspect];
    const entities = idsOf(catalog, ['work']).filter((_id, i) => (i + a) % 2);
    const subject = { op: 'add', element: 'subject', target: create[0].id };
    return catalog.bulkEdit({ entities, create }, subject);
  },
  bulkEdit(catalog, a, b, c, { type }) {
    const row = pick(rowsFor(type), b);
    const { element, text, target } = valueFor(catalog, row, c);
    const operation = pick(
      [
        ...['add', 'set', 'remove'].map((op) => ({ op, element, text, target })),
        { op: 'remove', element },
        { op: 'replace-text', element, find: 'e', replace: 'ee' },
      ],
      c,
    );
    return catalog.bulkEdit(someOf(catalog, [type, 'work'], a), operation);
  },
  bulkMove(catalog, a, b, c) {
    const [type, above] = pick(MOVABLE, b);
    const target = pick(idsOf(catalog, [above]), c) ?? 'none';
    return catalog.bulkEdit(someOf(catalog, [type], a), { op: 'move', target });
  },
  bulkDelete: (catalog, a, b, c, { id }) =>
    catalog.bulkEdit(
      { entities: [id, pick(idsOf(catalog), b)], under: c % 3 > 0 },
      { op: 'delete' },
    ),
  split: (catalog, a, b, c, { id, type, statements }) =>
    catalog.ask({
      action: 'split',
      entity: id,
      parts: type === 'work' || type === 'person' ? { qualifier: String(c) } : {},
      statements: statements.slice(-1).flatMap((one) => (b % 2 ? one.id : [])),
      links: catalog
        .reader()
        .linkers(id)
        .filter((_one, i) => (i + c) % 2),
    }),
  restore: (catalog, a, b, c, { id }) =>
    catalog.ask({ action: 'restore', entity: id, at: pick(catalog.reader().revisions(id), b) }),
  protect: (catalog, a, b, c, { id }) =>
    catalog.ask({ action: 'protect', entity: id, protect: true }),
  async revert(catalog, a) {
    const head = catalog.position;
    const { id } = catalog.reader().changeAt(head - (a % Math.min(head, 12)));
    return catalog.revert(id, { keepLater: a % 2 === 0 });
  },
  import: (catalog, a, b) => catalog.import([pick(SHELF, a)], { source: `library ${b % 3}` }),
};

export const moves = (
  minLength,
  maxLength,
  names = [...Object.keys(MOVES), 'create', 'alter', 'revert'],
) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(999), fc.nat(999), fc.nat(999)), {
    minLength,
    maxLength,
  });

/** A sequence, and then tries at each kind of move that is not yet among those `made`. */
export function* thenTheRest(sequence, made) {
  yield* sequence;
  for (const move of Object.keys(MOVES))
    for (const [, ...numbers] of sequence) if (!made.has(move)) yield [move, ...numbers];
}

/** Makes a move, and tells whether that changed the catalog. */
export async function play(catalog, [move, ...numbers]) {
  const { position } = catalog;
  const id = pick(idsOf(catalog), numbers[0]);
  try {
    if (id) await MOVES[move](catalog, ...numbers, catalog.reader().entity(id));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  return catalog.position > position;
}
