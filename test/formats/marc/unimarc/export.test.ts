// An edit goes into the UNIMARC field that it belongs in, and a second catalog reads it back.
import { expect, test } from 'vitest';
import { unimarcFormatOf } from '../../../../formats/marc/dialect.ts';
import { newId } from '../../../../events/ids.ts';
import { exported, exportedRecords, linesOf } from '../../../support/exported.ts';
import { imported } from '../../../support/imported.ts';
import { unimarc } from '../../../support/unimarc.ts';

const AMES = 'Ames, Jo, 1900-1980';
const LAKES = unimarc(`001 1
  010 ## $a 2-07-036822-X $b br. $d 20 F
  101 0# $a fre
  200 1# $a \x98Les \x9clacs $b Texte imprimé $e roman $f Jo Ames $g dessins d’Eve Roy
  210 ## $a Lyon $b 4 quai Nord $c Rives $d 1990
  215 ## $a 78 p. $d 22 cm
  300 ## $a Une note
  410 #0 $0 77 $t Eaux $v 4
  464 #1 $t Léman $f Jo Ames
  464 #1 $t Bourget
  606 ## $3 11 $a Lacs $3 12 $y Jura $2 rameau
  700 #1 $3 13 $a Ames $b Jo $f 1900-1980 $4 070
  702 #1 $a Roy $b Eve $f 1950-.... $4 440
  801 #0 $a FR $b Lyon
  915 ## $5 1:2 $b 0007
  930 ## $5 1:2 $a P 7 $c Annexe
  995 ## $e Réserve $f 0042 $k 8Â° 12 $r DI`);

async function lakes(marc = LAKES) {
  const catalog = await imported(marc);
  const { works, expressions, manifestation } = catalog.group('1');
  const copies = catalog.reader().below(catalog.reader().entity(manifestation));
  const [annex, reserve] = ['Annexe', 'Réserve'].map(
    (place) => copies.find(({ id }) => catalog.said(id, 'location')[0] === place)?.id,
  );
  return {
    catalog,
    ids: { work: works[0], expression: expressions[0], manifestation, annex, reserve },
  };
}

/** The lines that have gone, and those that are new. */
async function difference(catalog, marc = LAKES) {
  const [before, after] = [linesOf(marc), await exported(catalog, '1', /^(?!758)/)];
  return [
    ...before.filter((line) => !after.includes(line)).map((line) => `- ${line.slice(0, 3)}`),
    ...after.filter((line) => !before.includes(line)),
  ];
}

const set = (catalog, id, element, text, more) =>
  catalog.edit(id, (all) =>
    all.some((one) => one.element === element)
      ? all.map((one) => (one.element === element ? { ...one, text, ...more } : one))
      : [...all, { id: newId(), order: 'z', element, text }],
  );

test('a record that nobody has edited goes out as it came, with the ids of its work', async () => {
  const { catalog } = await lakes();
  const [out] = await exportedRecords(catalog);
  expect(out.fields.filter(({ tag }) => tag !== '758')).toEqual(LAKES.fields);
  expect(out.fields).toHaveLength(LAKES.fields.length + 2);
  expect(await catalog.import([out])).toMatchObject({ unchanged: 1 });
});

const KEPT = '886 2# $2 marc21/collocate $a';
const TITLE = '$b Texte imprimé $e roman $f Jo Ames $g dessins d’Eve Roy';

