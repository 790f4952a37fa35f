// The fields whose text carries straight over to an element.
import { yearOf } from '../../../../rules/text/dates.ts';
import { DESCRIPTION_ONLY } from '../../../../rules/vocabularies/relators.ts';
import { leadsToItself } from '../addresses.ts';
import { firstOf, LETTERS } from '../field.ts';
import { plain, unpunctuated, withoutParentheses } from '../punctuation.ts';
import { isAtHead } from '../variant-titles.ts';
import type { Condition, Example, Level, Rule } from './rule.ts';

export interface TextRule extends Rule {
  tag: string;
  /** The subfields that make up the value. */
  codes: string;
  /** Picks among them, where libraries have used a code for several things. */
  only?: (text: string) => boolean;
  /** Stands between subfields. Without it they keep their own punctuation. */
  between?: string;
  /** Each subfield is a value of its own. */
  each?: boolean;
  /** The subfields that give the value's designation. */
  designation?: string;
  roles?: string[];
  when?: Condition;
  tidy?: (text: string) => string;
  /** The value repeats, at another level, what the field transcribes. */
  echo?: boolean;
}

type More = Partial<TextRule>;

/** The tag is the example's. */
const at =
  (level: Level) =>
  (element: string, codes: string, example: Example, ...more: More[]): TextRule =>
    Object.assign({ level, element, codes, example, tag: tagIn(example) }, ...more) as TextRule;
const tagIn = ([fields]: Example): string => fields.split('\n').at(-1)!.slice(0, 3);
const [work, expression, manifestation] = [at('work'), at('expression'), at('manifestation')];
const serial = (element: string, codes: string, [field, gives]: Example, more: More = {}) =>
  at('serial-title')(element, codes, [`LDR as\n${field}`, gives], more, {
    when: (one, coded) => coded.serial && (more.when?.(one, coded) ?? true),
  });

const asWritten: More = { tidy: (text) => text };
const [each, echo] = [{ each: true }, { echo: true }];
const ind1 = (values: string): More => ({ when: (field) => values.includes(field.ind1) });
const ind2 = (values: string): More => ({ when: (field) => values.includes(field.ind2) });
const labelled = (label: string): More => ({ tidy: (text) => `${label}: ${plain(text)}` });
const oneToALine = (text: string): string =>
  text
    .split(/ ?-- ?/)
    .map(unpunctuated)
    .filter(Boolean)
    .join('\n');

const isDate = (text: string): boolean =>
  /^\W*(?:[cp©℗] ?)?(?:1[89]|20)\d[\d-]\W*$|n\. ?d/.test(text);
const isSize = (text: string): boolean => /^[\d /]+(?:in|cm)\b/.test(text);
const not = (test: (text: string) => boolean): More => ({ only: (text) => !test(text) });

const OPEN =
  /^(?:open access|unrestricted|no (?:known )?restrictions|free(?:ly)? (?:access|avail))/i;
const restricts: Condition = (field) =>
  field.ind1 !== '0' && !OPEN.test(firstOf(field, 'af') ?? '');
const isDoi: Condition = (field) => field.ind1 === '7' && firstOf(field, '2') === 'doi';
/** In the record of a publication, a 545 is its author's life. */
const archival: Condition = (_field, { type, level, own }) => own || type === 'p' || level === 'c';
/** A disc of several pieces has such a field for each, and does not say which is which. */
const ofTheWork: More = {
  when: ({ ind1 }, { onePiece }) => onePiece && '01 '.includes(ind1),
  roles: [DESCRIPTION_ONLY],
};
const captured = (words: RegExp): More => ({
  when: (field) => !firstOf(field, '3') && words.test(firstOf(field, 'o') ?? ''),
});
const [recorded, performed] = [captured(/^(?:$|.*record|filmed)/i), captured(/^perform/i)];

const found = captured(/^(?:found|discover)/i);

