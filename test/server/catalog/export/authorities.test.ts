import { describe, expect, test } from 'vitest';
import { exported, exportedRecords, linesOf } from '../../../support/exported.ts';
import { authority, book, imported } from '../../../support/imported.ts';
import { fixed, ofType, record } from '../../../support/marc.ts';

const [AUTHORITIES, HOLDINGS] = [{ kind: 'authority' }, { kind: 'holdings' }];
const AMES = 'Ames, Jo, 1900-1980';
const headings = (catalog, number) => exported(catalog, number, /^[1-9]/, AUTHORITIES);
const reword = (from, text) => (all) =>
  all.map((one) => (one.text === from ? { ...one, text } : one));
const without = (element) => (all) => all.filter((one) => one.element !== element);
const itemsOf = (catalog, number) =>
  catalog.reader().linkers(catalog.group(number).manifestation, ['manifestation']);

describe('an imported authority record', () => {
  test('keeps its fields, and follows a rename', async () => {
    const lines = ['100 1# $a Ames, Jo, $d 1900-1980', '670 ## $a Lakes, 1950'];
    const catalog = await imported(book('1', '245 10 $a Lakes.'), authority('n1', ...lines));
    expect(await headings(catalog, 'n1')).toEqual(lines);
    await catalog.rename(catalog.id(AMES), { name: 'Ames, Joan' });
    expect(await headings(catalog, 'n1')).toEqual([
      '100 1# $a Ames, Joan, $d 1900-1980',
      '400 1# $w nne $a Ames, Jo, $d 1900-1980',
      '670 ## $a Lakes, 1950',
    ]);
  });

  test('of a work follows its creator’s name into the variants', async () => {
    const lines = (name) => [`100 1# ${name}. $t Lakes`, `400 1# ${name}. $t Meres`];
    const catalog = await imported(authority('n1', ...lines('$a Ames, Jo, $d 1900-1980')));
    await catalog.rename(catalog.id(AMES), { dates: null });
    expect(await headings(catalog, 'n1')).toEqual(lines('$a Ames, Jo'));
  });

  test('takes edits of its variants, notes and identifiers where they came from', async () => {
    const catalog = await imported(
      authority(
        'n1',
        '024 7# $a 0000 0001 $2 isni',
        '100 1# $a Ames, Jo',
        '400 1# $w nnaa $a Ames, J.',
        '400 1# $a Ames, Josie',
        '670 ## $a Lakes, 1950: $b t.p. (Jo Ames)',
      ),
    );
    const ames = catalog.id('Ames, Jo');
    await catalog.edit(ames, reword('Ames, J.', 'Ames, J. B.'));
    await catalog.edit(ames, (all) => all.filter(({ text }) => text !== 'Ames, Josie'));
    await catalog.edit(ames, reword('(isni)0000 0001', '(isni)0000 0002'));
    await catalog.edit(
      ames,
      reword('Source: Lakes, 1950: t.p. (Jo Ames)', 'Source: Lakes, 1951: t.p. (Jo Ames)'),
    );
    expect(await exported(catalog, 'n1', /^(?!001)/, AUTHORITIES)).toEqual([
      '024 7# $a 0000 0002 $2 isni',
      '100 1# $a Ames, Jo',
      '400 1# $w nnaa $a Ames, J. B.',
      '670 ## $a Lakes, 1951: $b t.p. (Jo Ames)',
    ]);
  });

  test('keeps a narrower term current, though the link is the other entity’s', async () => {
    const catalog = await imported(authority('s1', '150 ## $a Water', '550 ## $w h $a Lakes'));
    const lakes = catalog.id('Lakes');
    await catalog.rename(catalog.id('Water'), { name: 'Waters' }, { keepVariant: false });
    await catalog.rename(lakes, { name: 'Meres' });
    expect(await headings(catalog, 's1')).toEqual(['150 ## $a Waters', '550 ## $w h $a Meres']);
    await catalog.edit(lakes, without('broader'));
    expect(await headings(catalog, 's1')).toEqual(['150 ## $a Waters']);
  });

  test('gets the heading that the catalog had before it, and keeps its own as a reference', async () => {
    const catalog = await imported(book('1', '245 10 $a Lakes.'));
    await catalog.import([
      authority('n1', '100 1# $a Ames, Joan, $d 1900-1980', '400 1# $a Ames, Jo, $d 1900-1980'),
    ]);
    expect(await headings(catalog, 'n1')).toEqual([
      '100 1# $a Ames, Jo, $d 1900-1980',
      '400 1# $a Ames, Jo, $d 1900-1980',
      '400 1# $a Ames, Joan, $d 1900-1980',
    ]);
  });

  test('goes out as it came where another record for the entity has the catalog’s heading', async () => {
    const catalog = await imported(authority('a', '035 ## $a (X)12', '150 ## $a Lakes'));
    await catalog.import([authority('b', '035 ## $a (X)12', '150 ## $a Lacs')]);
    expect(catalog.headings('concept')).toEqual(['Lakes']);
    expect(await headings(catalog, 'b')).toEqual(['150 ## $a Lacs']);
  });
});

