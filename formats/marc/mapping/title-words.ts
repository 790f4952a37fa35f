// Words, in the main European languages, that say what kind of title a title is.
import { normalize } from '../../../rules/text/normalize.ts';
import { COLLECTIVE } from '../../../rules/vocabularies/collective-words.ts';

const set = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Kinds of composition, which name one work only together with a number or a key. */
const MUSICAL_FORMS = set(`cantatas concertos duets etudes masses nocturnes overtures pieces
  preludes quartets quintets sonatas suites symphonies trios variations waltzes`);

const FORMS = set(`novel roman romanzo romance novela romaani romanas romans regeny powiesc
  kriminalroman kriminalromaner krimi thriller mystery story stories tale tales play comedy tragedy
  poem poems verse noveller nouvelles erzahlungen edition text texts illustrated unabridged abridged
  volumes`);

/** Words that can stand beside a form and still say nothing of what the work is about. */
const BESIDE_A_FORM = set(`a an the and of in with ein eine en un une una one two three four five
  act acts parts prose new short graphic musical crime detective detektivski policier`);

/** "A Miss Marple mystery" is a label for the series, and "a tale of two rivers" is not. */
const LABELLED = /^(?:an?|the new) (?:\S+ ){1,3}(?:novel|mystery|story|thriller|play)$/;
const OF_THE_EDITION =
  /\bedition$|^(?:an? )?authoritative texts?\b|^(?:\S+ )?(?:illustrated|translated|edited) (?:by|from|with|and)\b|^by |^with (?:\S+ ){0,3}(?:introduction|illustrations|notes)\b/;

/** Opens the rest of a title that names one piece of a collection. */
export const AND_OTHERS =
  /(?:^|\s)(?:(?:and|&) (?:\S+ )?other|et (?:d['’])?autres|und andere|y otr[oa]s|e (?:altr[ie]|outr[oa]s)|og andre|och andra|en andere) /i;

export function isCollective(title: string): boolean {
  const words = normalize(title).split(' ');
  return words.every((word) => COLLECTIVE.has(word) || MUSICAL_FORMS.has(word));
}

const PERIODICAL = set(`the of and annual biennial monthly quarterly weekly annals bulletin gazette
  journal magazine news newsletter proceedings report reports review transactions yearbook annales
  annuaire annuel cahiers rapport revue bericht berichte jahrbuch jahresbericht mitteilungen
  nachrichten anales anuario boletin informe memoria revista annali atti bollettino arbok
  arsberetning jaarboek jaarverslag`);

/** Whether a title is one that any body might give to its serial. */
export function isGenericSerial(title: string): boolean {
  return normalize(title)
    .split(' ')
    .every((word) => PERIODICAL.has(word) || COLLECTIVE.has(word));
}

const GATHERED =
  /\b(?:anthology|cases|collected|collection|essays|letters|novels|omnibus|plays|poems|selected|speeches|stories|tales|works|writings)\b/i;

/** Whether a title says by itself that it is that of a collection. */
export function announcesCollection(title: string): boolean {
  return GATHERED.test(title) || AND_OTHERS.test(title);
}

/** Whether a title is a kind of composition, with at most a medium, number and key after it. */
export function isGenericMusic(title: string): boolean {
  const form = normalize(title.split(/[,.]/)[0]!);
  const plurals = title.includes(',') ? [`${form}s`, form.replace(/y$/, 'ies')] : [];
  return [form, ...plurals].some((one) => MUSICAL_FORMS.has(one));
}

/** Whether a subtitle speaks only of the form or the edition, not of what the work is about. */
export function isAboutTheForm(subtitle: string): boolean {
  const text = normalize(subtitle.split(/ [:;=/] /)[0]!);
  const words = text.split(' ').filter((word) => !BESIDE_A_FORM.has(word) && !/^\d+$/.test(word));
  const formAlone = words.length > 0 && words.every((word) => FORMS.has(word));
  return formAlone || LABELLED.test(text) || OF_THE_EDITION.test(text);
}

/** An edition statement that tells of other content, as against another printing or binding. */
export const CONTENT_EDITION =
  /\b(?:rev\b|revis|revu|abridg|enl\b|enlarg|expand|updat|annot|augm|aument|ampliad|corr[ei]|erw|überarb|bearb|forkort|omarb|(?:director's|final|theatrical|original) cut|(?:theatrical|restored|silent|colou?ri[sz]ed) version|extended|unrated|uncut|version longue|versión extendida|langfassung|(?:2n?d|3r?d|\d+th|second|third|fourth|fifth) ed)/i;
