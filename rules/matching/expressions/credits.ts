// Who had a hand in an expression, in a form that a heading and a title page have in common.
import { normalizedWords } from '../../text/normalize.ts';
import { wordSet } from '../comparison.ts';

/** Words, in the main European languages, that credit a translator, editor, illustrator or reader. */
const ROLE =
  /(?<!\p{L})(?:transl|tradu|trad\.|[üu]bers|übertr|[oö]vers|vertaa?l|prze[łl]|t[łl]um|prelo|prevo|suom|fordít|ill?us|drawings|pictures|dessins|introd|foreword|preface|préface|pr[oó]log|vorwort|forord|afterword|edited|editors?\b|ed\. by|edici[oó]n|herausg|hrsg|redig|annotat|notes by|abridged|simplified|read by|narrated|lest av|lu par|gelesen)/iu;
const BY = /(?<!\p{L})(?:by|par|von|av|af|por|de|di|da|door|od)\]? (?=\[?\p{Lu})/gu;
const NAME = /^\[?((?:(?:\p{Lu}[\p{L}\p{M}'’-]+|(?:\p{Lu}\.-?)+|v[ao]n|de[lr]?|d[aiu]|l[ae]) ?)+)/u;
const TITLES = wordSet('dr prof professor sir rev mr mrs ms miss lady lord dame jr sr');

/** A last name and a first initial: “tanner t”. */
function creditKey(forenames: readonly string[], surname: readonly string[]): string {
  return [surname.at(-1), forenames.find((word) => !TITLES.has(word))?.charAt(0)]
    .filter(Boolean)
    .join(' ');
}

/** For a name in a heading, which is inverted if it has a comma. */
export function creditOf(name: string): string {
  const [first = '', second] = name.split(',');
  const words = normalizedWords(first).filter((word) => !TITLES.has(word));
  return creditKey(second === undefined ? words.slice(0, -1) : normalizedWords(second), words);
}

function namesOpening(text: string): string[] {
  const names: string[] = [];
  for (const part of text.split(/,? (?:and|&|et|und|og|och|y|e|i) |, /)) {
    const name = NAME.exec(part.replace(/^(?:(?:Dr|Prof|Rev|Mrs?|Ms)\. )+/, ''))?.[1]?.trim();
    if (!name || ROLE.test(name) || normalizedWords(name).length < 2) break;
    names.push(creditOf(name));
    if (name.length + 2 < part.trim().length) break;
  }
  return names;
}

/** Those whom a statement of responsibility credits with something other than the work itself. */
export function creditsIn(responsibility: string): string[] {
  const credits = responsibility.split(';').flatMap((statement) => {
    const at = statement.search(ROLE);
    if (at < 0) return [];
    const rest = statement.slice(at);
    const starts = [...rest.matchAll(BY)].map(({ index, 0: word }) => index + word.length);
    // Some languages put the name straight after the role.
    const named = starts.length > 0 ? starts : [rest.search(/(?<= )\p{Lu}/u)].filter((i) => i > 0);
    return named.flatMap((start) => namesOpening(rest.slice(start)));
  });
  return [...new Set(credits)];
}
