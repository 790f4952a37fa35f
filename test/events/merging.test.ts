import { describe, expect, test } from 'vitest';
import { linkedDuringMerge } from '../../projections/queries/linkers.ts';
import { BARE, CLEMENS, threeNames, TWAIN } from '../support/authors.ts';
import { TestCatalog } from '../support/catalog.ts';
import { book, imported } from '../support/imported.ts';
import { record } from '../support/marc.ts';

const refusal = (kind, words) => ({ kind, message: expect.stringContaining(words) });

describe('merging', () => {
  test('the loser’s id and heading redirect, and its statements show without doubles', async () => {
    const { catalog, twain, bare, clemens, letters } = await threeNames();
    await catalog.merge(bare, twain);
    await catalog.merge(clemens, twain);
    expect(catalog.entity(bare)).toMatchObject({ id: twain, heading: TWAIN });
    expect(catalog.entity(twain).merged.map(({ heading }) => heading)).toEqual([BARE, CLEMENS]);
    expect(catalog.said(twain, 'note')).toEqual(['A humorist.', 'A pilot.']);
    expect(catalog.said(twain, 'variant-name')).toEqual(['Tven, Mark', BARE, CLEMENS]);
    expect(catalog.said(twain, 'see-also')).toEqual([]);
    expect(catalog.said(letters, 'creator')).toEqual([]);
    expect(catalog.entries('Clemens')[0]).toBe(`${CLEMENS} see ${TWAIN}`);
    expect(catalog.find('clemens sawyer')).toEqual([`${TWAIN}. Tom Sawyer`]);
    expect(catalog.headings('person')).toEqual([TWAIN]);
  });

  test('the variant can be declined', async () => {
    const { catalog, twain, clemens } = await threeNames();
    await catalog.merge(clemens, twain, { keepVariant: false });
    expect(catalog.find('clemens')).toEqual([]);
  });

  test('the survivor’s heading and single values stand, unless the other’s are chosen', async () => {
    const { catalog, twain, bare, roughing, roughingBare } = await threeNames();
    const request = { action: 'merge', from: roughingBare, into: roughing, keepVariant: true };
    const { clashes } = await catalog.preview(request);
    expect(clashes.map(({ label, from, into }) => [label, from[0].text, into[0].text])).toEqual([
      ['Principal creator', undefined, undefined],
      ['Summary', 'Nevada.', 'West.'],
    ]);
    const first = await catalog.ask(request);
    expect([catalog.said(roughing, 'summary'), catalog.said(roughing, 'date')]).toEqual([
      ['West.'],
      ['1872'],
    ]);
    expect(catalog.entries(`${BARE}. Roughing`)[0]).toBe(
      `${BARE}. Roughing it see ${TWAIN}. Roughing it`,
    );
    await catalog.revert(first);
    await catalog.ask({ ...request, choices: { summary: 'from' } });
    expect(catalog.said(roughing, 'summary')).toEqual(['Nevada.']);

    const second = await catalog.merge(twain, bare);
    expect(catalog.entity(bare).heading).toBe(BARE);
    await catalog.revert(second);
    await catalog.revert(
      await catalog.merge(twain, bare, { choices: { dates: 'from' } }).then((id) => {
        expect(catalog.entity(bare).heading).toBe(TWAIN);
        expect(catalog.entries(BARE)[0]).toBe(`${BARE} see ${TWAIN}`);
        return id;
      }),
    );
    expect(catalog.headings('person')).toEqual([CLEMENS, BARE, TWAIN]);
  });

  test('the preview tells the reach, and which works would share a heading', async () => {
    const { catalog, twain, bare, roughing, roughingBare } = await threeNames();
    const preview = await catalog.preview({
      action: 'merge',
      from: bare,
      into: twain,
      keepVariant: true,
    });
    expect(preview.samples[0]).toMatchObject({
      before: `${BARE}. Tom Sawyer`,
      after: `${TWAIN}. Tom Sawyer`,
    });
    expect(preview.collisions).toMatchObject([
      {
        from: { id: roughingBare },
        into: { id: roughing },
        heading: `${TWAIN}. Roughing it`,
        outcome: 'qualified',
      },
    ]);
    expect(preview.collisionCounts).toEqual({ works: 1, merged: 0, others: 1, left: 0 });
    expect(catalog.position).toBe(1);
  });

  test('such works stay apart under a provisional qualifier, and subdivided headings become one', async () => {
    const { catalog, twain, bare, study } = await threeNames();
    await catalog.merge(bare, twain);
    expect(catalog.members(twain, 'works').slice(0, 3)).toEqual(
      ['Roughing it', 'Roughing it (1872)', 'Tom Sawyer'].map((title) => `${TWAIN}. ${title}`),
    );
    expect(catalog.said(study, 'subject')).toEqual([`${TWAIN}--Homes`]);
  });

  test('or are merged too in the same change, with their like expressions', async () => {
    const { catalog, twain, bare, roughing, roughingBare } = await threeNames();
    await catalog.merge(bare, twain, { mergeWorks: [roughingBare] });
    expect(catalog.position).toBe(2);
    expect(catalog.entity(roughingBare).id).toBe(roughing);
    expect(catalog.tree(roughing)).toMatchObject({ through: {}, total: 2 });
  });

  test('what cannot be merged is refused in words', async () => {
    const { catalog, twain, bare, roughing, sawyer } = await threeNames();
    await expect(catalog.merge(twain, roughing)).rejects.toMatchObject(
      refusal('invalid', 'one type'),
    );
    await expect(catalog.merge(twain, 'none')).rejects.toMatchObject({ kind: 'not-found' });
    await expect(catalog.merge(twain, bare, { choices: { x: 'from' } })).rejects.toThrow(
      '“x” is not an element',
    );
    const part = await catalog.add((b) =>
      b.add('work', { title: 'End', whole: b.add('work', { title: 'Part', whole: sawyer }) }),
    );
    await expect(catalog.merge(sawyer, part)).rejects.toMatchObject(refusal('invalid', 'circle'));
    await catalog.merge(bare, twain);
    await expect(catalog.merge(twain, bare)).rejects.toMatchObject(
      refusal('invalid', 'two different'),
    );
    await expect(catalog.merge(bare, twain)).rejects.toMatchObject(
      refusal('conflict', 'has been merged'),
    );
    await expect(catalog.rename(bare, { name: 'X' })).rejects.toMatchObject(
      refusal('conflict', TWAIN),
    );
  });

  test('a survivor is deleted and brought back together with what was merged into it', async () => {
    const catalog = await TestCatalog.open();
    const [one, other] = await catalog.add((b) => [b.person('Ames, J.'), b.person('Ames, Jo')]);
    const merge = await catalog.merge(one, other);
    const deletion = await catalog.ask({ action: 'delete', entity: other });
    expect(catalog.reader().entity(one)).toBeUndefined();
    await catalog.revert(deletion);
    await catalog.revert(merge);
    expect(catalog.headings('person')).toEqual(['Ames, J.', 'Ames, Jo']);
  });

  test('later imports join the survivor, and a changed record still updates what it supplied', async () => {
    const bare = (number, ...lines) =>
      record([`001 ${number}`, '100 1# $a Ames, Jo.', ...lines].join('\n'));
    const catalog = await imported(
      book('1', '245 10 $a Lakes.'),
      bare('2', '245 10 $a Lakes.', '500 ## $a Old.'),
    );
    await catalog.merge(catalog.id('Ames, Jo'), catalog.id('Ames, Jo, 1900-1980'), {
      mergeWorks: true,
    });
    await catalog.merge(catalog.group('2').manifestation, catalog.group('1').manifestation);
    const report = await catalog.import([
      bare('2', '245 10 $a Lakes.', '500 ## $a New.'),
      bare('3', '245 10 $a Lakes.'),
      bare('4', '245 10 $a Hills.'),
    ]);
    expect(report).toMatchObject({ created: 2, updated: 1, rejected: 0 });
    expect(catalog.headings('work')).toEqual([
      'Ames, Jo, 1900-1980. Hills',
      'Ames, Jo, 1900-1980. Lakes',
    ]);
    expect(catalog.group('3').expressions).toEqual(catalog.group('1').expressions);
    expect(catalog.group('2').manifestation).toBe(catalog.group('1').manifestation);
    expect(catalog.said(catalog.group('1').manifestation, 'note')).toEqual(['New.']);
  });
});