describe('copies', () => {
  const holdings = (...lines) => record(['001 h1', '004 1', ...lines].join('\n'), ofType('x '));
  const held = async (catalog) =>
    (await exportedRecords(catalog, HOLDINGS)).map((one) => linesOf(one).slice(2));

  test('a holdings record goes out with the holdings alone, with its edits', async () => {
    const lines = [
      '852 ## $b Main $x staff',
      '853 20 $8 1 $a v.',
      '863 40 $8 1.1 $a 1-4',
      '866 40 $8 0 $a v. 7-9',
    ];
    const catalog = await imported(book('1', '245 10 $a Lakes.'), holdings(...lines));
    expect(await held(catalog)).toEqual([lines]);
    const [item] = itemsOf(catalog, '1');
    await catalog.edit(item, reword('Main', 'Annex'));
    await catalog.edit(item, reword('v. 7-9', 'v. 7-10'));
    await catalog.edit(item, reword('v.1 to v.4', 'v. 1-5'));
    await catalog.say(item, { element: 'url', text: 'https://example.org/a' });
    expect(await exported(catalog, '1', /^8/)).toEqual([]);
    expect(await held(catalog)).toEqual([
      [
        '852 ## $b Annex $x staff',
        '853 20 $8 1 $a v.',
        '856 40 $u https://example.org/a',
        '866 40 $8 0 $a v. 7-10',
        '866 40 $8 0 $a v. 1-5',
      ],
    ]);
  });

  test('a holdings record that awaits its bibliographic record goes out too', async () => {
    expect(await held(await imported(holdings('852 ## $b Main')))).toEqual([['852 ## $b Main']]);
  });

  test('an address that a manifestation and its online copy share follows an edit of either', async () => {
    const address = (path) => `https://example.org/${path}`;
    for (const level of ['manifestation', 'item']) {
      const catalog = await imported(
        book('1', '245 10 $a Lakes.', `856 40 $u ${address('a')} $z Free`),
      );
      const id = level === 'item' ? itemsOf(catalog, '1')[0] : catalog.group('1').manifestation;
      await catalog.edit(id, reword(address('a'), address('b')));
      expect(await exported(catalog, '1', /^8/), level).toEqual([
        `856 40 $u ${address('b')} $z Free`,
      ]);
      await catalog.edit(id, without('url'));
      expect(await exported(catalog, '1', /^8/), level).toEqual([
        `856 40 $u ${address('a')} $z Free`,
      ]);
      const other = level === 'item' ? catalog.group('1').manifestation : itemsOf(catalog, '1')[0];
      await catalog.edit(other, without('url'));
      expect(await exported(catalog, '1', /^8/), level).toEqual([]);
    }
  });
});

describe('links between records', () => {
  const serial = (number, ...lines) =>
    record([`001 ${number}`, fixed(1950, 'eng'), ...lines].join('\n'), ofType('as'));

  test('a serial’s 780 follows the earlier title, and not the work’s heading', async () => {
    const lines = ['245 00 $a Lake news.', '780 00 $t Mere news $x 1234-5678'];
    const catalog = await imported(serial('1', ...lines));
    const [work] = catalog.group('1').works;
    await catalog.rename(work, { title: 'Lake times' });
    expect(await exported(catalog, '1', /^780/)).toEqual([lines[1]]);
    const [later] = catalog
      .entity(catalog.group('1').manifestation)
      .statements.flatMap((one) => (one.element === 'embodies' ? one.target : []));
    const earlier = catalog
      .entity(later)
      .statements.find(({ element }) => element === 'continues').target;
    await catalog.edit(earlier, reword('Mere news', 'Mere notes'));
    expect(await exported(catalog, '1', /^780/)).toEqual(['780 00 $t Mere notes $x 1234-5678']);
    await catalog.edit(later, without('continues'));
    expect(await exported(catalog, '1', /^780/)).toEqual([]);
  });

  test('a 776 stays as it came until its link is removed', async () => {
    const link = '776 08 $i Online version: $a Ames, Jo. $t Lakes of the north $w (X)12';
    const catalog = await imported(book('2', '035 ## $a (X)12', '245 10 $a Lakes.'));
    await catalog.import([book('1', '245 10 $a Lakes.', link)]);
    expect(await exported(catalog, '1', /^776/)).toEqual([link]);
    await catalog.edit(catalog.group('1').manifestation, without('related-manifestation'));
    expect(await exported(catalog, '1', /^776/)).toEqual([]);
  });
});
