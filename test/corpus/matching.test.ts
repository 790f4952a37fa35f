// One much translated novel, and small files that each stand for a kind of mistake in grouping.
import { describe, expect, test } from 'vitest';
import { sourceRecord } from '../../server/catalog/source-records.ts';
import { sql } from '../../projections/database/sql.ts';
import { groupsIn } from '../../projections/queries/groups.ts';
import { recordsWhere } from '../../projections/views/records.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { TestCatalog } from '../support/catalog.ts';
import { read } from '../support/corpus.ts';
import { linesOf } from '../support/exported.ts';

const NOVEL = 'Austen, Jane, 1775-1817. Pride and prejudice';
const TITLES =
  `pride (and|&) prejudice|orgueil et prejuges?|stolz und vorurteil|orgullo y prejuicio|
  duma i uprzedzenie|ylpeys ja ennakkoluulo|stolthet och fordom|ao man yu pian jian|ghurur va taassub|
  gordost i (gordynja|predubezdenije)|ponos i predrasude`.replace(/\n */g, '');

test('every edition of a novel that names its author, in any form and language, is in one work', async () => {
  const catalog = await TestCatalog.open();
  await catalog.import(read('corpus/austen.mrc'));
  const { entity } = catalog.reader();
  const works = [];
  for (const note of recordsWhere(catalog.db, sql`kind IS NULL`)) {
    const lines = linesOf((await sourceRecord(catalog.catalog.store, note)).marc);
    const [name = '', title = ''] = ['100', '245'].map((tag) =>
      lines.find((line) => line.startsWith(tag)),
    );
    const proper = normalize(/\$a ([^$]*)/.exec(title)?.[1] ?? '');
    const other = /retold|adaptation de| ; \$b | ; Northanger/.test(title);
    if (/aust[ei]n, jane/i.test(name) && new RegExp(`^(${TITLES})$`).test(proper) && !other)
      works.push(ancestorsOf(entity(note.entity), entity)[0].id);
  }
  expect(works.length).toBeGreaterThan(140);
  expect([...new Set(works)].map((id) => catalog.entity(id).heading)).toEqual([NOVEL]);
});

describe('the cases of grouping', () => {
  async function worksIn(file) {
    const catalog = await TestCatalog.open();
    await catalog.import(read(`../cases/${file}`));
    const ids = [...new Set([...groupsIn(catalog.db)].map(({ works }) => works[0]))];
    return { catalog, ids, headings: ids.map((id) => catalog.entity(id).heading).sort() };
  }

  test.each([
    ['group-volumes-under-240.mrk', /Kaze no tō\. 1$/, /Kaze no tō\. 2$/],
    ['group-volumes-in-series-number.mrk', /Sky pirates\. 1$/, /Sky pirates\. 2$/],
    ['group-grade-in-250.mrk', /Grade 3$/, /Grade 5$/],
    ['group-archival-dates-245f.mrk', /Diary \(1880\)$/, /Diary \(1895\)$/],
    ['group-study-guide-subtitle.mrk', /salt road$/, /salt road \(Study guide\)$/],
    [
      'group-title-cut-at-slash.mrk',
      /Inspection \/ maintenance of stoves$/,
      /Inspection \/ repair of bridges$/,
    ],
    ['group-various-as-author.mrk', /^Christmas stories/, /^Christmas stories \(/],
    ['csv-archive-series-merged.csv', /^Greaves, Hal\. Corr/, /^Mackie, Ann\. Corr/],
    ['group-miss-series-in-parentheses.csv', /Amber sun$/],
    ['group-miss-bible-ot.mrk', /^Bible\. Psalms$/],
  ])('%s', async (file, ...expected) => {
    expect((await worksIn(file)).headings).toEqual(
      expected.map((one) => expect.stringMatching(one)),
    );
  });

  test('a study guide is related to the novel', async () => {
    const { catalog } = await worksIn('group-study-guide-subtitle.mrk');
    expect(catalog.members(catalog.group('w1').works[0], 'about')).toHaveLength(1);
  });
});