describe('undoing a merge', () => {
  test('a chosen value that was edited since is asked about, so the survivor’s own is not lost unseen', async () => {
    const { catalog, twain, clemens } = await threeNames();
    const merge = await catalog.merge(clemens, twain, { choices: { name: 'from' } });
    const { id } = await catalog.rename(twain, { name: 'Clemens, S. L.' });
    const { conflicts } = (await catalog.revert(merge).catch((error) => error)).details;
    expect(conflicts).toMatchObject([
      { change: id, statement: { now: 'Clemens, S. L.', reverted: BARE } },
    ]);
    await catalog.revert(merge, { choices: { [conflicts[0].key]: 'revert' } });
    expect(catalog.headings('person')).toEqual([CLEMENS, BARE, TWAIN]);
  });

  test('edits made since survive, each with the entity whose statement it was', async () => {
    const { catalog, twain, bare, sawyer } = await threeNames();
    const merge = await catalog.merge(bare, twain);
    const reword = (from, text) => (all) =>
      all.map((one) => (one.text === from ? { ...one, text } : one));
    await catalog.edit(twain, reword('A pilot.', 'A river pilot.'));
    await catalog.edit(twain, reword('A humorist.', 'A writer.'));
    await catalog.edit(twain, reword(BARE, 'Twain, M.'));
    await catalog.say(twain, { element: 'identifier', text: 'n 2' });
    await catalog.edit(sawyer, (all) =>
      all.map((one) => (one.target ? { ...one, roles: ['author'] } : one)),
    );
    expect(catalog.said(twain, 'note')).toEqual(['A writer.', 'A river pilot.']);

    await catalog.revert(merge);
    expect(catalog.said(twain, 'note')).toEqual(['A writer.']);
    expect(catalog.said(twain, 'identifier')).toEqual(['n 2']);
    expect(catalog.said(bare, 'note')).toEqual(['A humorist', 'A river pilot.']);
    expect(catalog.said(bare, 'variant-name')).toEqual(['Tven, Mark', 'Twain, M.']);
    expect(catalog.members(bare, 'works')).toEqual([
      `${BARE}. Roughing it`,
      `${BARE}. Tom Sawyer [author]`,
    ]);
  });

  test('removing a link that stood for two removes both', async () => {
    const { catalog, twain, bare, study } = await threeNames();
    await catalog.merge(bare, twain);
    await catalog.edit(study, (all) => all.filter(({ element }) => element !== 'subject'));
    expect(catalog.said(study, 'subject')).toEqual([]);
  });

  test.each([true, false])(
    'with A in B and B in C, undoing the first gives A its works and leaves B in C (works merged: %s)',
    async (mergeWorks) => {
      const { catalog, twain, bare, clemens, roughing, roughingBare, roughingClemens } =
        await threeNames();
      const first = await catalog.merge(clemens, bare, { mergeWorks });
      const second = await catalog.merge(bare, twain, { mergeWorks });
      await catalog.revert(first);
      expect(catalog.members(clemens, 'works')).toEqual([
        `${CLEMENS}. Letters`,
        `${CLEMENS}. Roughing it`,
      ]);
      expect(catalog.tree(roughingClemens).total).toBe(1);
      expect(catalog.entity(bare).id).toBe(twain);
      expect(catalog.entity(roughingBare).id).toBe(mergeWorks ? roughing : roughingBare);
      expect(catalog.said(twain, 'variant-name')).toEqual(['Tven, Mark', BARE]);
      await catalog.revert(second);
      expect(catalog.find('roughing', { type: ['work'] })).toEqual(
        [CLEMENS, BARE, TWAIN].map((name) => `${name}. Roughing it`),
      );
    },
  );

  test.each([true, false])(
    'a work of A’s that only the second merge met with C’s comes back as it was (works merged: %s)',
    async (mergeWorks) => {
      const { catalog, twain, clemens, roughing, roughingClemens } = await threeNames();
      const middle = await catalog.add((b) => b.person('Snodgrass, Q. C.'));
      const first = await catalog.merge(clemens, middle);
      await catalog.merge(middle, twain, { mergeWorks });
      expect(catalog.entity(roughingClemens).heading).toBe(
        `${TWAIN}. Roughing it${mergeWorks ? '' : ' (2)'}`,
      );
      await catalog.revert(first);
      expect(catalog.entity(roughingClemens).heading).toBe(`${CLEMENS}. Roughing it`);
      expect([roughing, roughingClemens].map((id) => catalog.tree(id).total)).toEqual([1, 1]);
    },
  );

  test('links made since stay, are listed, and can be moved in one change', async () => {
    const { catalog, twain, clemens } = await threeNames();
    const merge = await catalog.merge(clemens, twain);
    const speeches = await catalog.add((b) =>
      b.add('work', { 'principal-creator': twain, title: 'Speeches' }),
    );
    const { change } = await catalog.revert(merge);
    expect(linkedDuringMerge(catalog.reader(), change)).toMatchObject([
      { heading: `${TWAIN}. Speeches`, elements: ['Principal creator'] },
    ]);
    await catalog.ask({
      action: 'split',
      entity: twain,
      into: clemens,
      statements: [],
      links: [speeches],
    });
    expect(catalog.entity(speeches).heading).toBe(`${CLEMENS}. Speeches`);
  });

  test('a heading that has been taken meanwhile is named, and can be freed with a qualifier', async () => {
    const { catalog, twain, clemens } = await threeNames();
    const merge = await catalog.merge(clemens, twain);
    const { id } = await catalog.rename(twain, { name: CLEMENS, dates: null });
    await expect(catalog.revert(merge)).rejects.toMatchObject({
      kind: 'conflict',
      details: { change: id, claimant: clemens },
    });
    await catalog.revert(merge, { qualifiers: { [clemens]: 'Printer' } });
    expect(catalog.entity(clemens).heading).toBe(`${CLEMENS} (Printer)`);
  });
});

