import { expect, test } from 'vitest';
import {
  countPrivateFields,
  privatePartsOf,
  withoutParts,
} from '../../../rules/privacy/private-fields.ts';
import { record } from '../../support/marc.ts';

const TITLE = '245 10 $a Harbour log';
const UNIMARC = '100 ## $a 19990101d1998    k  y0frey50      ba\n200 1# $a Le port';

function left(head, lines, named) {
  const whole = record(`${head}\n${lines}`);
  return withoutParts(whole, privatePartsOf(whole, named)).slice(record(head).fields.length);
}

test.each([
  ['541 0# $a A donor $h 900', ''],
  ['541 1# $a A dealer', '541 1# $a A dealer'],
  ['561 ## $a A bookplate', '561 ## $a A bookplate'],
  ['583 1# $a Rebound $x Valued', '583 1# $a Rebound'],
  ['852 ## $b Rare $x Fragile $z Ask', '852 ## $b Rare $z Ask'],
  ['866 40 $8 1 $x Claimed twice', ''],
  ['853 20 $a v. $x 01,07', '853 20 $a v. $x 01,07'],
  ['952 ## $p 39 $g 12.00 $v 20.00 $x Damp', '952 ## $p 39'],
  ['650 #0 $a Tides $x Tables', '650 #0 $a Tides $x Tables'],
  ['830 #0 $a Harbour papers', '830 #0 $a Harbour papers'],
  ['880 0# $6 541-00/(N $a Даритель', ''],
  ['561 0# $6 880-01 $a An heir\n880 ## $6 561-01/(N $a Наследник', ''],
  ['880 ## $6 852-00 $b Редкие $x Хрупко', '880 ## $6 852-00 $b Редкие'],
])('of “%s”, a visitor is left “%s”', (given, wanted) => {
  expect(left(TITLE, given)).toEqual(record(wanted).fields);
});

test('UNIMARC keeps its translated title, and hides its cataloger’s note', () => {
  const lines = '541 0# $a The harbour\n830 ## $a Check the date\n852 ## $a BM $x Fragile';
  expect(left(UNIMARC, lines)).toEqual(record('541 0# $a The harbour\n852 ## $a BM').fields);
});

test('the tags, subfields and columns that a maintainer names are private too', () => {
  const named = { tags: ['590', '852$p'], columns: ['Lent to'] };
  const lines =
    '500 ## $a LENT TO: a neighbour\n500 ## $a Lent tokens\n590 ## $a Ours\n852 ## $b Main $p 39';
  expect(left(TITLE, lines, named)).toEqual(record('500 ## $a Lent tokens\n852 ## $b Main').fields);
  expect(countPrivateFields(record(`${TITLE}\n${lines}`), named)).toBe(3);
  expect(countPrivateFields(record(`${TITLE}\n${lines}`))).toBe(0);
});

test('a MARC 21 field that an 886 wraps is private as that field would be', () => {
  const wrapping = record(`200 1# $a Marées
    886 2# $2 marc21/collocate $a 852 $8 995.1 $b ## $t 2 $x Lost
    886 2# $2 marc21/collocate $a 541 $b 0# $a Gift
    886 2# $2 marc21/collocate $a 541 $b 1# $a Bought
    899 ## $a Reserve $x Damp`);
  expect([...privatePartsOf(wrapping)]).toEqual([
    [1, [5]],
    [2, 'field'],
    [4, [1]],
  ]);
});
