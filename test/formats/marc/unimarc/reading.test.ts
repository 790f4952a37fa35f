import { expect, test } from 'vitest';
import { unimarcFormatOf } from '../../../../formats/marc/dialect.ts';
import { fieldsOf as mappedFields } from '../../../../formats/marc/mapping/field.ts';
import { linesOf } from '../../../support/exported.ts';
import { fixed, iso2709, marcXml, ofType, record } from '../../../support/marc.ts';
import { read } from '../../../support/readings.ts';
import { GENERAL, unimarc } from '../../../support/unimarc.ts';

test.each([
  [
    'a 100 that is out of place',
    unimarc('100 ## $a 20502n  u        u  y0frey50\n200 1# $a Lacs'),
    'bibliographic',
  ],
  ['no 100 and a converted leader', record('200 1# $a Lacs'), 'bibliographic'],
  ['no title', unimarc('210 ## $a Lyon'), 'bibliographic'],
  ['a short 008', record(`008 fre\n${GENERAL}\n200 1# $a Lacs`), 'bibliographic'],
  ['the heading of a body', unimarc('008 Tb5\n210 02 $a Club nautique', 'x '), 'authority'],
  ['a name and a collective title', unimarc('245 ## $a Roy, Eve $t Œuvres', 'x '), 'authority'],
  ['a location', unimarc('004 1\n252 ## $b Annexe', 'x '), 'holdings'],
  ['a 245 and a stray 200', record('200 ## $a local\n245 10 $a Lakes'), undefined],
  ['a name and no title', record('100 1# $a Ames, Jo\n260 ## $a Lyon'), undefined],
  ['an 008 and no title', record(`${fixed(1990, 'eng')}\n801 ## $a local`), undefined],
  ['a MARC 21 reference', record('150 ## $a Lakes\n260 ## $a Ponds', ofType('z ')), undefined],
  ['a MARC 21 location', record('004 1\n852 ## $b Annex', ofType('x ')), undefined],
])('the format of a record with %s is told', (_what, marc, format) => {
  expect(unimarcFormatOf(marc)).toBe(format);
});

const general = (sets) => `100 ## $a 19940215d1990    m  y0frey${sets.padEnd(8)}ba`;
const inBytes = (sets, title) => iso2709(unimarc(`${general(sets)}\n200 1# $a ${title}`), 'latin1');

test.each([
  ['0103', 'Soci\xc2et\xc2e fran\xd0caise, \xeauvres', 'Société française, Œuvres', []],
  ['0103', '\x88Les \x89\xc3iles', '\x98Les \x9cîles', []],
  ['0103', '\xe8ukasz', 'Łukasz', []],
  ['0189', '\xce\xe7\xe5\xf0\xe0', 'Озера', []],
  [
    '0103',
    'Soci\xe9t\xe9 fran\xe7aise',
    'Société française',
    ['Field 100 names ISO 5426, but it was read as Windows-1252.'],
  ],
  ['50', 'Soci\xc2et\xc2e', 'Société', ['Field 100 names UTF-8, but it was read as ISO 5426.']],
])(
  'with the character sets %s, %s is read, and then said to be Unicode',
  async (sets, given, title, warnings) => {
    const bytes = inBytes(sets, given);
    const [reading] = await read(bytes);
    expect(linesOf(reading.record)).toEqual([general('50'), `200 1# $a ${title}`]);
    expect(reading.warnings).toEqual(warnings);
    expect(reading.original).toEqual(bytes.subarray(0, -1));
  },
);

test('UTF-8 is read whatever field 100 says, and the record is left alone', async () => {
  const marc = unimarc(`${general('0103')}\n200 1# $a Société`);
  const [reading] = await read(iso2709(marc));
  expect(reading).toMatchObject({ record: { fields: marc.fields }, warnings: [] });
});

test('an escape to a set that cannot be read is warned of', async () => {
  const [{ warnings }] = await read(inBytes('0103', 'Soci\xc2et\xc2e \x1b)Wabc'));
  expect(warnings).toEqual([expect.stringContaining('character set that cannot be read')]);
});

test.each([
  ['SociÃ©tÃ© 8Â°', 'Société 8°'],
  ['SociÃ\x83Â©tÃ\x83Â©', 'Société'],
  ['SociÂetÂe franÐcaise', 'Société française'],
  ['Âme et IRMÃ', 'Âme et IRMÃ'],
])('text that was decoded wrongly before it came, %s, is described as %s', (given, text) => {
  expect(mappedFields(unimarc(`200 1# $a ${given}`))[0].pieces[0].text).toBe(text);
});

const DIAGNOSTIC = `<d:diagnostic><d:uri>info:srw/diagnostic/1/130</d:uri>
  <d:message>Pas de connexion</d:message></d:diagnostic>`;
const CAUSE = 'Pas de connexion (info:srw/diagnostic/1/130)';
const answer = (inside) =>
  `<s:searchRetrieveResponse xmlns:s="s" xmlns:d="d">${inside}</s:searchRetrieveResponse>`;
const hit = (data) => `<s:record><s:recordData>${data}</s:recordData></s:record>`;
const FOUND = hit(marcXml([unimarc('200 1# $a Lacs')]));
const outcomes = async (text) => (await read(answer(text))).map(({ fault }) => fault ?? 'record');

test.each([
  ['as XML', DIAGNOSTIC],
  ['as escaped text', DIAGNOSTIC.replaceAll('<', '&lt;')],
])('an SRU diagnostic %s in place of a record is a fault at that place', async (_how, data) => {
  expect(await outcomes(FOUND + hit(data) + FOUND)).toEqual([
    'record',
    `The SRU server sent an error in place of this record: ${CAUSE}.`,
    'record',
  ]);
});

test('an SRU diagnostic after the records is reported, and one with no record refuses the file', async () => {
  const diagnostics = `<s:diagnostics>${DIAGNOSTIC}</s:diagnostics>`;
  expect(await outcomes(FOUND + diagnostics)).toEqual([
    'record',
    `The SRU server sent an error after its records: ${CAUSE}.`,
  ]);
  await expect(outcomes(diagnostics)).rejects.toThrow(`is an SRU server’s error: ${CAUSE}`);
});
