// The names that a statement of responsibility credits with a hand in one version of a work.
import { normalizedWords } from './normalize.ts';

/** Words, in the main European languages, that credit a translator, editor, illustrator or reader. */
const ROLE =
  /(?<!\p{L})(?:transl|tradu|trad\.|[üu]bers|übertr|[oö]vers|vertaa?l|prze[łl]|t[łl]um|prelo|prevo|suom|fordít|ill?us|drawings|pictures|dessins|introd|foreword|preface|préface|pr[oó]log|vorwort|forord|afterword|edited|editors?\b|ed\. by|edici[oó]n|herausg|hrsg|redig|annotat|notes by|abridged|simplified|read by|narrated|lest av|lu par|gelesen)/iu;
const BY = /(?<!\p{L})(?:by|par|von|av|af|por|de|di|da|door|od)\]? (?=\[?\p{Lu})/gu;
const NAME = /^\[?((?:(?:\p{Lu}[\p{L}\p{M}'’-]+|(?:\p{Lu}\.-?)+|v[ao]n|de[lr]?|d[aiu]|l[ae]) ?)+)/u;

function namesOpening(text: string): string[] {
  const names: string[] = [];
  for (const part of text.split(/,? (?:and|&|et|und|og|och|y|e|i) |, /)) {
    const name = NAME.exec(part.replace(/^(?:(?:Dr|Prof|Rev|Mrs?|Ms)\. )+/, ''))?.[1]?.trim();
    if (!name || ROLE.test(name) || normalizedWords(name).length < 2) break;
    names.push(name);
    if (name.length + 2 < part.trim().length) break;
  }
  return names;
}

/** Those whom a statement of responsibility credits with something other than the work itself. */
export function namesIn(responsibility: string): string[] {
  return responsibility.split(';').flatMap((statement) => {
    const at = statement.search(ROLE);
    if (at < 0) return [];
    const rest = statement.slice(at);
    const starts = [...rest.matchAll(BY)].map(({ index, 0: word }) => index + word.length);
    // Some languages put the name straight after the role.
    const named = starts.length > 0 ? starts : [rest.search(/(?<= )\p{Lu}/u)].filter((i) => i > 0);
    return named.flatMap((start) => namesOpening(rest.slice(start)));
  });
}
