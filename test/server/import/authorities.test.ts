import { describe, expect, test } from 'vitest';
import { groupsIn } from '../../../projections/queries/groups.ts';
import { sourceRecord } from '../../../server/catalog/source-records.ts';
import { authority, book, imported, inEveryOrder } from '../../support/imported.ts';
import { record } from '../../support/marc.ts';

const AMES = 'Ames, Jo, 1900-1980';
const ames = (...more) =>
  authority('1', '010 ## $a n  79000001', '100 1# $a Ames, Jo, $d 1900-1980', ...more);
const BROWN = '400 1# $a Brown, Joanna, $d 1900-1980';
const by = (name, title = 'Lakes') => record(`001 ${name}\n100 1# $a ${name}\n245 10 $a ${title}`);

describe('a name authority', () => {
  test('supplies variants, identifiers and notes, before or after the books', async () => {
    const full = ames(
      '003 X',
      '024 7# $a 42 $2 viaf',
      '035 ## $a (DLC)n 79000001',
      BROWN,
      '400 1# $a Эймс, Джо',
      '678 0# $a A novelist.',
    );
    for (const catalog of await inEveryOrder([full], [book('1', '245 10 $a Lakes')])) {
      const id = catalog.id(AMES);
      expect(catalog.headings('person')).toEqual([AMES]);
      expect(
        catalog.entity(id).statements.filter((s) => s.element === 'variant-name'),
      ).toMatchObject([
        { text: 'Brown, Joanna, 1900-1980' },
        { text: 'Эймс, Джо', script: 'Cyrl' },
      ]);
      expect(catalog.said(id, 'identifier')).toEqual(['(DLC)n 79000001', '(X)1', '(viaf)42']);
      expect(catalog.said(id, 'note')).toEqual(['A novelist.']);
      const [note] = catalog.reader().recordsOf(id);
      expect(await sourceRecord(catalog.catalog.store, note)).toMatchObject({
        kind: 'authority',
        marc: { fields: full.fields },
      });
      expect([...groupsIn(catalog.db)]).toHaveLength(1);
    }
  });

  test('with a bibliographic record’s 001 is another record', async () => {
    const catalog = await imported(book('1', '245 10 $a Lakes'));
    expect(await catalog.import([ames()])).toMatchObject({ created: 1, updated: 0, problems: [] });
    expect(await catalog.import([ames(), book('1', '245 10 $a Lakes')])).toMatchObject({
      batch: null,
      unchanged: 2,
    });
  });

  test.each([
    'Brown, Joanna, $d 1900-1980.',
    'Aimes, J. $0 http://id.loc.gov/authorities/names/n79000001',
    'Aimes, J. $0 (DLC)n 79-1',
  ])('draws the heading %s to its entity, and the book to its work', async (name) => {
    const catalog = await imported(by(name), book('b', '245 10 $a Lakes'), ames(BROWN));
    expect(catalog.headings('person')).toEqual([AMES]);
    expect(catalog.headings('work')).toEqual([`${AMES}. Lakes`]);
  });

  test('that comes after its variant joins it, renames nothing and says so', async () => {
    const catalog = await imported(by('Brown, Joanna, $d 1900-1980'));
    const { problems } = await catalog.import([ames(BROWN)]);
    expect(problems).toMatchObject([{ message: expect.stringContaining('another heading') }]);
    await catalog.import([book('b', '245 10 $a Lakes')]);
    expect(catalog.headings('work')).toEqual(['Brown, Joanna, 1900-1980. Lakes']);
    expect(catalog.said(catalog.id('Brown, Joanna, 1900-1980'), 'variant-name')).toEqual([AMES]);
  });

  test('does not take over an undated namesake, or another authority’s heading', async () => {
    const catalog = await imported(
      by('Ames, J.'),
      authority('2', '100 1# $a Brown, Joanna, $d 1900-1980'),
    );
    await catalog.import([ames('400 1# $a Ames, J.', BROWN)]);
    expect(catalog.headings('person')).toHaveLength(3);
  });

  test('links an earlier and a later body once, from the later', async () => {
    const catalog = await imported(
      authority('1', '110 2# $a Lake Club', '510 2# $w b $a Lake Society'),
      authority('2', '110 2# $a Lake Society', '510 2# $w a $a Lake Club', '550 ## $a Lakes'),
    );
    expect(catalog.said(catalog.id('Lake Society'), 'see-also')).toEqual(['Lake Club']);
    expect(catalog.said(catalog.id('Lake Society'), 'note')).toEqual(['See also: Lakes']);
    expect(catalog.said(catalog.id('Lake Club'), 'see-also')).toEqual([]);
  });

  test('when changed, updates what it supplied and keeps what others said', async () => {
    const variants = (...names) => names.map((name) => `400 1# $a ${name}`);
    const catalog = await imported(ames(...variants('Old, A.', 'Tpyo, B.', 'Both, C.')));
    await catalog.import([ames(...variants('Both, C.'))], { source: 'another library' });
    const id = catalog.id(AMES);
    await catalog.edit(id, (all) =>
      all.map((s) => (s.text === 'Tpyo, B.' ? { ...s, text: 'Typo, B.' } : s)),
    );
    await catalog.rename(id, { name: 'Ames, Joanna' }, { keepVariant: false });
    const report = await catalog.import([ames(...variants('New, D.'))]);
    expect(report).toMatchObject({ updated: 1, problems: [] });
    expect(catalog.headings('person')).toEqual(['Ames, Joanna, 1900-1980']);
    expect(catalog.said(id, 'variant-name').sort()).toEqual(['Both, C.', 'New, D.', 'Typo, B.']);
    await catalog.revertBatch(report.batch);
    expect(catalog.said(id, 'variant-name')).toContain('Old, A.');
  });
});