test('a heading is not merged into one that is built on it, nor replaced by one', async () => {
  const { catalog, homes } = await threeNames();
  for (const action of ['merge', 'replace']) {
    const request = { action, from: homes, into: catalog.id(`${TWAIN}--Homes`), keepVariant: true };
    await expect(catalog.ask(request)).rejects.toThrow(`“${TWAIN}--Homes” is built on “Homes”`);
  }
});

test('protection passes to the survivor for as long as the merge stands, and is lifted there', async () => {
  const { catalog, twain, clemens } = await threeNames();
  const protectedOf = () => [twain, clemens].map((id) => catalog.entity(id).protected ?? false);
  await catalog.ask({ action: 'protect', entity: clemens, protect: true });
  const merge = await catalog.merge(clemens, twain);
  const rename = {
    action: 'rename',
    entity: twain,
    parts: { dates: null, qualifier: 'Pilot' },
    keepVariant: true,
  };
  await catalog.ask(rename, { trust: { regroups: false, protects: false, mostReached: 100 } });
  expect(catalog.entity(twain).heading).toBe(TWAIN);
  const lifting = await catalog.ask({ action: 'protect', entity: twain, protect: false });
  expect(protectedOf()).toEqual([false, false]);
  await catalog.revert(lifting);
  await catalog.revert(merge);
  expect(protectedOf()).toEqual([false, true]);
});

