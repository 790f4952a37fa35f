import { describe, expect, test } from 'vitest';
import { credit, TestCatalog } from '../../support/catalog.ts';
import { edit } from '../../../events/commands/edit.ts';
import { newId } from '../../../events/ids.ts';

async function twainsCatalog() {
  const catalog = await TestCatalog.open();
  const ids = await catalog.add((b) => {
    const twain = b.person('Twain, Mark, 1835-1910');
    const work = b.add('work', { 'principal-creator': twain, title: 'Roughing it' });
    return { twain, work, other: b.person('Harte, Bret') };
  });
  return { catalog, ...ids };
}

const retext = (element, text) => (statements) =>
  statements.map((one) => (one.element === element ? { ...one, text } : one));

describe('renaming', () => {
  test('given a name, when it is renamed, then the part changes and the old form is a variant', async () => {
    const { catalog, twain } = await twainsCatalog();
    const [name] = catalog.entity(twain).statements;
    const change = await catalog.rename(twain, { name: 'Clemens, Sam' });
    const common = { version: 1, entity: twain };
    expect(change.events).toEqual([
      {
        type: 'statement-changed',
        ...common,
        before: name,
        after: { ...name, text: 'Clemens, Sam' },
      },
      {
        type: 'statement-added',
        ...common,
        statement: {
          id: expect.any(String),
          order: 'a2',
          element: 'variant-name',
          text: 'Twain, Mark, 1835-1910',
          roles: ['former heading'],
        },
      },
    ]);
  });

  test('dates that are removed go everywhere, and the variant can be declined', async () => {
    const { catalog, twain } = await twainsCatalog();
    await catalog.rename(twain, { dates: null }, { keepVariant: false });
    expect(catalog.find('twain')).toEqual(['Twain, Mark', 'Twain, Mark. Roughing it']);
    expect(catalog.find('1835')).toEqual([]);
  });

  test('a changed subdivision reaches every heading that uses it', async () => {
    const catalog = await TestCatalog.open();
    await catalog.add((b) => b.subjects('Cats--Fiction | Dogs--@Peru--Fiction'));
    await catalog.rename(catalog.id('Fiction'), { name: 'Stories' });
    expect(catalog.find('stories')).toEqual(['Cats--Stories', 'Dogs--Peru--Stories', 'Stories']);
    await expect(catalog.rename(catalog.id('Cats--Stories'), { name: 'Felines' })).rejects.toThrow(
      'Rename one of its parts',
    );
  });

  test('a rename from a stale revision is refused, naming the later change', async () => {
    const { catalog, twain } = await twainsCatalog();
    const later = await catalog.say(twain, { element: 'note', text: 'A pilot.' });
    await expect(catalog.rename(twain, { dates: null }, { revision: 1 })).rejects.toMatchObject({
      kind: 'conflict',
      details: { change: later.id },
    });
  });
});

describe('unique headings', () => {
  test('a clash after normalization is refused, with the other entity and qualifiers', async () => {
    const catalog = await TestCatalog.open();
    const id = await catalog.add((b) => b.add('work', { title: 'A star is born' }));
    const remake = { title: 'STAR IS BÖRN!', date: '1954', form: 'film' };
    await expect(catalog.add((b) => b.add('work', remake))).rejects.toMatchObject({
      kind: 'conflict',
      details: {
        entity: { id, heading: 'A star is born' },
        qualifiers: ['1954', 'Motion picture', 'Motion picture : 1954'],
      },
    });
    await catalog.add((b) => b.add('work', { ...remake, qualifier: '1954' }));
    expect(catalog.headings('work')).toEqual(['A star is born', 'STAR IS BÖRN! (1954)']);
  });

  test('a rename is refused when a heading built on it would clash', async () => {
    const { catalog, twain } = await twainsCatalog();
    await catalog.add((b) => b.add('work', { title: 'Snodgrass. Roughing it' }));
    await expect(catalog.rename(twain, { name: 'Snodgrass', dates: null })).rejects.toThrow(
      'Another work already has the heading “Snodgrass. Roughing it”',
    );
  });

  test('subjects are unique within a scheme, and expressions need not be at all', async () => {
    const { catalog, work } = await twainsCatalog();
    const cats = (scheme) => catalog.add((b) => b.add('concept', { name: 'Cats', scheme }));
    await Promise.all([cats('LCSH'), cats('FAST')]);
    await expect(cats('FAST')).rejects.toMatchObject({ kind: 'conflict' });
    await catalog.add((b) => [1, 2].map(() => b.add('expression', { work, language: 'French' })));
    expect(catalog.headings('expression')).toHaveLength(2);
  });

  test('of two processes racing for one heading, exactly one wins', async () => {
    const one = await TestCatalog.open();
    const other = await TestCatalog.open(one.catalog.location.data);
    const tries = [one, other].map((catalog) => catalog.add((b) => b.person('Harte, Bret')));
    const outcomes = await Promise.allSettled(tries);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(other.headings('person')).toEqual(['Harte, Bret']);
  });

  test.each([
    ['work', 'whole', 'title'],
    ['corporate-body', 'parent-body', 'name'],
    ['concept', 'base', 'name'],
  ])('a %s cannot be built on itself through %s', async (type, element, part) => {
    const catalog = await TestCatalog.open();
    const [top, bottom] = await catalog.add((b) => {
      const first = b.add(type, { [part]: 'A1' });
      const second = b.add(type, { [part]: 'B1', [element]: first });
      return [first, b.add(type, { [part]: 'C1', [element]: second })];
    });
    await expect(catalog.say(top, { element, target: bottom })).rejects.toThrow('circle');
  });
});

