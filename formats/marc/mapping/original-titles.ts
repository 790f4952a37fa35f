// The title of the original, as a translation or a retitled edition gives it.
import type { IncomingEntity, IncomingWork } from '../../../rules/incoming/description.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { titleProper, workIn, workNamed } from './work-names.ts';

const RETITLINGS = [
  '(?:originally|first|previously) published (?:in \\p{L}+ )?(?:as|under (?:the )?title)',
  "(?:publié|paru)e?s? (?:à l['’]origine|précédemment|initialement) sous le titre(?: de)?",
  'publicad[oa] (?:anteriormente|originalmente) (?:con|bajo) el título(?: de)?',
  'früher (?:u\\. ?d\\. ?t\\.|unter dem titel)|tidligere utgitt (?:med tittel|som)',
];

const TRANSLATIONS = [
  '(?:\\p{L}+ )?(?:translation|translated)(?:,? [^:]{0,40})? (?:of|from)(?: the \\p{L}+)?(?: \\(\\p{L}+\\))?',
  'original ?ti[tl]{1,2}e?l?e?n?|originalets? tit+el|originalens titel|orig\\. ?tit\\.|orig:s titel',
  'ti[ct]t?(?:re|ulo|olo|ol|\\.) ?orig(?:inale?|\\.)|títu?o?lo? original|tít\\. orig\\.',
  "(?:título del|título do|titre de l['’]|titolo dell['’]|titlul) ?originale?(?: \\p{L}+){0,2}",
  'tradu\\p{L}+ (?:de|di|da)|trad\\. (?:de|di)',
  'overs[aæe]t+else af?v?|översättning av|übersetzung von|vertaling van',
  'einheitssacht(?:itel|\\.)|titel der originalausgabe|orig\\.-ausg\\. u\\. ?d\\. ?t\\.',
  'oorspr(?:onkelijke|\\.) titel|vert\\. van|tyt(?:uł|\\.) oryg(?:inału|\\.)|alkuteos|á frummáli',
  'n[aá]z[eo]v originálu|eredeti cím|pr(?:ij)?evod d[j]?ela|izv\\. stv\\. nasl\\.|özgün adı',
  'пер(?:\\.|евод) изд(?:\\.|ания)|загл\\. ориг\\.|τίτλος πρωτοτύπου',
];

const opening = (phrases: string[]): RegExp =>
  new RegExp(phrases.map((phrase) => `^(?:${phrase})(?= ?:|$)`).join('|'), 'iu');

/** Introduces the title of the original, in a note or in a field's $i. */
const ORIGINAL_TITLE = opening([...TRANSLATIONS, ...RETITLINGS]);
export const RETITLED = opening(RETITLINGS);
/** Without a colon, only a capital shows that a title follows and not a description. */
const WITHOUT_COLON = /^Translation of(?= (?!\S+['’]s )\p{Lu}[^:]*$)/u;

export const citesOriginal = (field: Field): boolean =>
  ORIGINAL_TITLE.test(firstOf(field, 'i') ?? '');

function originalInNote(note: string): string | undefined {
  const introduction = (ORIGINAL_TITLE.exec(note) ?? WITHOUT_COLON.exec(note))?.[0];
  if (!introduction) return undefined;
  const rest = note.slice(introduction.length).replace(/^ ?:? ?/, '');
  // An imprint or another sentence may follow the title.
  const [title] = rest.split(/(?<=\p{L}{4}|\d)\. |\. - | -- /u);
  return title?.replace(/^["“«](.*?)["”»]\.?$/, '$1');
}

/** The originals that a record names, from the first kind of field that has any. */
export function originalsIn(
  fields: Field[],
  creator: IncomingEntity | undefined,
  language: string | undefined,
): IncomingWork[] {
  const titled = (text: string | undefined): IncomingWork | undefined =>
    workNamed(creator, text ? [{ code: 'a', text: titleProper(text) }] : [], { language }, false);
  const sources = [
    tagged(fields, '700 710 711 730')
      .filter(citesOriginal)
      .map((field) => workIn(field, language)),
    tagged(fields, '246')
      .filter(citesOriginal)
      .map((field) => titled(firstOf(field, 'a'))),
    tagged(fields, '765').map((field) => titled(firstOf(field, 's') ?? firstOf(field, 't'))),
    tagged(fields, '534')
      .filter((field) => ORIGINAL_TITLE.test(firstOf(field, 'p') ?? ''))
      .map((field) => titled(firstOf(field, 't'))),
    // National libraries have their own notes for it, among the 59X.
    fields
      .filter(({ tag, repeats }) => !repeats && /^5(00|46|74|9\d)$/.test(tag))
      .map((field) => titled(originalInNote(firstOf(field, 'a') ?? ''))),
  ].map((works) => works.filter((work) => work !== undefined));
  const works = sources.find(({ length }) => length > 0) ?? [];
  return works.filter(({ key }, i) => works.findIndex((one) => one.key.title === key.title) === i);
}

const SHORTEST_RESPELLED = 8;

/** The other title, if one record gives both and they differ by a single letter. */
export function respelling(work: IncomingWork, other?: IncomingWork): string | undefined {
  const [a, b] = [work.key.title, other?.key.title ?? ''];
  if (a === b || b.length < SHORTEST_RESPELLED || /\d| [ivx]+$/.test(a + b)) return undefined;
  let at = 0;
  while (a[at] === b[at]) at++;
  const [restA, restB] = [a.slice(at + 1), b.slice(at + 1)];
  return restA === restB || restA === b.slice(at) || restB === a.slice(at) ? b : undefined;
}
