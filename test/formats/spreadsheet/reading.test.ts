import { expect, test } from 'vitest';
import { TestCatalog } from '../../support/catalog.ts';
import { record } from '../../support/marc.ts';
import { fieldLines, fieldsOf, read, warningsOf } from '../../support/readings.ts';

const ROWS = [
  [
    'ID',
    'Title',
    'Author',
    'Publisher',
    'Date',
    'ISBN',
    'Language',
    'Subjects',
    'Call number',
    'Barcode',
    'Donor',
  ],
  [
    'a1',
    'The tides: a life',
    'Eve Roy',
    'Quay',
    '1999',
    '978-0-306-40615-7',
    'French',
    'Tides--History',
    'GC 301',
    '00123',
    'Mr Lund',
  ],
];
const sheet = (delimiter, rows = ROWS) => rows.map((row) => `${row.join(delimiter)}\n`).join('');

/** The fields that one cell makes, and what is said of it. */
async function cell(header, text) {
  const readings = await read(`Title\t${header}\nTides\t${text}`);
  const fields = readings[0].record.fields.filter(({ tag }) => !['008', '245'].includes(tag));
  return [...fieldLines(fields), ...warningsOf(readings)];
}

const EXPECTED = record(`001 a1
  008       s1999    xx |||||||||||||||||fre d
  020 ## $a 9780306406157
  100 1# $a Roy, Eve
  245 10 $a The tides $b a life
  264 #1 $b Quay $c 1999
  500 ## $a Donor: Mr Lund
  650 #4 $a Tides $x History
  852 ## $h GC 301 $p 00123`).fields;

test.each([
  ['commas', sheet(',')],
  ['tabs', sheet('\t')],
  ['semicolons', sheet(';')],
  ['a sep= line', `sep=^\n${sheet('^')}`],
  ['a title above', `Our books, by title\n,,\n${sheet(',')},,,\n`],
  [
    'quotation marks and spaces',
    sheet(
      ', ',
      ROWS.map((row) => row.map((one) => `"${one}"`)),
    ),
  ],
  [
    'other headers',
    sheet(',').replace('Title,Author', 'BOOK_TITLE,dc:creator').replace('Call number', 'Shelfmark'),
  ],
  ['numbers guarded as text', sheet(',').replace('00123', '="00123"')],
  ['its headers repeated', sheet(',', [...ROWS, ROWS[0]])],
])('a sheet with %s makes a MARC record', async (_how, content) => {
  const readings = await read(content);
  expect(fieldsOf(readings)).toEqual([EXPECTED]);
  expect(warningsOf(readings)).toEqual([]);
});

test.each([
  ['Ursula K. Le Guin', ['100 1# $a Le Guin, Ursula K.']],
  ['Ludwig van Beethoven (1770-1827)', ['100 1# $a Beethoven, Ludwig van $d 1770-1827']],
  ['Tom Lund, Jr.', ['100 1# $a Lund, Tom $c Jr.']],
  ['Roy, E. (Eve), 1950-', ['100 1# $a Roy, E. $q (Eve) $d 1950-']],
  ['Le Guin, Ursula K.', ['100 1# $a Le Guin, Ursula K.']],
  ['Homer', ['100 0# $a Homer']],
  ['村上 春樹', ['100 0# $a 村上 春樹']],
  ['Eve Roy and Tom Lund', ['100 1# $a Roy, Eve', '700 1# $a Lund, Tom $e author']],
  ['Tom Lund (ed.); Roy, Eve', ['100 1# $a Roy, Eve', '700 1# $a Lund, Tom $e editor']],
  ['Harbour and Docks Board', ['110 2# $a Harbour and Docks Board']],
  ['Unknown', ['500 ## $a Author: Unknown']],
  [
    'Eve Roy, Tom Lund',
    ['100 1# $a Eve Roy, Tom Lund', expect.stringContaining('was read as one name')],
  ],
])('the author %s', async (text, expected) => {
  expect(await cell('Author', text)).toEqual(expected);
});