describe('editing', () => {
  test('an edit keeps what others changed meanwhile, unless it is the same statement', async () => {
    const { catalog, twain } = await twainsCatalog();
    const { statements } = catalog.entity(twain);
    const base = { id: twain, type: 'person', statements };
    const from = (change) => {
      const edits = [{ base, edited: { ...base, statements: change(statements) } }];
      const input = { edits, keepVariant: false };
      return catalog.catalog.commit(credit, (view) => edit(view, input, newId));
    };
    await from(retext('dates', '1835-'));
    await from(retext('name', 'Twain, M.'));
    expect(catalog.entity(twain).heading).toBe('Twain, M., 1835-');
    await expect(from(retext('dates', '1910'))).rejects.toMatchObject({ kind: 'conflict' });
  });
});

describe('reverting', () => {
  test('an old change is undone, and later edits to other statements stay', async () => {
    const { catalog, twain } = await twainsCatalog();
    const renamed = await catalog.rename(twain, { name: 'Clemens, Sam' });
    await catalog.say(twain, { element: 'note', text: 'A pilot.' });
    await catalog.revert(renamed.id);
    expect(catalog.entity(twain).statements.map(({ text }) => text)).toEqual([
      'Twain, Mark',
      '1835-1910',
      'A pilot.',
    ]);
  });

  test('a later change to the same statement stands in the way, and is named', async () => {
    const { catalog, twain } = await twainsCatalog();
    const first = await catalog.rename(twain, { name: 'Clemens, Sam' });
    const second = await catalog.rename(twain, { name: 'Clemens, Samuel' });
    await catalog.say(twain, { element: 'note', text: 'A pilot.' });
    await expect(catalog.revert(first.id)).rejects.toMatchObject({
      details: { change: second.id },
    });
  });

  test('so does the change that has since taken the old heading', async () => {
    const { catalog, twain, other } = await twainsCatalog();
    const freed = await catalog.rename(twain, { name: 'Clemens, Sam' });
    const taken = await catalog.rename(other, { name: 'Twain, Mark', dates: '1835-1910' });
    await expect(catalog.revert(freed.id)).rejects.toMatchObject({ details: { change: taken.id } });
  });

  test('a change is reverted once, and a revert can be reverted', async () => {
    const { catalog, twain, work } = await twainsCatalog();
    const renamed = await catalog.rename(twain, { name: 'Clemens, Sam' });
    const { change } = await catalog.revert(renamed.id);
    await expect(catalog.revert(renamed.id)).rejects.toThrow('already been reverted');
    await catalog.revert(change);
    expect([1, 2, 3, 4].map((at) => catalog.entity(work, { at }).heading.split(',')[0])).toEqual([
      'Twain',
      'Clemens',
      'Twain',
      'Clemens',
    ]);
  });

  test('an entity does not go while something links to it', async () => {
    const { catalog, work } = await twainsCatalog();
    await catalog.add((b) => b.add('expression', { work }));
    await expect(catalog.revert(catalog.reader().changeAt(1).id)).rejects.toThrow('links to it');
  });
});
