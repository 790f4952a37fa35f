import { expect, test } from 'vitest';
import { dublinCoreOf } from '../../formats/dublin-core.ts';
import { fixed, record } from '../support/marc.ts';

test('Dublin Core has clean text, with no control subfield, relator or private note', () => {
  const described = record(`${fixed(1962, 'fre')}
    020 ## $a 0141439513 (pbk.)
    041 1# $a fre $h eng
    100 1# $a Ames, Jo, $d 1900-1980, $e author. $0 (DLC)n1
    245 13 $6 880-01 $a La route du sel $h [text] : $b roman / $c Jo Ames.
    264 #1 $a Paris : $b Héron, $c [1962]
    264 #3 $b A printer
    520 ## $a A journey.
    541 0# $a A private donor.
    650 #0 $a Salt $x History. $2 local $9 17
    651 #0 $a Chad $v Maps.
    700 1# $a Brun, L. $4 trl
    700 1# $a Cole, Al, $e author.
    700 12 $a Dunn, Ed. $t Another work.
    880 10 $6 245-01 $a Соляной путь.`);
  expect(dublinCoreOf(described)).toEqual([
    ['title', 'La route du sel : roman'],
    ['title', 'Соляной путь'],
    ['creator', 'Ames, Jo, 1900-1980'],
    ['creator', 'Cole, Al'],
    ['subject', 'Salt--History'],
    ['description', 'A journey.'],
    ['publisher', 'Héron'],
    ['contributor', 'Brun, L.'],
    ['date', '[1962]'],
    ['type', 'Text'],
    ['identifier', 'urn:isbn:0141439513'],
    ['language', 'fre'],
    ['coverage', 'Chad--Maps'],
  ]);
});
