import { describe, expect, test } from 'vitest';
import { linkedDuringMerge } from '../../../projections/queries/linkers.ts';
import { BARE, CLEMENS, threeNames, TWAIN } from '../../support/authors.ts';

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
