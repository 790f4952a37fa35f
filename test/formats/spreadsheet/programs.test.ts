import { stringify } from 'csv-stringify/sync';
import { expect, test } from 'vitest';
import { read, readSheet } from '../../support/readings.ts';

const sheetOf = (...rows) => readSheet(stringify(rows, { header: true }));

test.each([
  [
    'Goodreads',
    {
      'Book Id': '7',
      Title: 'Kelp (Shore Tales, #2)',
      Author: 'Ana Ruiz Soto',
      'Author l-f': 'Ruiz Soto, Ana',
      'Additional Authors': 'Eve Roy, Tom Lund Jr.',
      ISBN: '=""',
      ISBN13: '="9780306406157"',
      Bookshelves: 'sea, to-read',
      'Private Notes': 'Lent',
    },
    `001 7
    003 Goodreads
    020 ## $a 9780306406157
    100 1# $a Ruiz Soto, Ana
    245 10 $a Kelp
    490 0# $a Shore Tales $v 2
    583 0# $x Private Notes: Lent
    650 #4 $a sea
    700 1# $a Roy, Eve $e contributor
    700 1# $a Lund, Tom $c Jr. $e contributor`,
  ],
  [
    'LibraryThing',
    {
      Title: 'Kelp',
      'Primary Author': 'Eve Roy',
      'Secondary Author': 'Lund, Tom|Quay Press',
      'Secondary Author Roles': 'Translator|Editor',
      Publication: 'Quay (1994), Edition: 2nd, 96 pages',
      Date: '1994',
      ISBN: '[0306406152]',
      ISBNs: '0306406152',
      Subjects: 'Kelp > History|Tides',
      'Work id': '55',
    },
    `020 ## $a 0306406152
    100 1# $a Roy, Eve
    245 10 $a Kelp
    250 ## $a 2nd
    264 #1 $b Quay $c 1994
    300 ## $a 96 pages
    583 0# $x Work id: 55
    650 #4 $a Kelp $x History
    650 #4 $a Tides
    700 1# $a Lund, Tom $e translator
    710 2# $a Quay Press $e editor`,
  ],
  [
    'Zotero',
    {
      Key: 'AB1',
      'Item Type': 'book',
      'Publication Year': '2004',
      Author: 'Roy, Eve',
      Title: 'Kelp',
      ISBN: '0-306-40615-2 978-0-306-40615-7',
      'Abstract Note': 'On weed.',
      Date: '2004-05',
      'Num Pages': '96',
      'Manual Tags': 'Kelp, giant; Tides',
    },
    `001 AB1
    003 Zotero
    020 ## $a 0306406152
    020 ## $a 9780306406157
    100 1# $a Roy, Eve
    245 10 $a Kelp
    264 #1 $c 2004-05
    300 ## $a 96 pages
    520 ## $a On weed.
    650 #4 $a Kelp, giant
    650 #4 $a Tides`,
  ],
  [
    'Zotero',
    {
      'Item Type': 'journalArticle',
      Author: 'Roy, Eve',
      Title: 'On <i>Fucus</i>',
      'Publication Title': 'Shore',
      ISSN: '0378-5955',
      DOI: '10.1000/1',
      Pages: '3-12',
      Issue: '2',
      Volume: '14',
      'Manual Tags': '',
    },
    `024 7# $a 10.1000/1 $2 doi
    100 1# $a Roy, Eve
    245 10 $a On Fucus
    773 0# $t Shore $g Vol. 14, no. 2, p. 3-12 $x 0378-5955`,
  ],
  [
    'Calibre',
    {
      author_sort: 'Homer & Le Roy, Eve',
      authors: 'Homer & Eve Le Roy',
      comments: '<p>Wet.</p>',
      isbn: '0306406152',
      identifiers: 'isbn:0306406152',
      pubdate: '0101-01-01T00:00:00+00:00',
      series_index: '1.0',
      title: 'Kelp',
    },
    `020 ## $a 0306406152
    100 0# $a Homer
    245 10 $a Kelp
    520 ## $a Wet.
    700 1# $a Le Roy, Eve $e author`,
  ],
  [
    'Libib',
    {
      title: 'Kelp',
      creators: 'Ana Ruiz Soto, Tom Lund',
      first_name: 'Ana',
      last_name: 'Ruiz Soto',
      ean_isbn13: '9780306406157',
      upc_isbn10: '036000291452',
      length: '96',
      price: '4',
    },
    `020 ## $a 9780306406157
    024 1# $a 036000291452
    100 1# $a Ruiz Soto, Ana
    245 10 $a Kelp
    300 ## $a 96 pages
    583 0# $x price: 4
    700 1# $a Lund, Tom $e author`,
  ],
  [
    'KBART',
    {
      publication_title: 'Shore',
      print_identifier: '0378-5955',
      date_first_issue_online: '1990',
      title_url: 'https://example.org/s',
      first_author: '',
      publication_type: 'serial',
    },
    `022 ## $a 0378-5955
    245 00 $a Shore
    338 ## $a online resource $2 rdacarrier
    856 40 $3 Issues from 1990 $u https://example.org/s`,
  ],
  [
    'Alma',
    {
      'MMS ID': '991',
      Title: 'Kelp / Eve Roy.',
      'Type / Creator / Imprint': 'Book By Roy, Eve (Oslo : Quay, 1999.)',
    },
    `001 991
    100 1# $a Roy, Eve
    245 10 $a Kelp $c Eve Roy.
    264 #1 $a Oslo $b Quay $c 1999`,
  ],
])('an export of %s is read as the program means it (%#)', async (program, row, fields) => {
  const { records, sheets, warnings } = await sheetOf(row);
  expect(records).toEqual([fields.split(/\n */)]);
  expect([sheets[0].program, warnings]).toEqual([program, []]);
});