test.each([
  [
    'ISBN',
    '0306406152 (pbk.); 080442957x',
    ['020 ## $a 0306406152 $q pbk.', '020 ## $a 080442957X'],
  ],
  [
    'ISBN',
    '9.78E+12',
    ['020 ## $z 9.78E+12', expect.stringMatching(/^Row 2: The ISBN 9.78E\+12 was shortened/)],
  ],
  ['ISBN', '9780310000000', ['020 ## $z 9780310000000', expect.stringContaining('rounded')]],
  ['ISBN', '306406152', ['020 ## $a 0306406152', expect.stringContaining('opening zeros')]],
  ['Barcode', '3,12E+13', ['500 ## $a Barcode: 3,12E+13', expect.stringContaining('shortened')]],
  ['ID', '1E+15', ['500 ## $a ID: 1E+15', expect.stringContaining('shortened')]],
  ['Language', 'Deutsch; en-GB, fra / Yiddish', ['041 ## $a ger $a eng $a fre $a yid']],
  ['Language', 'Elvish', ['500 ## $a Language: Elvish', expect.stringContaining('not known')]],
  ['Date', '36954', ['264 #1 $c 36954', expect.stringContaining('count of days')]],
  ['Subjects', 'Cooking, French; Salt', ['650 #4 $a Cooking, French', '650 #4 $a Salt']],
  ['Tags', 'sea, salt', ['650 #4 $a sea', '650 #4 $a salt']],
  ['Title 2', 'Marées', ['500 ## $a Title 2: Marées']],
  [
    'Date',
    '1999\tspare',
    ['264 #1 $c 1999', '500 ## $a Column 3: spare', expect.stringContaining('wrong column')],
  ],
])('under %s, %j', async (header, text, expected) => {
  expect(await cell(header, text)).toEqual(expected);
});

test("the catalog's own export is read back", async () => {
  const [fields] = fieldsOf(
    await read(
      'id,title,author,edition,place,publisher,date,isbn,language,subjects,call number,barcode,work,work id,expression id\n' +
        `m1,'=mc2 | a life,"Roy, Eve, 1950- | Salt Marsh",2nd ed.,Oslo | Bergen,Quay,'-1999,,English,Salt; its uses,A 1 | B 2, | 77,Roy. Life,w1,e1`,
    ),
  );
  expect(fieldLines(fields)).toEqual([
    '001 m1',
    expect.stringMatching(/^008 .*eng d$/),
    '100 1# $a Roy, Eve $d 1950-',
    '245 10 $a =mc2 | a life',
    '250 ## $a 2nd ed.',
    '264 #1 $a Oslo $a Bergen $b Quay $c -1999',
    '650 #4 $a Salt; its uses',
    '710 2# $a Salt Marsh $e author',
    '758 ## $i Work manifested: $0 (Collocate)w1',
    '758 ## $i Expression manifested: $0 (Collocate)e1',
    '852 ## $h A 1',
    '852 ## $h B 2 $p 77',
  ]);
});

test('a bad row is named as a spreadsheet numbers it, and costs no other', async () => {
  const rows = [
    'Our books',
    '',
    'Title,Author',
    '"One\nand all",',
    ',Roy',
    '"Two,Roy',
    'Three,',
    '"Four",',
    '"Five',
  ];
  const readings = await read(`sep=,\n${rows.join('\n')}`);
  expect(readings.map(({ record, fault }) => fault ?? fieldLines(record.fields).at(-1))).toEqual([
    '245 00 $a One and all',
    'Row 5: It has no title.',
    'Row 6: A cell opens with a quotation mark that is never closed.',
    '245 00 $a Three',
    '245 00 $a Four',
    'Row 9: A cell opens with a quotation mark that is never closed.',
  ]);
});

test.each([
  [
    'Name,Author,Year\nTides,Roy,1999',
    'no column headed “Title”. Row 1 has “Name”, “Author”, “Year”',
  ],
  ['Tides;Roy\nSands;Lund', 'no column headed “Title”'],
  ['Title,Author\n', 'no rows below its headers'],
])('%j is refused', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('rows import as editions of one work, and importing them again changes nothing', async () => {
  const catalog = await TestCatalog.open();
  const content = Buffer.from('Title,Author,Year\nThe tides,Eve Roy,1999\nTides,"Roy, Eve",2004\n');
  expect(await catalog.import(content)).toMatchObject({ created: 2, problems: [] });
  expect(catalog.headings('person')).toEqual(['Roy, Eve']);
  expect(catalog.headings('work')).toHaveLength(1);
  expect(await catalog.import(content)).toMatchObject({ batch: null, unchanged: 2 });
});
