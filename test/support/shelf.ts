// A small shelf of records, written for these tests.
import { fixed, ofType, record } from './marc.ts';

const BRADBURY = '100 1# $a Bradbury, Ray, $d 1920-2012.';
const TWAIN = '100 1# $a Twain, Mark, $d 1835-1910, $e author.';

export const SHELF = [
  record(`001 b1
    ${fixed(1953, 'eng')}
    ${BRADBURY}
    245 10 $a Fahrenheit 451 / $c Ray Bradbury.
    260 ## $a New York : $b Ballantine, $c 1953.
    300 ## $a 199 p. ; $c 21 cm.
    520 ## $a A fireman burns books.
    650 #0 $a Book burning $v Fiction.
    852 ## $a Main Library $h PS3503.R167 $i F3 $p 3100001`),
  record(`001 b2
    ${fixed(2012, 'eng')}
    020 ## $a 9781451673319 $q (paperback)
    ${BRADBURY}
    245 10 $a Fahrenheit 451 : $b a novel / $c Ray Bradbury.
    264 #1 $a New York : $b Simon & Schuster, $c 2012.`),
  record(`001 b3
    ${fixed(1955, 'fre')}
    041 1# $a fre $h eng
    ${BRADBURY}
    240 10 $a Fahrenheit 451. $l French
    245 10 $a Fahrenheit 451 / $c Ray Bradbury ; traduit par Henri Robillot.
    260 ## $a Paris : $b Denoël, $c 1955.
    700 1# $a Robillot, Henri.
    852 ## $a Annex $h PS3503.R167 $i F314 $p 3100002`),
  record(
    `001 b4
    ${fixed(1966, 'eng')}
    130 0# $a Fahrenheit 451 (Motion picture : 1966)
    245 10 $a Fahrenheit 451 / $c directed by François Truffaut.
    700 1# $a Truffaut, François, $e film director.
    700 1# $i Motion picture adaptation of (work): $a Bradbury, Ray, $d 1920-2012. $t Fahrenheit 451.`,
    ofType('gm'),
  ),
  record(`001 t1
    ${fixed(1872, 'eng')}
    ${TWAIN}
    245 10 $a Roughing it / $c by Mark Twain.
    260 ## $a Hartford : $b American Publishing Company, $c 1872.`),
  record(`001 t2
    ${fixed(1876, 'eng')}
    ${TWAIN}
    245 14 $a The adventures of Tom Sawyer / $c by Mark Twain.
    260 ## $a London : $b Chatto and Windus, $c 1876.`),
  record(`001 t3
    ${fixed(1912, 'eng')}
    100 1# $a Paine, Albert Bigelow, $d 1861-1937.
    245 10 $a Mark Twain : $b a biography / $c by Albert Bigelow Paine.
    600 10 $a Twain, Mark, $d 1835-1910 $x Homes and haunts.`),
];
