// What is true of one edition is not said of its work (Yee 2.3.2).
import { normalize } from '../../../rules/text/normalize.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import type { Level } from './tables/rule.ts';

/** Forms that one publication of a work has, and others don't. */
const OF_THE_PUBLICATION = new RegExp(
  `^(?:${[
    'electronic (?:books|journals|resources?|government information)|e ?books?|online resources?',
    '(?:large (?:type|print)|braille|talking|miniature|board) books|audio ?books|books on (?:cd|tape)',
    'compact discs?|sound recordings?|audiocassettes|dvd(?: video discs|s)?|blu ray discs|videodiscs',
    'video recordings(?: for .+)?|films for the hearing impaired|closed caption\\w* .+|microforms?',
    'paperbacks|first editions|limited editions|book jackets|bookplates|(?:\\w+ )?bindings?',
    'livres (?:electroniques|numeriques|audio|en gros caracteres)|horbuch|cd|online publikation',
    'audiolibros|libros electronicos|lydb[oø]ker|e b[oø]ker|storskrift|luisterboeken|groteletterboeken',
    'aanikirjat|e kirjat|isotekstiset kirjat|(?:ljud|tal|e )bocker|storstilsbocker|lydb[oø]ger|e b[oø]ger',
    'horbucher|grossdruck|audiolibri|audiolivros|audiobooki|audioknihy|libros en letra grande',
  ].join('|')})$`,
);
/** Thesauri of bindings, printing, paper, type and former owners. */
const PHYSICAL_SCHEME = /^rb(?:bin|pap|pri|prov|pub|typ)/;

/** What a translation, a reader for learners or an annotated edition is, and its original is not. */
const OF_THE_VERSION =
  /^(?:readers\b|high interest low vocabulary|\w+ language materials|bilingual books|lukemistot|lattlasta bocker|lettlest)|\b(?:textbooks for foreign speakers|translations? (?:into|from)|language (?:readers|texts)|abridgments|illustrated works|arranged)\b/;
const STUDY = /criticism|critique|study guides|examinations|outlines|problems exercises/;

const wordsIn = (field: Field | undefined, codes: string): string =>
  normalize(
    field
      ? piecesOf(field, codes)
          .map(({ text }) => text)
          .join(' ')
      : '',
  );

/** An edition with essays on the text has the text, or its author, as a subject. */
function isOnItself(field: Field, fields: Field[]): boolean {
  const [main] = tagged(fields, '100');
  if (field.tag !== '600' || !main || wordsIn(field, 'a') !== wordsIn(main, 'a')) return false;
  const [title, bare] = [wordsIn(field, 't'), (text: string) => text.replace(/^(?:the|an?) /, '')];
  const own = tagged(fields, '240 245').some((one) => bare(wordsIn(one, 'a')) === bare(title));
  return title ? own : STUDY.test(wordsIn(field, 'vx'));
}

/** "Courtship--Fiction--Sound recordings" is said of a reading, but "Copyright--Sound recordings" is a topic. */
function endsInItsForm(field: Field, fields: Field[]): boolean {
  const last = piecesOf(field, 'vx').at(-1);
  if (!last || !OF_THE_PUBLICATION.test(normalize(last.text))) return false;
  const medium = wordsIn(tagged(fields, '245')[0], 'h');
  return piecesOf(field, 'v').length > 0 || (!!medium && normalize(last.text).startsWith(medium));
}

export function subjectLevelOf(field: Field, fields: Field[]): Level {
  if (field.ofVolume) return 'manifestation';
  const term = /^65[05]$|^690$/.test(field.tag);
  const genre = field.tag === '655';
  if (genre && PHYSICAL_SCHEME.test(firstOf(field, '2') ?? '')) return 'manifestation';
  const whole = genre || piecesOf(field, 'vxyz').length === 0;
  // A book on compact discs has a subject that says more than that, or a title that names them.
  const base = wordsIn(field, 'a');
  if (term && whole && OF_THE_PUBLICATION.test(base)) {
    const named =
      !genre && wordsIn(tagged(fields, '245')[0], 'ab').includes(base.replace(/s$/, ''));
    if (!named) return 'manifestation';
  }
  if (term && (OF_THE_VERSION.test(wordsIn(field, 'avx')) || endsInItsForm(field, fields)))
    return genre ? 'manifestation' : 'expression';
  return isOnItself(field, fields) ? 'expression' : 'work';
}
