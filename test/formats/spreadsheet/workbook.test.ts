import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UnreadableFile } from '../../../formats/text/unreadable-file.ts';
import { fieldsOf, read, readSheet } from '../../support/readings.ts';
import { rounds } from '../../support/rounds.ts';
import { relationships, workbook, workbookParts, zip } from '../../support/workbook.ts';

const BOOKS = [
  ['Title', 'Author', 'Year', 'ISBN'],
  ['The tides', 'Eve Roy', 1999, 9780306406157],
  [1984, 'George Orwell', null, null],
];
const SHEET = 'xl/worksheets/sheet1.xml';
const withPart = (path, change) => {
  const parts = workbookParts({ Books: BOOKS });
  return zip({ ...parts, [path]: change(parts[path]) });
};

async function cell(header, value, settings) {
  const rows = [
    ['Title', 'Author', header],
    ['Tides', null, value],
  ];
  const { records, warnings } = await readSheet(workbook({ Books: rows }, settings));
  return [...records[0].filter((line) => !line.startsWith('245')), ...warnings];
}

test.each([
  ['shared strings', workbook({ Books: BOOKS })],
  ['a title above', workbook({ Books: [['Parish library'], [], ...BOOKS] })],
  ['no references', withPart(SHEET, (xml) => xml.replace(/ r="\w+"/g, ''))],
  ['prefixes', withPart(SHEET, (xml) => xml.replace(/<(\/?)(?=\w)/g, '<$1x:'))],
  ['UTF-16', withPart(SHEET, (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le'))],
])('a workbook with %s gives the records that its CSV does', async (_form, bytes) => {
  const csv = await read(BOOKS.map((row) => row.join(',')).join('\n'));
  expect(csv).toHaveLength(2);
  expect(fieldsOf(await read(bytes, 100))).toEqual(fieldsOf(csv));
});

test.each([
  [[36954, 14], '2001-03-04'],
  [[36954.75, 'd"th of "mmmm yyyy h:mm'], '2001-03-04'],
  [[36954, 17], '2001-03'],
  [[36954, '[$-409]yyyy;@'], '2001'],
  [[59, 14], '1900-02-28'],
  [[0.0625, 'h:mm'], '1:30'],
  [[123, '000000'], '000123'],
  [[3785955, '0000\\-0000'], '0378-5955'],
  [[823.9, 2], '823.90'],
  [[823.914, 2], '823.914'],
  [[12, '[Red]0" days"'], '12'],
  [[0.07, 9], '7%'],
  [0.1 + 0.2, '0.3'],
  [['9.780306406157E12', 11], '9780306406157'],
  [['3123456789012345678'], '3123456789012345678'],
  [{ type: 'b', xml: '<v>1</v>' }, 'TRUE'],
  [{ type: 'd', xml: '<v>2001-03-04T00:00:00</v>' }, '2001-03-04'],
  [{ type: 'str', xml: '<f>A1&amp;B1</f><v>Salt &amp; sea</v>' }, 'Salt & sea'],
  [
    { type: 'inlineStr', xml: '<is><r><t>山</t></r><r><t>水</t></r><rPh><t>サン</t></rPh></is>' },
    '山水',
  ],
  ['one_x000D_\ntwo _x005F_x0041_', 'one two _x0041_'],
])('the cell %j is read as %s', async (value, text) => {
  expect(await cell('Note', value)).toEqual([`500 ## $a ${text}`]);
});

test('dates may be counted from 1904', async () => {
  expect(await cell('Date', [35492, 14], 'date1904="1"')).toEqual(['264 #1 $c 2001-03-04']);
});

test.each([
  ['ISBN', { type: 'e', xml: '<v>#N/A</v>' }, 'Row 2: The cell under “ISBN” has the error #N/A'],
  ['Note', { xml: '<f>1+1</f>' }, 'a formula with no saved result'],
  ['Barcode', ['31234567890123400'], 'was shortened by a spreadsheet program'],
  ['Call number', [36954, 16], 'which Excel may have made of what was typed'],
  ['Year', [2011, 14], 'how Excel shows the year 2011'],
])('under %s, %j gets a warning', async (header, value, warning) => {
  expect((await cell(header, value)).at(-1)).toContain(warning);
});

test('a cell merged down several rows is read for each, and a link by its address', async () => {
  const rows = [['Title', 'Author', 'URL'], ['Tides', 'Eve Roy', 'here'], ['Sands'], ['Kelp']];
  const after =
    '<mergeCells><mergeCell ref="B2:B3"/></mergeCells><hyperlinks><hyperlink ref="C2" r:id="rId0"/></hyperlinks>';
  const { records } = await readSheet(
    zip({
      ...workbookParts({ Books: { rows, after } }),
      'xl/worksheets/_rels/sheet1.xml.rels': relationships([
        ['hyperlink', 'https://example.org/t'],
      ]),
    }),
  );
  expect(records).toEqual([
    ['100 1# $a Roy, Eve', '245 10 $a Tides', '856 4# $u https://example.org/t'],
    ['100 1# $a Roy, Eve', '245 10 $a Sands'],
    ['245 00 $a Kelp'],
  ]);
});

test('every sheet of titles is read by its own headers, and the others are named', async () => {
  const { records, warnings } = await readSheet(
    workbook({
      About: [['Our library']],
      Books: BOOKS.slice(0, 2),
      Old: { rows: BOOKS, state: 'hidden' },
      Loans: [
        ['Title', 'Borrower'],
        ['The tides', 'Tom Lund'],
      ],
      Empty: [],
      Maps: [['Year', 'Titel'], [1950, 'Oslo'], [1951]],
    }),
  );
  expect(records).toEqual([
    expect.arrayContaining(['245 14 $a The tides']),
    ['245 00 $a Oslo', '264 #1 $c 1950'],
    'Sheet “Maps”, row 3: It has no title.',
  ]);
  expect(warnings).toEqual([
    'Sheet “About” has no column headed “Title”. Row 1 has “Our library”. It was not read.',
    'Sheet “Old” is hidden. It was not read.',
    'Sheet “Loans” is a list of loans. It was not read.',
    'Sheet “Maps”: The sheet has no author column.',
  ]);
});

test('a workbook with no column of titles is read once one is chosen', async () => {
  const bytes = workbook({
    Books: [
      ['Name', 'Author'],
      ['Tides', 'Eve Roy'],
    ],
  });
  await expect(read(bytes)).rejects.toThrow('no column headed “Title”. Row 1 has “Name”, “Author”');
  const { records } = await readSheet(bytes, { columns: { Name: 'title' } });
  expect(records).toEqual([['100 1# $a Roy, Eve', '245 10 $a Tides']]);
});

test('a row of more than 1 MB costs no other', async () => {
  const { records } = await readSheet(
    workbook({ Books: [['Title'], ['x'.repeat(1_000_001)], ['Kelp']] }),
  );
  expect(records).toEqual(['Row 2: It is longer than 1 MB.', ['245 00 $a Kelp']]);
});

test.each([
  ['unpacks to more than 50 MB', () => withPart(SHEET, () => Buffer.alloc(51e6, ' '))],
  [
    'unpacks to more than 50 MB',
    () => workbook({ Books: [['Title'], ...Array(60).fill(['x'.repeat(900_000)])] }),
  ],
  [
    'too many bytes',
    () => withPart(SHEET, (xml) => ({ content: xml + ' '.repeat(1e6), size: 900 })),
  ],
  ['checksum', () => withPart(SHEET, (content) => ({ content, sum: 1 }))],
  ['undefined entity', () => withPart(SHEET, () => '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')],
  ['nests too deeply', () => withPart(SHEET, () => '<a>'.repeat(60))],
  ['a stray cell', () => withPart(SHEET, (xml) => xml.replace('A2', 'ZZZZZZ2'))],
  ['uses a text that it lacks', () => withPart('xl/sharedStrings.xml', () => '<sst/>')],
  ['damaged or incomplete workbook', () => workbook({ Books: BOOKS }).subarray(0, 600)],
  ['Its sheets are empty', () => workbook({ Books: [] })],
  ['(.ods). Save it as an Excel workbook', () => zip({ mimetype: 'x', 'content.xml': '<a/>' })],
  ['(.xlsb). Save it', () => zip({ 'xl/workbook.bin': 'x' })],
  ['is a zip archive. Unpack it', () => zip({ 'books.csv': 'Title\nTides' })],
  ['(.xls), a workbook with a password', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
])('a file is refused with “%s” (%#)', async (cause, make) => {
  await expect(read(make())).rejects.toThrow(cause);
});

test('a workbook with a damaged byte is read whole, or refused', async () => {
  const sound = workbook({ Books: BOOKS });
  const slip = fc.tuple(fc.integer({ min: 4, max: sound.length - 1 }), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(slip, async ([at, byte]) => {
      const outcome = await read(Buffer.from(sound).fill(byte, at, at + 1)).catch((error) => error);
      if (!(outcome instanceof UnreadableFile))
        expect(fieldsOf(outcome)).toEqual(fieldsOf(await read(sound)));
    }),
    { seed: 1, numRuns: rounds(100, 2000) },
  );
});