test.each([
  ['manifestation', 'title', 'Les étangs', ['- 200', `200 1# $a \x98Les \x9cétangs ${TITLE}`]],
  [
    'manifestation',
    'subtitle',
    'récit',
    ['- 200', `200 1# $a \x98Les \x9clacs ${TITLE.replace('roman', 'récit')}`],
  ],
  [
    'manifestation',
    'publisher',
    'Berges',
    ['- 210', '210 ## $a Lyon $b 4 quai Nord $c Berges $d 1990'],
  ],
  [
    'manifestation',
    'date',
    '1991',
    [
      '- 100',
      '- 210',
      '100 ## $a 19940215d1991    m  y0frey50      ba',
      '210 ## $a Lyon $b 4 quai Nord $c Rives $d 1991',
    ],
  ],
  ['manifestation', 'physical-details', 'ill.', ['- 215', '215 ## $a 78 p. $c ill. $d 22 cm']],
  ['manifestation', 'isbn', '2-07-054127-4', ['- 010', '010 ## $a 2-07-054127-4 $b br. $d 20 F']],
  ['manifestation', 'note', 'Une autre', ['- 300', '300 ## $a Une autre']],
  ['manifestation', 'edition', 'Nouvelle édition', ['205 ## $a Nouvelle édition']],
  ['work', 'creation-date', '1950', [`${KEPT} 046 $b ## $k 1950`]],
  ['expression', 'language', 'Italian', ['- 101', '101 1# $a ita $c fre']],
  ['work', 'summary', 'Deux lacs.', ['330 ## $a Deux lacs.']],
  ['work', 'contents', 'Léman / Jo Ames\nAnnecy', ['- 464', '464 #1 $t Annecy']],
  ['reserve', 'barcode', '0043', ['- 995', '995 ## $e Réserve $f 0043 $k 8Â° 12 $r DI']],
  ['reserve', 'copy-number', '2', [`${KEPT} 852 $8 995.1 $b ## $t 2`]],
  ['annex', 'barcode', '0008', ['- 915', '915 ## $5 1:2 $b 0008']],
  ['annex', 'call-number', 'P 8', ['- 930', '930 ## $5 1:2 $a P 8 $c Annexe']],
])(
  'the %s’s %s, made “%s”, goes out in UNIMARC and comes back',
  async (level, element, text, lines) => {
    const { catalog, ids } = await lakes();
    await set(catalog, ids[level], element, text);
    expect(await difference(catalog)).toEqual(lines);
    const [out] = await exportedRecords(catalog);
    const second = await lakes(out);
    expect(second.catalog.said(second.ids[level], element)).toEqual([text]);
    expect(await difference(second.catalog, out)).toEqual(['- 758', '- 758']);
  },
);

test('what an 886 holds can be edited again', async () => {
  const { catalog, ids } = await lakes();
  await set(catalog, ids.reserve, 'copy-number', '2');
  await set(catalog, ids.work, 'creation-date', '1950');
  const second = await lakes((await exportedRecords(catalog))[0]);
  await set(second.catalog, second.ids.reserve, 'copy-number', '3');
  await set(second.catalog, second.ids.work, 'creation-date', '1951');
  expect((await difference(second.catalog)).sort()).toEqual([
    `${KEPT} 046 $b ## $k 1951`,
    `${KEPT} 852 $8 995.1 $b ## $t 3`,
  ]);
});

test.each([
  [
    AMES,
    { name: 'Ames-Orr, Joanna' },
    ['- 700', '700 #1 $3 13 $a Ames-Orr $b Joanna $f 1900-1980 $4 070'],
  ],
  [
    'Roy, Eve, 1950-',
    { dates: '1950-2020' },
    ['- 702', '702 #1 $a Roy $b Eve $f 1950-2020 $4 440'],
  ],
  [
    'Jura',
    { name: 'Jura suisse' },
    ['- 606', '606 ## $3 11 $a Lacs $3 12 $y Jura suisse $2 rameau'],
  ],
  ['Eaux', { title: 'Eaux vives' }, ['- 410', '410 #0 $0 77 $t Eaux vives $v 4']],
  [`${AMES}. Les lacs`, { title: 'Les deux lacs' }, ['500 10 $a Les deux lacs']],
])('renaming %s changes only its own subfields', async (heading, parts, lines) => {
  const { catalog } = await lakes();
  await catalog.rename(catalog.id(heading), parts);
  expect(await difference(catalog)).toEqual(lines);
});