describe('replacing', () => {
  test('a subdivision is replaced wherever it is used, by one of another type, in one change', async () => {
    const { catalog, homes, study } = await threeNames();
    await catalog.say(homes, { element: 'note', text: 'Obsolete.' });
    const places = await catalog.add((b) => b.add('place', { name: 'Haunts' }));
    const change = await catalog.ask({
      action: 'replace',
      from: homes,
      into: places,
      keepVariant: true,
    });
    expect(catalog.said(study, 'subject')).toEqual([`${TWAIN}--Haunts`, `${BARE}--Haunts`]);
    expect(catalog.entries('Homes')[0]).toBe('Homes see Haunts');
    expect(catalog.said(places, 'note')).toEqual([]);
    await catalog.revert(change);
    expect(catalog.said(study, 'subject')).toEqual([`${TWAIN}--Homes`, `${BARE}--Homes`]);
  });

  test('a link that could not lead to the new type stands in the way', async () => {
    const { catalog, homes, twain } = await threeNames();
    await catalog.add((b) => b.add('concept', { name: 'Cabins', broader: homes }));
    const replacing = catalog.ask({
      action: 'replace',
      from: homes,
      into: twain,
      keepVariant: true,
    });
    await expect(replacing).rejects.toMatchObject(
      refusal('conflict', 'In “Cabins”: Broader cannot link'),
    );
  });

  test('it is one change even when more headings collide than a change can hold', async () => {
    const catalog = await TestCatalog.open();
    const [from, into] = await catalog.add((b) =>
      ['Hist.', 'History'].map((name) => b.add('concept', { name })),
    );
    for (let round = 0; round < 8; round++) {
      await catalog.add((b) => {
        for (let i = 0; i < 1000; i++) {
          const base = b.add('place', { name: `Town ${round} ${i}` });
          for (const subdivision of [from, into]) b.add('concept', { base, subdivision });
        }
      });
    }
    const change = await catalog.ask({ action: 'replace', from, into, keepVariant: true });
    expect(catalog.position).toBe(10);
    expect(catalog.headings('concept').filter((heading) => heading.includes('Hist.'))).toEqual([]);
    expect(catalog.headings('concept').length).toBeGreaterThan(8001);
    expect(catalog.headings('concept').length).toBeLessThan(9500);
    await catalog.revert(change);
    expect(new Set(catalog.headings('concept')).size).toBe(16_002);
  });
});

