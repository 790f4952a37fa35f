import { expect, test } from 'vitest';
import { toBibtex } from '../../../formats/citations/bibtex.ts';
import { citationOf } from '../../../formats/citations/citation.ts';
import { toRis } from '../../../formats/citations/ris.ts';
import { fixed, ofType, record } from '../../support/marc.ts';

const cite = (text, type = 'am') =>
  citationOf(record(text, ofType(type)), 'wxyz1234', 'http://a.example/e');

const NOVEL = cite(`${fixed(1962, 'fre')}
  020 ## $a 0141439513 (pbk.)
  100 1# $a Ames, Jo, $d 1900-1980.
  245 14 $a The salt road : $b a novel / $c Jo Ames ; translated by Luc Brun.
  250 ## $a 2nd ed.
  260 ## $a [Paris] : $b Héron & fils, $c c1962.
  490 0# $a Routes ; $v 4
  700 1# $a Brun, Luc.
  700 1# $a Cole, Al, $c Jr., $e editor.
  700 1# $a Dunn, Ed, $e illustrator.
  700 12 $a Eve, Di. $t Another work.
  710 2# $a Salt and Soda, Ltd. $b Archive, $e author.`);

test('RIS names authors, editors and translators, and keeps a body’s name whole', () => {
  expect(toRis(NOVEL).split('\r\n')).toEqual([
    'TY  - BOOK',
    'AU  - Ames, Jo',
    'AU  - Salt and Soda Ltd. Archive,',
    'ED  - Cole, Al',
    'A4  - Brun, Luc',
    'TI  - The salt road: a novel',
    'T3  - Routes ; 4',
    'ET  - 2nd ed.',
    'CY  - Paris',
    'PB  - Héron & fils',
    'PY  - 1962',
    'SN  - 0141439513',
    'LA  - French',
    'UR  - http://a.example/e',
    'ER  - ',
    '',
  ]);
});

test('so does BibTeX', () => {
  expect(toBibtex(NOVEL)).toBe(`@book{ames1962salt-1234,
  author = {Ames, Jo and {Salt and Soda, Ltd. Archive}},
  editor = {Cole, Al},
  translator = {Brun, Luc},
  title = {{The salt road: a novel}},
  edition = {2nd ed.},
  series = {Routes},
  number = {4},
  address = {Paris},
  publisher = {Héron \\& fils},
  year = {1962},
  isbn = {0141439513},
  language = {French},
  url = {http://a.example/e}
}
`);
});

test.each([
  ['as', '', 'JFULL', 'periodical'],
  ['ab', '773 0# $t Tides', 'JOUR', 'article'],
  ['aa', '773 0# $t Essays', 'CHAP', 'incollection'],
  ['tm', '502 ## $a Thesis (M.A.)--Leeds, 1970.', 'THES', 'phdthesis'],
  ['am', '502 ## $a Thesis.\n260 ## $b Heron', 'BOOK', 'book'],
  ['tm', '', 'MANSCPT', 'misc'],
  ['gm', '', 'MPCT', 'misc'],
  ['jm', '', 'SOUND', 'misc'],
  ['im', '', 'SOUND', 'misc'],
  ['cm', '', 'MUSIC', 'misc'],
  ['em', '', 'MAP', 'misc'],
  ['km', '', 'ART', 'misc'],
  ['mm', '', 'COMP', 'misc'],
  ['rm', '', 'GEN', 'misc'],
])('a record of type %s with “%s” is %s and @%s', (type, more, ris, bibtex) => {
  const citation = cite(`245 00 $a Salt.\n${more}`, type);
  expect(toRis(citation)).toMatch(new RegExp(`^TY {2}- ${ris}\r\n`));
  expect(toBibtex(citation)).toMatch(new RegExp(`^@${bibtex}{salt-1234,`));
});

test('a film is cited under its director, and says what it is', () => {
  const film = cite(
    `245 00 $a Salt / $c produced by Al Cole ; directed by Jo Ames.
    260 ## $a [S.l.] : $b Heron Films, $c 1950.
    700 1# $a Cole, Al.
    700 1# $a Ames, Jo.`,
    'gm',
  );
  expect(film).toMatchObject({ authors: [{ text: 'Ames, Jo' }], place: undefined });
  expect(toBibtex(film)).toContain('howpublished = {Film or video, Heron Films}');
});

test.each([
  ['Jo Ames and Alan Orr', ['Ames, Jo', 'Orr, Alan']],
  ['deutsch Alan Orr', ['Ames, Jo']],
])('an added name is an author only beside the first: “%s”', (statement, authors) => {
  const cited = cite(
    `100 1# $a Ames, Jo.\n245 10 $a Salt / $c ${statement}.\n700 1# $a Orr, Alan.`,
  );
  expect(cited.authors.map(({ text }) => text)).toEqual(authors);
});

test('an editor at the head of a record is no author, and another calendar gives way', () => {
  const edited = cite(`${fixed(1967, 'nep')}
    100 1# $a Ames, Jo, $e ed.
    245 10 $a Songs.
    260 ## $c 2024 [1967]`);
  expect(edited).toMatchObject({ authors: [], editors: [{ text: 'Ames, Jo' }], year: '1967' });
  expect(cite(`${fixed(1967, 'nep')}\n260 ## $c 2024.`).year).toBe('1967');
});

test('no text can end a RIS line or a BibTeX field, or run a TeX command', () => {
  const title = 'a\r\nER  - \u2028TY  - X\x85} \\input{b} $5 & 10% #_~^<>';
  const citation = {
    ...NOVEL,
    title,
    authors: [{ text: 'A and B, C, D', whole: false }],
    doi: '10.1/}',
  };
  expect(toRis(citation).match(/^(TY|ER) /gm)).toEqual(['TY ', 'ER ']);
  const lines = toBibtex(citation).split('\n');
  expect(lines).toContain('  author = {{A and B}, {C, D}},');
  expect(lines).toContain('  doi = {10.1/%7D},');
  expect(lines).toContain(
    String.raw`  title = {{a ER - TY - X {\textbraceright} {\textbackslash}input{\textbraceleft}b{\textbraceright} \$5 \& 10\% \#\_{\textasciitilde}{\textasciicircum}{\textless}{\textgreater}}},`,
  );
});
