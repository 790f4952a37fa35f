import { expect, test } from 'vitest';
import { ARRAYS } from '../../../rules/displays/arrays.ts';
import { ELEMENTS } from '../../../rules/elements/index.ts';
import { propertyOf } from '../../../rules/elements/properties.ts';
import { ENTITY_TYPES } from '../../../rules/entity.ts';
import { TestCatalog } from '../../support/catalog.ts';

test.each(ENTITY_TYPES)('every element of a %s is fully described, once', (type) => {
  const rows = ELEMENTS[type];
  expect(new Set(rows.map(({ key }) => key)).size).toBe(rows.length);
  expect(new Set(rows.map(({ label }) => label)).size).toBe(rows.length);
  for (const { key, kind, rule, help, terms, targets } of rows) {
    expect(rule, key).toMatch(/^(\d+(\.\d+)*|(RDA|AMIA|FRBR) \S+)$/);
    expect(help, key).toMatch(/^\S.*[.”]$/);
    expect(terms?.length > 0, key).toBe(kind === 'controlled');
    expect(targets?.length > 0, key).toBe(kind === 'link');
  }
});

test.each(ENTITY_TYPES)('every element of a %s has an RDF property of its own', (type) => {
  const keys = ELEMENTS[type].map(({ key }) => key);
  expect(keys.filter((key) => propertyOf(type, key) === undefined)).toEqual([]);
  expect(new Set(keys.map((key) => propertyOf(type, key))).size).toBe(keys.length);
});

test('every array follows links that exist', () => {
  const links = Object.values(ELEMENTS).flatMap((rows) => rows.filter(({ targets }) => targets));
  const steps = Object.values(ARRAYS).flatMap((arrays) =>
    arrays.flatMap(({ paths }) => paths.flat()),
  );
  const followed = new Set(steps.flatMap(({ elements = [] }) => elements));
  expect([...followed].filter((element) => !links.some(({ key }) => key === element))).toEqual([]);
});

test('every element can be stated, with a term of the cataloger’s own, and none has to be', async () => {
  const catalog = await TestCatalog.open();
  const made = await catalog.add((build) => {
    const bare = Object.fromEntries(ENTITY_TYPES.map((type) => [type, build.add(type, {})]));
    const valueFor = (type, { key, targets }) => (targets ? bare[targets[0]] : `my ${type} ${key}`);
    return ENTITY_TYPES.map((type) => [
      bare[type],
      build.add(
        type,
        Object.fromEntries(ELEMENTS[type].map((row) => [row.key, valueFor(type, row)])),
      ),
    ]);
  });
  ENTITY_TYPES.forEach((type, i) => {
    const [bare, full] = made[i].map((id) => catalog.entity(id));
    expect(bare.heading).toMatch(/^\[Un(titled|named .+)\]$/);
    expect(full.statements.map(({ element }) => element)).toEqual(
      ELEMENTS[type].map(({ key }) => key),
    );
  });
});

test.each([
  [{ colour: 'red' }, '“colour” is not an element of any work.'],
  [{ summary: ['One.', 'Two.'] }, 'Summary can be given only once.'],
  [{ title: ' ' }, 'Title needs some text.'],
  [{ subject: 'nothing' }, 'Subject links to an entity that is not in the catalog.'],
])('%j is refused with its cause', async (facts, message) => {
  const catalog = await TestCatalog.open();
  await expect(catalog.add((build) => build.add('work', facts))).rejects.toThrow(message);
});