test('the kind of publication goes in the leader', async () => {
  const kinds = ['serial', 'journalArticle', 'DVD', 'Audio CD', 'Paperback'];
  const { readings } = await sheetOf(...kinds.map((Format) => ({ Title: 'Kelp', Format })));
  expect(readings.map(({ record }) => record.leader.slice(6, 8))).toEqual([
    'as',
    'ab',
    'gm',
    'im',
    'am',
  ]);
});

test.each([
  ['its number', { biblionumber: '4' }],
  ['its description', {}],
])('the copies of a book, known by %s, make one record', async (_way, id) => {
  const book = { ...id, title: 'Kelp /', author: 'Roy, Eve,', itemcallnumber: '579 ROY' };
  const { records } = await sheetOf(
    { ...book, barcode: '1', homebranch: 'MAIN' },
    { title: 'Tides', barcode: '2' },
    { ...book, barcode: '3', homebranch: 'EAST' },
  );
  expect(records.map((lines) => lines.filter((line) => line > '1'))).toEqual([
    [
      '100 1# $a Roy, Eve',
      '245 10 $a Kelp',
      '852 ## $b MAIN $h 579 ROY $p 1',
      '852 ## $b EAST $h 579 ROY $p 3',
    ],
    ['245 00 $a Tides', '852 ## $p 2'],
  ]);
});

test('rows that differ in a volume, or in an unknown column, are not copies', async () => {
  const { records } = await readSheet('Title,Volume,Box,Barcode\nKelp,1,,1\nKelp,2,,2\nKelp,2,B,3');
  expect(records.map(([title]) => title)).toEqual([
    '245 00 $a Kelp $n Volume 1',
    '245 00 $a Kelp $n Volume 2',
    '245 00 $a Kelp $n Volume 2',
  ]);
});