describe('subject authorities', () => {
  const LCSH = '008 000101|| anannbabn';

  test('supply variants and broader terms within their scheme', async () => {
    const catalog = await imported(
      book(
        '1',
        '245 10 $a Lakes',
        '650 #0 $a Meres $x Past.',
        '650 #2 $a Meres',
        '655 #7 $a Yarns $2 lcgft',
      ),
      authority(
        '1',
        LCSH,
        '150 ## $a Lakes',
        '450 ## $a Meres',
        '550 ## $w g $a Water',
        '550 ## $w h $a Tarns',
      ),
      authority('2', LCSH, '180 ## $x History', '480 ## $x Past'),
      authority('3', '040 ## $a X $f lcgft', '155 ## $a Stories', '455 ## $a Yarns'),
    );
    const [work] = catalog.group('1').works;
    expect(catalog.said(work, 'subject')).toEqual(['Lakes--History', 'Meres']);
    expect(catalog.said(work, 'genre')).toEqual(['Stories']);
    expect(catalog.said(catalog.id('Lakes'), 'broader')).toEqual(['Water']);
    expect(catalog.said(catalog.id('Tarns'), 'broader')).toEqual(['Lakes']);
  });
});

describe('a name-title authority', () => {
  const titled = (title, ...variants) =>
    authority(
      title,
      `100 1# $a Ames, Jo, $d 1900-1980. $t ${title}`,
      ...variants.map((one) => `400 1# $a Ames, Jo, $d 1900-1980. $t ${one}`),
    );

  test('gathers the editions under its variant titles', async () => {
    const editions = [
      book('1', '245 10 $a Lacs'),
      book('2', '240 10 $a Seen', '245 10 $a Am Wasser'),
    ];
    const later = await imported(titled('Lakes', 'Lacs', 'Seen'));
    await later.import(editions);
    for (const catalog of [later, await imported(...editions, titled('Lakes', 'Lacs', 'Seen'))]) {
      expect(catalog.headings('work')).toEqual([`${AMES}. Lakes`]);
    }
  });

  test('that comes later joins the one work under a variant, or leaves two as they are', async () => {
    const [lacs, seen] = [book('1', '245 10 $a Lacs'), book('2', '245 10 $a Seen')];
    const [one, two] = [await imported(lacs), await imported(lacs, seen)];
    for (const catalog of [one, two]) {
      await catalog.import([titled('Lakes', 'Lacs', 'Seen')]);
      await catalog.import([book('3', '245 10 $a Lakes')]);
    }
    expect(one.headings('work')).toEqual([`${AMES}. Lacs`]);
    expect(two.headings('work')).toEqual(
      ['Lacs', 'Lakes', 'Seen'].map((title) => `${AMES}. ${title}`),
    );
  });

  test('gathers nothing by a variant that two works share, or that a collection has', async () => {
    const catalog = await imported(
      titled('Lakes', 'Waters'),
      titled('Rivers', 'Waters'),
      titled('Works. $k Selections', 'Great tales of ice'),
      book('1', '245 10 $a Waters'),
      book('2', '245 10 $a Great tales of ice'),
    );
    expect(['1', '2'].map((n) => catalog.workOf(n))).toEqual([
      `${AMES}. Waters`,
      `${AMES}. Great tales of ice`,
    ]);
  });
});
