import { expect, test } from 'vitest';
import { citationOf } from '../../../formats/citations/citation.ts';
import { dublinCoreOf } from '../../../formats/dublin-core.ts';
import { sourceRecord } from '../../../server/catalog/source-records.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { book, imported } from '../../support/imported.ts';
import { fixed } from '../../support/marc.ts';
import { unimarc } from '../../support/unimarc.ts';

const AMES = 'Ames, Jo, 1900-1980';
const LAKES = unimarc(`001 1
  010 ## $a 2-07-036822-X $b br.
  101 1# $a fre $c eng
  200 1# $a Lacs gelés $b Texte imprimé $e roman $f Jo Ames $g traduit par Eve Roy
  210 ## $a Lyon $c Rives $d 1990
  215 ## $a 78 p. $d 22 cm
  225 2# $a Eaux $v 4
  410 #0 $t Eaux $v 4
  454 #1 $t Frozen lakes
  606 ## $a Lacs $y Jura $2 rameau
  700 #1 $a Ames $b Jo $f 1900-1980 $4 070
  702 #1 $a Roy $b Eve $f 1950-.... $4 730
  995 ## $e Réserve $f 0042 $k 8Â° 12`);

test('a UNIMARC translation is described at every level, and joins its MARC 21 original', async () => {
  const catalog = await TestCatalog.open();
  const original = book('2', fixed(1950, 'eng'), '245 10 $a Frozen lakes');
  expect(await catalog.import([LAKES, original])).toMatchObject({ created: 2, problems: [] });
  const { works, expressions, manifestation } = catalog.group('1');
  expect(works).toEqual(catalog.group('2').works);
  expect(catalog.workOf('1')).toBe(`${AMES}. Frozen lakes`);
  expect(catalog.said(works[0], 'subject')).toEqual(['Lacs--Jura']);
  expect(catalog.said(expressions[0], 'language')).toEqual(['French']);
  expect(catalog.said(expressions[0], 'contributor')).toEqual(['Roy, Eve, 1950-']);
  const said = (element) => catalog.said(manifestation, element).join();
  expect(['title', 'subtitle', 'publisher', 'date', 'extent', 'series'].map(said)).toEqual([
    ...['Lacs gelés', 'roman', 'Rives', '1990', '78 p.', 'Eaux'],
  ]);
  const [copy] = catalog.reader().below(catalog.reader().entity(manifestation));
  expect(
    ['location', 'call-number', 'barcode'].flatMap((one) => catalog.said(copy.id, one)),
  ).toEqual(['Réserve', '8° 12', '0042']);
});

test('each statement points to the subfields that the record itself has', async () => {
  const catalog = await imported(LAKES);
  const [note] = catalog.reader().recordsOf(catalog.group('1').manifestation);
  const { marc, supplied } = await sourceRecord(catalog.catalog.store, note);
  expect(marc.fields).toEqual(LAKES.fields);
  const origin = (element) => {
    const { field, subfields } = supplied.find(({ entity, statement }) =>
      catalog
        .reader()
        .entity(entity)
        .statements.some((one) => one.id === statement && one.element === element),
    );
    return [
      marc.fields[field].tag,
      ...subfields.map((at) => marc.fields[field].subfields[at][0]),
    ].join(' ');
  };
  expect(['subtitle', 'publisher', 'principal-creator', 'barcode'].map(origin)).toEqual([
    ...['200 e', '210 c', '700 a b f', '995 f'],
  ]);
});

test('it is cited and given in Dublin Core by what its own codes mean', () => {
  const online = unimarc('101 0# $a fre\n135 ## $a dr\n200 1# $a Lacs', 'lm');
  expect(dublinCoreOf(online)).toEqual(
    expect.arrayContaining([
      ['language', 'fre'],
      ['date', '1990'],
    ]),
  );
  expect(citationOf(unimarc('200 1# $a Lacs', 'mm'), 'id', 'url').kind).toBe('other');
});