test.each([
  'Total,,96',
  'GRAND TOTAL:,,"1,096"',
  ',Summe,96',
  'Total books: 1,,',
  '1 records found,,',
  '```',
  '==========,,',
])('the row %s is left out, with a warning', async (row) => {
  const { records, warnings } = await readSheet(`Title,Author,Pages\nTotal,Eve Roy,96\n${row}`);
  expect(records).toEqual([['100 1# $a Roy, Eve', '245 10 $a Total', '300 ## $a 96 pages']]);
  expect(warnings).toEqual([expect.stringMatching(/^Row 3 .* is a total or a footer/)]);
});

test('a row also gives the record that the first release made of it', async () => {
  const [{ formerly }] = await read('Title,Author,Num Pages,Work id\nKelp /,Eve Roy,96,5');
  expect(
    formerly()[0]
      .fields.slice(1)
      .map(({ tag, subfields }) => [tag, subfields.at(-1)[1]]),
  ).toEqual([
    ['110', 'Eve Roy'],
    ['245', 'Kelp /'],
    ['500', 'Num Pages: 96'],
    ['758', '(Collocate)5'],
  ]);
});

test.each([
  [
    'RIS',
    'From a database\n\nTY  - BOOK\nAU  - Roy, Eve\nTI  - Kelp and\n  tides\nT3  - Shore ; 4\nPY  - 2004///\nSN  - 0306406152\nKW  - sea\nsalt\nER  - \nTY  - JOUR\nT1  - Fucus\nJO  - Shore\nSP  - 3\nEP  - 12\nER  -\n',
  ],
  [
    'EndNote',
    '%0 Book\n%A Roy, Eve\n%T Kelp and tides\n%B Shore\n%V 4\n%D 2004\n%@ 0306406152\n%K sea\nsalt\n\n%0 Journal Article\n%T Fucus\n%J Shore\n%P 3-12\n',
  ],
])('references in %s are read', async (program, text) => {
  const { records, sheets, warnings } = await readSheet(text);
  expect(records).toEqual([
    [
      '020 ## $a 0306406152',
      '100 1# $a Roy, Eve',
      '245 10 $a Kelp and tides',
      '264 #1 $c 2004',
      '490 0# $a Shore $v 4',
      '650 #4 $a sea',
      '650 #4 $a salt',
    ],
    ['245 00 $a Fucus', '773 0# $t Shore $g p. 3-12'],
  ]);
  expect([sheets[0].program, warnings]).toEqual([program, []]);
});

test('a book that has gained a copy is known for the record that it was', async () => {
  const rows = ['Title,Barcode', 'Kelp,1', 'Kelp,2', 'Kelp,3'];
  const [[two], [three]] = [await read(rows.slice(0, 3).join('\n')), await read(rows.join('\n'))];
  expect(three.formerly()).toContainEqual(two.record);
  expect(three.apart().map(({ record }) => record.fields.at(-1).subfields)).toEqual(
    ['1', '2', '3'].map((one) => [['p', one]]),
  );
});

test('what stands for no value is not taken for one, and numbers are read however they are shown', async () => {
  const { records, warnings } = await sheetOf({
    ID: 'n/a',
    Title: 'Kelp',
    Author: 'NULL',
    Publisher: 'Roy &amp; Lund',
    Year: '#REF!',
    ISBN: '9,780,306,406,157',
    Pages: '1.096',
  });
  expect(records).toEqual([
    [
      '020 ## $a 9780306406157',
      '245 00 $a Kelp',
      '264 #1 $b Roy & Lund',
      '300 ## $a 1096 pages',
      '500 ## $a ID: n/a',
    ],
  ]);
  expect(warnings).toEqual([
    'Row 2: The cell under “Year” has the error #REF!, and was read as empty.',
  ]);
});

test('another program’s work ids do not make its sheet our own export', async () => {
  const { records, warnings } = await readSheet('Title,Author,Work ID\nKelp,Eve Roy,5');
  expect(records).toEqual([['100 1# $a Roy, Eve', '245 10 $a Kelp', '500 ## $a Work ID: 5']]);
  expect(warnings).toEqual(['The column “Work ID” was not understood, and is kept as a note.']);
});