test('a name that is given in two scripts is renamed in the Latin one', async () => {
  const marc = unimarc('001 1\n200 1# $a 湖\n700 #1 $a 艾姆斯 $c (Ames, Jo, 1900-1980) $4 著');
  const { catalog } = await lakes(marc);
  await catalog.rename(catalog.id(AMES), { name: 'Ames, Joanna' });
  expect(await difference(catalog, marc)).toEqual([
    '- 700',
    '700 #1 $a 艾姆斯 $c (Ames, Joanna, 1900-1980) $4 著',
  ]);
});

test.each([
  ['expression', 'contributor', ['translator'], ['702 #1 $a Orr $b Max $4 730']],
  ['work', 'creator', ['author'], ['701 #1 $a Orr $b Max $4 070']],
  ['work', 'subject', undefined, ['600 #1 $a Orr $b Max']],
  [
    'expression',
    'contributor',
    ['abridger'],
    ['702 #1 $a Orr $b Max', `${KEPT} 700 $8 702.2 $b 1# $e abridger.`],
  ],
])('a new link from the %s to a %s gets a UNIMARC field', async (level, element, roles, lines) => {
  const { catalog, ids } = await lakes();
  const target = await catalog.add((builder) => builder.add('person', { name: 'Orr, Max' }));
  await catalog.say(ids[level], { element, target, ...(roles && { roles }) });
  expect(await difference(catalog)).toEqual(lines);
  const second = await lakes((await exportedRecords(catalog))[0]);
  const { statements } = second.catalog.entity(second.ids[level]);
  const link = statements.find(
    (one) => one.element === element && one.targetHeading === 'Orr, Max',
  );
  expect(link.roles).toEqual(roles);
});

test('what a cataloger removes goes, with the fields that have nothing else', async () => {
  const { catalog, ids } = await lakes();
  const without = (id, ...elements) =>
    catalog.edit(id, (all) => all.filter(({ element }) => !elements.includes(element)));
  await without(ids.manifestation, 'note', 'dimensions');
  await without(ids.work, 'subject');
  await catalog.ask({ action: 'delete', entity: ids.annex });
  expect(await difference(catalog)).toEqual([
    '- 215',
    '- 300',
    '- 606',
    '- 915',
    '- 930',
    '215 ## $a 78 p.',
  ]);
});

test('a new title in another script is a second 200', async () => {
  const { catalog, ids } = await lakes();
  await catalog.say(ids.manifestation, { element: 'title', text: 'Озера', script: 'Cyrl' });
  expect(await difference(catalog)).toEqual([
    '- 200',
    `200 1# $6 a01 $a \x98Les \x9clacs ${TITLE}`,
    '200 1# $6 a01 $a Озера',
  ]);
});

test('a record of ASCII says that it is Unicode once an edit makes it so', async () => {
  const general = (sets) => `100 ## $a 19940215d1990    m  y0frey${sets}    ba`;
  const marc = unimarc(`001 1\n${general('0103')}\n200 1# $a Lacs\n300 ## $a Note`);
  const { catalog, ids } = await lakes(marc);
  await set(catalog, ids.manifestation, 'note', 'Relié');
  expect(await exported(catalog, '1', /^100/)).toEqual([general('50  ')]);
});

test('an authority record goes out as it came, and takes a rename in its own fields', async () => {
  const marc = unimarc(
    '001 a\n200 #1 $a Ames $b Jo $f 1900-1980\n400 #1 $a Orr $b Jo\n801 #0 $a FR',
    'x ',
  );
  const catalog = await imported(marc);
  const out = async () => (await exportedRecords(catalog, { kind: 'authority' }))[0];
  expect((await out()).fields).toEqual(marc.fields);
  await catalog.rename(catalog.id(AMES), { name: 'Ames, Joanna' });
  expect(unimarcFormatOf(await out())).toBe('authority');
  expect(linesOf(await out()).slice(2)).toEqual([
    '200 #1 $a Ames $b Joanna $f 1900-1980',
    '400 #1 $a Orr $b Jo',
    '400 #1 $a Ames $b Jo $f 1900-1980',
    '801 #0 $a FR',
  ]);
});