test('an authority record gives its name variants and identifiers, and gathers its records', async () => {
  const catalog = await imported(
    unimarc(
      `001 FRBNF119000001
      003 http://catalogue.bnf.fr/ark:/12148/cb11900000x
      010 ## $a 0000000000000028
      200 #1 $a Ames $b Jo $f 1900-1980
      400 #1 $a Ames-Orr $b Joanna $f 1900-1980
      830 ## $a À vérifier`,
      'x ',
    ),
    unimarc('001 FRBNF300000001\n200 1# $a Lacs\n700 #1 $3 11900000 $a Ames $b J.'),
  );
  expect(catalog.headings('person')).toEqual([AMES]);
  const id = catalog.id(AMES);
  expect(catalog.said(id, 'variant-name')).toContain('Ames-Orr, Joanna, 1900-1980');
  expect(catalog.said(id, 'identifier')).toEqual(['(FrPBN)11900000', '(isni)0000000000000028']);
  expect(catalog.said(id, 'note')).toEqual([]);
});

test('subject authorities have their vocabulary and their broader terms', async () => {
  const term = (number, lines) =>
    unimarc(`001 ${number}\n008 Td5\n152 ## $b rameau\n${lines}`, 'x ');
  const catalog = await imported(
    term('a', '250 ## $a Lacs\n450 ## $a Étangs\n550 ## $5 g $a Eaux douces'),
    term('b', '250 ## $a Eaux douces'),
    unimarc('001 1\n200 1# $a Léman\n606 ## $a Lacs $2 rameau'),
  );
  expect(catalog.headings('concept')).toEqual(['Eaux douces', 'Lacs']);
  expect(catalog.said(catalog.id('Lacs'), 'broader')).toEqual(['Eaux douces']);
  expect(catalog.entries('Étangs')).toContain('Étangs see Lacs');
});

test('a holdings record finds its publication', async () => {
  const catalog = await imported(LAKES, unimarc('001 h\n004 1\n252 ## $b Annexe $j P 7', 'x '));
  const copies = catalog.reader().below(catalog.reader().entity(catalog.group('1').manifestation));
  expect(copies.flatMap(({ id }) => catalog.said(id, 'location')).sort()).toEqual([
    'Annexe',
    'Réserve',
  ]);
});

test('a record keeps all of several hundred copies', async () => {
  const copies = Array.from({ length: 210 }, (_, i) => `995 ## $e Réserve $f ${i}`);
  const catalog = await imported(unimarc(['001 1', '200 1# $a Lacs', ...copies].join('\n')));
  expect(catalog.headings('item')).toHaveLength(210);
});

test.each([
  ['$a Lacs gelés, par Jo Ames', 'Lacs gelés', ['par Jo Ames']],
  ['$a Lacs gelés, par tous les temps', 'Lacs gelés, par tous les temps', []],
  ['$a \x98Les \x9clacs [Ressource électronique]', 'Les lacs', []],
])('the title %s is read as a reader would have it', async (given, title, responsibility) => {
  const catalog = await imported(unimarc(`001 1\n200 1# ${given}\n700 #1 $a Ames $b Jo`));
  const { manifestation } = catalog.group('1');
  expect(catalog.said(manifestation, 'title')).toEqual([title]);
  expect(catalog.said(manifestation, 'responsibility')).toEqual(responsibility);
});

test.each([
  ['700 #1 $a 艾姆斯 $c (Ames, Jo, 1900-1980) $4 著'],
  ['700 #1 $a 艾姆斯\n770 #1 $a Ames $b Jo $f 1900-1980'],
  ['700 #1 $6 a01 $a 艾姆斯\n700 #1 $6 a01 $a Ames $b Jo $f 1900-1980'],
])('a name in two scripts is one person: %s', async (lines) => {
  const catalog = await imported(unimarc(`001 1\n200 1# $a 湖\n${lines}`));
  expect(catalog.headings('person')).toEqual([AMES]);
  expect(catalog.said(catalog.id(AMES), 'variant-name')).toEqual(['艾姆斯']);
});

test.each([
  ['jm', '126 ## $a aguxhxx||||||cd', 'performed music', 'CD'],
  ['gm', '115 ## $a c090bah||||||||cb|||', 'two-dimensional moving image', 'VHS videocassette'],
  ['ls', '135 ## $a d\n856 4# $u https://example.org/', 'text', 'online resource'],
  ['am', '130 ## $a ebmb024aaaa', 'text', 'microfiche'],
])(
  'a record of type %s with %s has its content and carrier',
  async (type, lines, content, carrier) => {
    const catalog = await imported(unimarc(`001 1\n200 1# $a Lacs\n${lines}`, type));
    const { expressions, manifestation } = catalog.group('1');
    expect(catalog.said(expressions[0], 'content')).toEqual([content]);
    expect(catalog.said(manifestation, 'carrier')).toContain(carrier);
  },
);