describe('splitting', () => {
  test('the links and statements that are picked go to a new entity', async () => {
    const { catalog, bare, sawyer } = await threeNames();
    const pilot = catalog.entity(bare).statements.find(({ text }) => text === 'A pilot.').id;
    const request = { action: 'split', entity: bare, statements: [pilot], links: [sawyer] };
    await expect(catalog.ask(request)).rejects.toMatchObject(
      refusal('conflict', 'already has the heading'),
    );
    await catalog.ask({ ...request, parts: { qualifier: 'Pilot' } });
    const other = catalog.id(`${BARE} (Pilot)`);
    expect(catalog.members(other, 'works')).toEqual([`${BARE} (Pilot). Tom Sawyer`]);
    expect([catalog.said(other, 'note'), catalog.said(bare, 'note')]).toEqual([
      ['A pilot.'],
      ['A humorist'],
    ]);
    await expect(catalog.ask(request)).rejects.toMatchObject(refusal('conflict', 'no longer'));
  });

  test('an expression that is split stays under its work', async () => {
    const { catalog, sawyer } = await threeNames();
    const { through, nodes } = catalog.tree(sawyer);
    await catalog.ask({
      action: 'split',
      entity: through.id,
      statements: [],
      links: [nodes[0].id],
    });
    const [group] = catalog.tree(sawyer).nodes;
    expect([
      group.label,
      ...group.children.nodes.map(({ children }) => children.total).sort(),
    ]).toEqual(['English', 0, 1]);
  });
});
