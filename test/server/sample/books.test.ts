// Yee's Examples 1, 2 and 6, display by display.
import { beforeAll, describe, expect, test } from 'vitest';
import { each } from '../../../server/sample/builder.ts';
import { labels, TestCatalog, walk } from '../../support/catalog.ts';

let catalog;
beforeAll(async () => void (catalog = await TestCatalog.sample()));

const details = ({ children }) => children.nodes.map(({ detail }) => detail);

describe('Example 1', () => {
  const SMOLLETT = 'Smollett, Tobias George, 1721-1771';
  const CLINKER = `${SMOLLETT}. The expedition of Humphrey Clinker`;

  test('the work stands among its author’s others, and is described first', () => {
    expect(catalog.members(catalog.id(SMOLLETT), 'works')).toEqual([
      `${SMOLLETT}. The adventures of Roderick Random`,
      `${SMOLLETT}. The adventures of Sir Launcelot Greaves`,
      `${CLINKER} [novelist]`,
      `${SMOLLETT}. Travels through France and Italy`,
    ]);
    const said = (element) => catalog.said(catalog.id(CLINKER), element);
    expect(said('subject')).toEqual([
      'Great Britain--History--George III, 1760-1820--Fiction',
      'Great Britain--Social conditions--18th century--Fiction',
    ]);
    expect(said('discipline')).toEqual([
      expect.stringMatching(/^PR3694\.E8 \[English literature--/),
    ]);
    expect(said('genre')).toEqual(['Epistolary fiction', 'Picaresque literature, English']);
  });

  test('its expressions open by language, then by date, then to their copies', () => {
    const tree = catalog.tree(catalog.id(CLINKER));
    expect(labels(tree)).toEqual(each('English | French | German | Hungarian | Polish | Romanian'));
    expect(labels(walk(tree, 'English').children).map((label) => label.slice(0, 4))).toEqual(
      each('1771 | 1783 | 1895 | 1902'),
    );
    const illustrated = walk(tree, 'English', '1895');
    expect(catalog.entity(illustrated.id).isbd[1][0]).toBe(
      'The expedition of Humphry Clinker / by Tobias Smollett ; edited by George Saintsbury ; with ' +
        'illustrations by Frank Richards. -- London : Gibbings, 1895. -- (Works of Tobias Smollett ; v. 11-12)',
    );
    expect(illustrated.detail).toBe(
      'Saintsbury, George, 1845-1933, editor; Richards, Frank, illustrator',
    );
    expect(details(illustrated)).toEqual(['2 volumes']);
    expect(details(walk(tree, 'English', '1902'))).toEqual([
      '1902. -- 1 volume ; 21 centimeters',
      '1906. -- 1 volume ; 21 centimeters',
      '1965. -- 1 microfilm reel ; 16 millimeters',
      '2001. -- 1 online resource',
    ]);
    expect(labels(walk(tree, 'English', '1902', '1906').children)).toEqual(['PR3694.E8 1906']);
  });

  test.each(
    each(
      'Smollett, T. (Tobias), 1721-1771 | Author of Roderick Random, 1721-1771 | Roderick Random, Author of, 1721-1771',
    ),
  )('“%s” finds it with every variant title', (name) => {
    for (const title of each(
      'Expedition of Humphrey Clinker | Humphry Clinker | Humphrey Clinker',
    )) {
      expect(catalog.find(`${name} ${title}`)).toEqual([CLINKER]);
    }
    expect(catalog.entries(name)[0]).toBe(`${name} see ${SMOLLETT}`);
  });

  test.each([
    ["L'expedition d'Humphry Clinker", 'French'],
    ["Humphry Clinker's Reisen", 'German'],
    ['Humphry Clinker kalandozasai', 'Hungarian'],
    ['Wyprawa onufrego Clinkera', 'Polish'],
    ['Calatoriile lui Humphrey Clinker', 'Romanian'],
  ])('“%s” leads straight to its translation', (title, language) => {
    expect(catalog.search(title).results).toMatchObject([
      { type: 'expression', heading: `${CLINKER}. ${language}`, title },
    ]);
    expect(catalog.entries(title)[0]).toBe(`${title} see ${CLINKER}. ${language}`);
  });
});

test('Example 2: an anthology contains ten works, and its one expression is skipped through', () => {
  const heading = 'Zebrowski, John A. New research on social perception';
  const work = catalog.id(heading);
  expect(catalog.members(catalog.id('Social perception'), 'works')).toEqual([heading]);
  expect(catalog.said(work, 'contents')[0].split('\n')).toHaveLength(10);
  const contained = catalog.array(work, 'contents');
  expect(contained.total).toBe(10);
  expect(contained.results[0].heading).toBe(
    'Beran, Tanya N. Characteristics of victims of bullying',
  );
  expect(catalog.members(contained.results[0].id, 'containers')).toEqual([heading]);

  const { through, nodes } = catalog.tree(work);
  expect(catalog.entity(through.id).isbd[1][0]).toBe(
    'New research on social perception / John A. Zebrowski, editor. -- New York : Nova Science ' +
      'Publishers, Inc., c2007. -- x, 243 p.',
  );
  expect(nodes).toMatchObject([
    {
      detail: '2007. -- 1 volume ; 26 centimeters',
      children: { nodes: [{ label: 'HM1041.N49 2007' }] },
    },
  ]);
  expect(catalog.find('9781600213779')).toEqual([heading]);
});

describe('Example 6', () => {
  const SOCIETY = 'American Society for Information Science';
  const JOURNAL = `${SOCIETY} and Technology. Journal of the ${SOCIETY} and Technology`;
  const titlesFound = (q) =>
    catalog.search(q).results.filter(({ type }) => type === 'serial-title');

  test('a serial’s titles stand in sequence, the latest first, each with its copies', () => {
    const tree = catalog.tree(catalog.id(JOURNAL));
    expect(tree.through.label).toBe('Its only expression, in English');
    expect(labels(tree)).toEqual([
      `2001- Journal of the ${SOCIETY} and Technology`,
      `1970-2000. Journal of the ${SOCIETY}`,
      '1950-1969. American documentation',
      '1938-1942. Journal of documentary reproduction',
    ]);
    const issns = (title) =>
      walk(tree, title).children.nodes.flatMap(({ id }) => catalog.said(id, 'issn'));
    expect(issns('2001').sort()).toEqual(['1532-2882', '1532-2890']);
    expect(issns('1950').sort()).toEqual(['0096-946X', '0096-946X', '1936-6108']);
    expect(catalog.said(walk(tree, '1950').id, 'frequency')).toEqual(['Quarterly']);
    expect(catalog.arrays(walk(tree, '1950').id).titles).toBe(3);
  });

  test.each(['ASIS & T', 'ASIST'])('“%s” finds it with every variant title', (name) => {
    for (const title of ['J. Am. Soc. Inf. Sci. and Tech.', 'JASIST']) {
      expect(catalog.find(`${name} ${title}`)).toEqual([JOURNAL]);
    }
  });

  test.each([
    ['Journal of documentary reproduction', ['1938']],
    ['American documentation', ['1950']],
    ['Am. doc.', ['1950']],
    [`Journal of the ${SOCIETY}`, ['1970']],
    ['J. Am. Soc. Inf. Sci.', ['1970']],
    ['JASIS', ['1970']],
    ['Science Service. Documentation Institute.', ['1950']],
    ['Science Service. Documentation Division.', ['1950']],
    ['American Documentation Institute.', ['1950']],
    [`${SOCIETY}.`, ['1950', '1970']],
  ])('“%s” leads straight to the title that bore it', (q, years) => {
    expect(titlesFound(q).map(({ heading }) => /\((\d{4})/.exec(heading)[1])).toEqual(years);
  });
});
