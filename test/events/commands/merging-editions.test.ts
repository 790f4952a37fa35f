import { expect, test } from 'vitest';
import { built, expectReplayToAgree } from '../../support/duplicates.ts';

/** Two editions under works of their own. `others` says which of those have another publication. */
async function merged({ others = [], expressions = [{}, {}], editions = [{}, {}] }) {
  const [catalog, [from, into]] = await built((b) =>
    ['Nothern lakes', 'Northern lakes'].map((title, i) => {
      const work = b.add('work', { title, subject: b.subject(`Topic ${i}`) });
      const contributor = (expressions[i].names ?? []).map((name) => b.person(name));
      const embodies = b.add('expression', { work, contributor });
      if (others.includes(i)) b.add('manifestation', { embodies, title: `Other ${i}` });
      return b.add('manifestation', { embodies, title, ...editions[i] });
    }),
  );
  const change = await catalog.merge(from, into);
  const [expression] = catalog.entity(into).statements.filter((one) => one.element === 'embodies');
  return { catalog, from, into, change, expression: expression.target };
}

test.each([
  [[], 'Northern lakes', 1],
  [[1], 'Northern lakes', 1],
  [[0], 'Nothern lakes', 1],
  [[0, 1], 'Northern lakes', 2],
])(
  'where the works %j have other publications, the edition is under %s, of %i',
  async (others, work, count) => {
    const { catalog, from, into, change } = await merged({ others });
    expect(catalog.said(into, 'embodies')).toEqual([work]);
    expect(catalog.headings('work')).toHaveLength(count);
    expect(catalog.headings('expression')).toHaveLength(count);
    expect(catalog.said(catalog.id(work), 'subject')).toHaveLength(3 - count);
    await expectReplayToAgree(catalog);

    await catalog.revert(change);
    expect([from, into].map((id) => catalog.said(id, 'embodies'))).toEqual([
      ['Nothern lakes'],
      ['Northern lakes'],
    ]);
    await expectReplayToAgree(catalog);
  },
);

test('a translator is not named twice, in two forms', async () => {
  const { catalog, expression } = await merged({
    expressions: [{ names: ['Roux, P.'] }, { names: ['Roux, Paul'] }],
  });
  expect(catalog.said(expression, 'contributor')).toEqual(['Roux, Paul']);
});

test('an edition keeps its illustrator, who does not become the other publications’', async () => {
  const { catalog, into, expression } = await merged({
    others: [1],
    expressions: [{ names: ['Reed, Tom'] }, {}],
  });
  expect(catalog.said(into, 'embodies')).toEqual(['Northern lakes. Reed, Tom']);
  expect(catalog.said(expression, 'contributor')).toEqual(['Reed, Tom']);
  expect(catalog.reader().linkers(expression)).toEqual([into]);
});

test('the merged edition says each thing once, and gains what only the other said', async () => {
  const { catalog, into } = await merged({
    editions: [
      {
        edition: 'Second edition',
        subtitle: 'a journey',
        isbn: ['9781451673319', '0140430725'],
        note: 'Signed.',
      },
      { edition: '2nd ed.', isbn: '1-4516-7331-0' },
    ],
  });
  expect(
    ['edition', 'subtitle', 'isbn', 'note'].map((element) => catalog.said(into, element)),
  ).toEqual([['2nd ed.'], ['a journey'], ['1-4516-7331-0', '0140430725'], ['Signed.']]);
});

test('a volume of several works embodies each once, and gains one that only the other listed', async () => {
  const [catalog, [from, into]] = await built((b) => {
    const volume = (...titles) =>
      b.add('manifestation', {
        embodies: titles.map((title) => b.add('expression', { work: b.add('work', { title }) })),
      });
    return [volume('Hill farm', 'Nothern lakes', 'Rivers'), volume('Northern lakes', 'Hill farms')];
  });
  await catalog.merge(from, into);
  expect(catalog.said(into, 'embodies')).toEqual(['Northern lakes', 'Hill farms', 'Rivers']);
  expect(catalog.headings('work')).toEqual(['Hill farms', 'Northern lakes', 'Rivers']);
});
