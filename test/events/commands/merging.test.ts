import { describe, expect, test } from 'vitest';
import { BARE, CLEMENS, threeNames, TWAIN } from '../../support/authors.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';
import { refusal } from '../../support/refusal.ts';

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
      record([`001 ${number}`, '100 1# $a Brown, Jo.', ...lines].join('\n'));
    const catalog = await imported(
      book('1', '245 10 $a Lakes.'),
      bare('2', '245 10 $a Lakes.', '500 ## $a Old.'),
    );
    await catalog.merge(catalog.id('Brown, Jo'), catalog.id('Ames, Jo, 1900-1980'), {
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
