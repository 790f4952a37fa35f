// The languages of a record: of its words, its original, its subtitles and its summaries.
import { languageName, languageTag } from '../../../rules/vocabularies/languages.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';

export interface Language {
  tag: string;
  name: string;
}

export interface Languages {
  languages: Language[];
  originalLanguage: Language | undefined;
  translated: boolean;
  /** By element, those of its subtitles and the like. */
  otherLanguages: Record<string, Language[]>;
}

/** Readers look for both written forms of Norwegian, and for older codes, under one name. */
const SAME_LANGUAGE: Record<string, string> = { nob: 'nor', nno: 'nor', scc: 'srp', scr: 'hrv' };
const NO_LANGUAGE = ['und', 'zxx', 'mul', 'xxx'];

function coded(texts: string[]): Language[] {
  const codes = texts.flatMap((text) => text.toLowerCase().match(/[a-z]{3}/g) ?? []);
  const known = codes.filter((code) => !NO_LANGUAGE.includes(code));
  const tags = new Set(known.flatMap((code) => languageTag(SAME_LANGUAGE[code] ?? code) ?? []));
  return [...tags].map((tag) => ({ tag, name: languageName(tag)! }));
}

const SUNG =
  /\b(?:sung|words|text|libretto|vocals?|voices?|singers?|soprano(?! sax)|mezzo|contralto|(?:tenor|baritone)(?! (?:and \w+ )?(?:sax|horn))|chorus\w*|choir|songs|operas|cantatas|masses|oratorios|lieder)\b/i;
const VOCAL_FORM = /^(?:an|bd|c[bchprty]|gm|hy|m[cdos]|o[pr]|p[mt]|rq|sg|vi|za)/;

/**
 * Whether a language that is coded for music is that of its words. Many libraries code that of the
 * notes on the sleeve, or their own.
 */
function hasWords(fields: Field[], fixed: string, performed: boolean): boolean {
  const said = (tags: string, codes: string): string[] =>
    tagged(fields, tags).flatMap((field) => piecesOf(field, codes).map(({ text }) => text));
  const notes = said('500 546', 'a');
  const outright =
    said('041', 'dh').length + said('240 130', 'l').length > 0 ||
    notes.some((note) =>
      /^(?:sung|words|vocals?) (?:\w+ )?in \w|^\w+ (?:and \w+ )?words/i.test(note),
    );
  if (outright || VOCAL_FORM.test(fixed.slice(18))) return true;
  const careless =
    performed && fixed.slice(35, 38) === 'eng' && !/^(?!uu)[a-z]{2}/.test(fixed.slice(18));
  return (
    !careless &&
    [...said('240 245 382 511 650', 'abm'), ...said('300', 'a')].some((text) => SUNG.test(text))
  );
}

/** `fixed` is the 008, and `type` leader/06. `trusted` is for Collocate's own records. */
export function languagesIn(
  fields: Field[],
  fixed: string,
  type: string,
  trusted: boolean,
): Languages {
  const lists = tagged(fields, '041');
  const listed = (codes: string): Language[] =>
    coded(lists.flatMap((field) => piecesOf(field, codes).map(({ text }) => text)));
  const wordless = 'cdj'.includes(type) && !trusted && !hasWords(fields, fixed, type === 'j');
  const sung = type === 'j' ? listed('d') : [];
  const [spoken, [original, another]] = [
    sung.length > 0 ? sung : listed('ad'),
    listed('h').reverse(),
  ];
  // Before 041 had a $h, a translation's original followed its own language in $a.
  const runTogether = lists[0]?.ind1 === '1' && firstOf(lists[0], 'a')?.length === 6 && !original;
  const own =
    spoken.length > 0 ? spoken.slice(0, runTogether ? 1 : undefined) : coded([fixed.slice(35, 38)]);
  const languages = wordless ? [] : own;
  const from = wordless ? undefined : runTogether ? spoken[1] : original;
  // Until 041 had a $j, a film's subtitles went in $b.
  const subtitled = type === 'g' && listed('j').length === 0;
  return {
    languages,
    originalLanguage: another ? undefined : from,
    translated: from !== undefined && from.tag !== languages[0]?.tag,
    otherLanguages: {
      'subtitle-language': listed(subtitled ? 'b' : 'j'),
      'summary-language': listed(subtitled ? '' : 'b'),
      'intertitle-language': listed('i'),
      'caption-language': listed('p'),
    },
  };
}