const imprint = (tag: string, indicators: string, when: More): TextRule[] => {
  const field = `${tag} ${indicators} $a Oslo ; $a Bergen : $b Cappelen, $c 1999.`;
  return [
    manifestation('place', 'a', [field, 'Oslo ; Bergen'], { between: ' ; ' }, when),
    manifestation('publisher', 'b', [field, 'Cappelen'], { between: ' : ' }, when),
    manifestation('date', 'c', [field, '1999'], { between: ', ' }, when),
    serial('place', 'a', [field, 'Oslo ; Bergen'], { between: ' ; ', ...echo, ...when }),
    serial('publisher', 'b', [field, 'Cappelen'], { between: ' : ', ...echo, ...when }),
  ];
};

/** What was only produced has no publisher, and its maker stands in for one. */
const issued: More = {
  when: ({ ind2 }, coded) => '1 '.includes(ind2) || (ind2 === '0' && !coded.published),
};
const made: More = { when: ({ ind2 }, coded) => ind2 === '3' || (ind2 === '0' && coded.published) };

/** The notes whose opening words are given only by their tag and first indicator. */
const DISPLAY_CONSTANTS: [tag: string, indicators: string, label: string][] = [
  ['510', '012', 'Indexed in'],
  ['510', '34', 'References'],
  ['516', ' ', 'Type of file'],
  ['522', ' ', 'Geographic coverage'],
  ['524', ' ', 'Cite as'],
  ['555', ' ', 'Indexes'],
  ['555', '0', 'Finding aids'],
  ['556', ' ', 'Documentation'],
  ['567', ' ', 'Methodology'],
  ['581', ' ', 'Publications'],
  ['588', '0', 'Source of description'],
  ['588', '1', 'Latest issue consulted'],
];

// prettier-ignore
export const TEXT_RULES: TextRule[] = [
  manifestation('isbn', 'a', ['020 ## $a 0679732764 $q pbk.', '0679732764'], { designation: 'q' }),
  manifestation('issn', 'a', ['022 ## $a 0028-0836', '0028-0836']),
  serial('issn-l', 'l', ['022 ## $a 1476-4687 $l 0028-0836', '0028-0836']),
  serial('issn-l', 'a', ['023 0# $a 0028-0836', '0028-0836'], ind1('0')),
  manifestation('upc', 'a', ['024 1# $a 074646493526', '074646493526'], ind1('13')),
  manifestation('note', 'a', ['024 2# $a M570406203', 'ISMN: M570406203'], ind1('2'), labelled('ISMN')),
  manifestation('note', 'a', ['024 7# $a 10.6028/5 $2 doi', 'DOI: 10.6028/5'], { when: isDoi }, labelled('DOI')),
  manifestation('note', 'a', ['027 ## $a FOA-40265', 'Report no.: FOA-40265'], labelled('Report no.')),
  manifestation('issue-number', 'a', ['028 02 $a CL 1355 $b Columbia', 'CL 1355'], ind1('0')),
  manifestation('matrix-number', 'a', ['028 12 $a XSM 47326', 'XSM 47326'], ind1('1')),
  manifestation('plate-number', 'a', ['028 22 $a B. & H. 8797', 'B. & H. 8797'], ind1('2')),
  manifestation('publisher-number', 'a', ['028 42 $a 65101', '65101'], ind1('3456 ')),
  work('creation-date', 'kl', ['046 ## $k 1797 $l 1812', '1797-1812'], { between: '-', only: (text) => !!yearOf(text), when: (field, { own }) => !own || !firstOf(field, '2') }),
  manifestation('note', 'a', ['088 ## $a NBS-GCR-85', 'Report no.: NBS-GCR-85'], labelled('Report no.')),
  manifestation('title', 'afgknps', ['245 10 $a Lakes. $n Part 2 / $c Jo Ames.', 'Lakes. Part 2']),
  manifestation('subtitle', 'b', ['245 10 $a Lakes : $b a guide.', 'a guide']),
  manifestation('responsibility', 'c', ['245 10 $a Lakes / $c Jo Ames.', 'Jo Ames']),
  manifestation('note', 'anp', ['246 1# $i At head of title: $a Draft', 'At head of title: Draft'], { when: isAtHead }, labelled('At head of title')),
  manifestation('edition', 'ab', ['250 ## $a Book club ed.', 'Book club ed.']),
  manifestation('edition', 'a', ['254 ## $a Miniature score.', 'Miniature score']),
  expression('scale', 'a', ['255 ## $a Scale 1:50,000 ; $b Mercator proj.', 'Scale 1:50,000']),
  expression('projection', 'b', ['255 ## $a Scale 1:9 ; $b Conic projection', 'Conic projection']),
  work('coordinates', 'cd', ['255 ## $c (W 9°--W 8°/N 39°--N 38°).', 'W 9°--W 8°/N 39°--N 38°'], { tidy: withoutParentheses }),
  work('equinox', 'e', ['255 ## $e eq. 1950).', 'eq. 1950'], { tidy: withoutParentheses }),
  work('place', 'a', ['257 ## $a France ; $a Italy.', 'France ; Italy'], { between: ' ; ' }),
  ...imprint('260', '##', {}),
  manifestation('manufacturer', 'efg', ['260 ## $e (Bungay : $f Clay)', 'Bungay : Clay'], { tidy: withoutParentheses }),
  manifestation('publisher', 'abe', ['261 ## $a Chandler Films. $b Released by McGraw, $d 1968.', 'Chandler Films : Released by McGraw'], { between: ' : ' }),
  manifestation('date', 'd', ['261 ## $a Chandler, $d 1968.', '1968']),
  manifestation('place', 'f', ['261 ## $f Cleveland, $b Case', 'Cleveland']),
  manifestation('place', 'a', ['262 ## $a Prague, $b Supraphon', 'Prague']),
  manifestation('publisher', 'b', ['262 ## $b Supraphon $c 1971.', 'Supraphon']),
  manifestation('date', 'cd', ['262 ## $b London $c OS 26192. $d [1971]', '[1971]'], { only: isDate }),
  manifestation('issue-number', 'ck', ['262 ## $b London $c OS 26192. $d [1971]', 'OS 26192'], not(isDate)),
  manifestation('matrix-number', 'l', ['262 ## $b Victor $l CS-0231', 'CS-0231']),
  ...imprint('264', '#1', issued),
  manifestation('distributor', 'abc', ['264 #2 $a Chicago : $b Baker, $c 2020.', 'Chicago : Baker, 2020'], ind2('2')),
  manifestation('manufacturer', 'abc', ['264 #3 $a Bungay : $b Clay, $c 1901.', 'Bungay : Clay, 1901'], made),
  manifestation('copyright-date', 'c', ['264 #4 $c ©2019', '©2019'], ind2('4')),
  manifestation('extent', 'af', ['300 ## $a 96 p. : $b ill. ; $c 24 cm.', '96 p.']),
  manifestation('physical-details', 'b', ['300 ## $a 96 p. : $b ill. ; $c 24 cm', 'ill.']),
  serial('illustration', 'b', ['300 ## $a volumes : $b maps', 'maps'], { ...echo, only: (text) => /ill|map|port|plan|music|chart/.test(text) }),
  manifestation('dimensions', 'c', ['300 ## $a 96 p. ; $c 24 cm', '24 cm'], { between: ', ' }),
  manifestation('note', 'e', ['300 ## $a 96 p. + $e 1 map', 'Comes with: 1 map'], labelled('Comes with')),
  manifestation('extent', 'a', ['305 ## $a 1 disc. $b 33 1/3 rpm. $c 12 in.', '1 disc']),
  manifestation('physical-details', 'bcdef', ['305 ## $a 2 s. $b 12 in. $c 78 rpm. $e mono.', '78 rpm, mono'], not(isSize), { between: ', ' }),
  manifestation('dimensions', 'bc', ['305 ## $a 2 s. $b 12 in. $c 78 rpm.', '12 in.'], { only: isSize }),
  manifestation('frequency', 'ab', ['310 ## $a Annual, $b 1990-', 'Annual, 1990-']),
  serial('frequency', 'ab', ['310 ## $a Annual, $b 1990-', 'Annual, 1990-'], echo),
  manifestation('frequency', 'ab', ['321 ## $a Monthly, $b 1977-1989', 'Monthly, 1977-1989']),
  serial('frequency', 'ab', ['321 ## $a Monthly, $b 1977-1989', 'Monthly, 1977-1989'], echo),
  manifestation('mode-of-issuance', 'a', ['334 ## $a multiple unit', 'multiple unit'], each),
  manifestation('base-material', 'a', ['340 ## $a vinyl', 'vinyl'], each),
  manifestation('applied-material', 'c', ['340 ## $c ink', 'ink'], each),
  manifestation('process', 'd', ['340 ## $d lithograph', 'lithograph'], each),
  manifestation('colour', 'g', ['340 ## $g b&w', 'b&w'], each),
  manifestation('generation', 'j', ['340 ## $j master', 'master']),
  manifestation('polarity', 'o', ['340 ## $o negative', 'negative']),
  manifestation('note', 'bcde', ['341 0# $a auditory $b captions', 'Accessibility: captions'], { between: ', ' }, labelled('Accessibility')),
  manifestation('recording-type', 'a', ['344 ## $a analog $2 rdatr', 'analog'], { between: ', ' }),
  manifestation('playing-speed', 'c', ['344 ## $c 45 rpm', '45 rpm'], { between: ', ' }),
  manifestation('channels', 'g', ['344 ## $g surround', 'surround'], { between: ', ' }),
  manifestation('sound', 'hi', ['344 ## $h Dolby SR', 'Dolby SR'], each),
  manifestation('projection-trait', 'acd', ['345 ## $c 1.85:1', '1.85:1'], each),
  manifestation('playing-speed', 'b', ['345 ## $b 24 fps', '24 fps']),
  manifestation('broadcast-standard', 'b', ['346 ## $a VHS $b PAL', 'PAL'], { between: ', ' }),
  manifestation('file-format', 'b', ['347 ## $a text file $b EPUB', 'EPUB'], { between: ', ' }),
  manifestation('numbering', 'a', ['362 1# $a Began with no. 1 (1990).', 'Began with no. 1 (1990)']),
  work('place', 'g', ['370 ## $g Norway', 'Norway'], { between: ' ; ' }),
  work('form', 'a', ['380 ## $a Folktale', 'folktale'], each, { tidy: (text) => plain(text).toLowerCase().replace(/(?<=picture|program|video)s$/, '') }),
  work('medium', 'ab', ['382 0# $b violin $n 1 $a orchestra', 'violin, orchestra'], { between: ', ' }, ofTheWork),
  expression('medium', 'ab', ['382 2# $a piano', 'piano'], { between: ', ' }, ind1('23')),
  work('music-number', 'abc', ['383 ## $a no. 14, $b op. 27', 'no. 14, op. 27'], { between: ', ' }, ofTheWork),
  work('key', 'a', ['384 0# $a D major', 'D major'], ofTheWork, { when: ({ ind1 }, { onePiece }) => onePiece && ind1 !== '1' }),
  expression('key', 'a', ['384 1# $a C major', 'C major'], ind1('1')),
  manifestation('series-statement', 'anp', ['440 #0 $a Lake books ; $v 4', 'Lake books'], { designation: 'v' }),
  manifestation('series-statement', 'a', ['490 0# $a Lake books ; $v 4', 'Lake books'], { designation: 'v' }),
  work('information', 'abcdgo', ['502 ## $a Thesis (Ph.D.)--Yale, 1970.', 'Thesis (Ph.D.)--Yale, 1970.'], asWritten),
  work('contents', 'agrt', ['505 0# $a Lakes -- Hills.', 'Lakes\nHills'], { tidy: oneToALine }),
  manifestation('restrictions', 'abcdefg', ['506 1# $a Subscribers only.', 'Subscribers only.'], asWritten, { when: restricts }),
  expression('credits', 'a', ['508 ## $a Music, Jo Ames.', 'Music, Jo Ames.'], asWritten),
  expression('credits', 'a', ['511 0# $a Jo Ames, piano.', 'Jo Ames, piano.'], asWritten),
  expression('note', 'a', ['518 ## $a Filmed on location.', 'Filmed on location.'], asWritten),
  expression('recording-date', 'd', ['518 ## $o Recorded $d 1959 March 2', '1959 March 2'], recorded),
  expression('recording-place', 'p', ['518 ## $o Recorded $p Oslo', 'Oslo'], recorded),
  expression('performance-date', 'd', ['518 ## $o Performed $d 1989', '1989'], performed),
  expression('performance-place', 'p', ['518 ## $o Performed $p Berlin', 'Berlin'], performed),
  work('finding-date', 'd', ['518 ## $o Found $d 1922', '1922'], found),
  work('finding-place', 'p', ['518 ## $o Found $p Thebes', 'Thebes'], found),
  work('summary', 'abc', ['520 ## $a A fireman burns books.', 'A fireman burns books.'], asWritten),
  manifestation('note', 'a', ['521 2# $a Key Stage 3.', 'Audience: Key Stage 3'], { between: '; ' }, labelled('Audience')),
  manifestation('reproduces', 'abcdefmn', ['533 ## $a Microfiche. $d 1991.', 'Microfiche. 1991.'], asWritten),
  manifestation('note', 'abcdefgh', ['536 ## $b DE-AC36', 'Funding: DE-AC36'], labelled('Funding')),
  manifestation('system-requirements', 'a', ['538 ## $a DVD, region 2.', 'DVD, region 2.'], asWritten),
  work('copyright', 'flmn', ['542 1# $l Public domain.', 'Public domain.'], asWritten),
  work('collection-history', 'ab', ['LDR pc\n545 ## $a Formed in 1920.', 'Formed in 1920.'], asWritten, { when: archival }),
  work('relationship-note', 'a', ['580 ## $a Companion to: Hills.', 'Companion to: Hills.'], asWritten),
  work('information', 'a', ['586 ## $a Newbery Honor, 2001.', 'Newbery Honor, 2001.'], asWritten),
  ...DISPLAY_CONSTANTS.map(([tag, indicators, label]) => manifestation('note', 'abcxz', [`${tag} ${indicators[0]!.replace(' ', '#')}# $a Lakes, 1990`, `${label}: Lakes, 1990`], ind1(indicators), labelled(label))),
  manifestation('note', 'a', ['653 ## $a lakes $a hills', 'Index terms: lakes; hills'], { between: '; ', tidy: (text) => `Index terms: ${text}` }),
  manifestation('note', 'a', ['720 ## $a Jo Ames', 'Also credited: Jo Ames'], labelled('Also credited')),
  manifestation('variant-title', 'anp', ['740 02 $a Hills.', 'Hills']),
  manifestation('note', 'abcdfgh', ['752 ## $a Israel $d Tel Aviv', 'Place: Israel, Tel Aviv'], { between: ', ' }, labelled('Place')),
  manifestation('tool', 'a', ['753 ## $a Apple II', 'Apple II']),
  manifestation('url', 'u', ['856 41 $u https://example.org/a', 'https://example.org/a'], each, asWritten, { designation: '3y', when: leadsToItself }),
  manifestation('related-url', 'u', ['856 42 $3 Review $u https://example.org/b', 'https://example.org/b'], each, asWritten, { designation: '3y', when: (field) => !leadsToItself(field) }),
];

/** For a note of which no rule makes anything. */
export const OTHER_NOTE: TextRule = manifestation(
  'note',
  LETTERS.replace(/[wx]/g, ''),
  ['500 ## $a Cover title.', 'Cover title.'],
  asWritten,
);
