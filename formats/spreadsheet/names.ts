// Names as people type them, made into headings.
import type { Warn } from '../marc/fields.ts';
import type { Subfield } from '../marc/record.ts';

const anyOf = (words: string): string => words.trim().split(/\s+/).join('|');

const BODY = new RegExp(
  `(?<!\\p{L})(${anyOf(`academy administration agency archives? assembly association authority board
    bureau cent(?:er|re) choir club college commission committee company conference congress
    corporation council department dept ensemble federation foundation government group hospital inc
    institute? institution league library llc ltd ministry museum nations office orchestra
    organi[sz]ation parish publishers quartet school service society survey trust union university
    biblioteca bibliothek bibliothèque gesellschaft gmbh instituto ministère ministerio musée museo
    sociedad société universidad universität université verein of for`)})(?!\\p{L})`,
  'iu',
);
/** These follow the forenames in a heading: "Beethoven, Ludwig van". */
const PARTICLE = /^(af|av|da|das|de|del|della|den|der|di|do|dos|du|ten|ter|van|von|zu)$/;
/** These open a surname: "Le Guin, Ursula K." */
const PREFIX = /^(Da|De|Del|Della|Der|Des|Di|Du|La|Le|Mac|St\.?|Van|Von|la|le)$/;
const NOBODY = /^\[?(anon\.?|anonymous|unknown|various( authors)?|n\/a|none|[-?]+)\]?$/i;
const SUFFIX = /,? (Jr\.?|Sr\.?|II|III|IV)$/;
const DATES =
  /(?:, | \(| )((?:(?:[bd]\.|ca\.|born|died|active|approximately) |-)?\d{3,4}[^,()]{0,30})\)?$/;
const ROLE =
  /(?:, | \()(ed|eds|editors?|trans|tr|translator|ill|illus|illustrator|comp|compiler|author)\.?\)?$/i;
const ROLES: Record<string, string> = {
  e: 'editor',
  t: 'translator',
  i: 'illustrator',
  c: 'compiler',
  a: 'author',
};
/** Longer text is no name, and is not worth the patterns' time. */
const MOST_NAME = 1000;

export interface NameField {
  body: boolean;
  /** The first indicator: a forename, a surname, or a body in direct order. */
  form: '0' | '1' | '2';
  subfields: Subfield[];
  role: string | undefined;
}

export const isName = (text: string): boolean => text.length <= MOST_NAME && !NOBODY.test(text);

const isFull = (text: string): boolean => /\p{L}\S* \p{L}/u.test(text) && !/\d/.test(text);

/** "Austen, Jane" and "Hall, Ann" are persons, whatever words they have. */
const isBody = (text: string): boolean =>
  (BODY.test(text.split(/[,(]/)[0]!) && !/^\S+, /.test(text)) || /, (inc|ltd|llc)\.?$/i.test(text);

/** Parts names that are joined by "and" or by commas, where each part is plainly a whole name. */
export function namesIn(text: string, warn: Warn): string[] {
  if (isBody(text)) return [text];
  const joined = text.replace(/,? et al\.?$/, '').split(/,? (?:and|&|und|et) /);
  if (!joined.every(isFull) && !joined.every((part) => part.includes(','))) return [text];
  return joined.flatMap((part) => {
    const listed = part.split(', ');
    if (listed.length < 2 || !listed.every(isFull)) return part;
    const [opening = ''] = part.split(' ');
    // Forenames may end in an initial or a particle, and a whole name does neither.
    const inverted =
      /( \p{Lu}\.?| \p{Ll}+|\))$/u.test(part) || PREFIX.test(opening) || PARTICLE.test(opening);
    if (inverted) return part;
    if (listed.length > 2 || joined.length > 1 || /^\S* ?\p{Lu}\. /u.test(part)) return listed;
    warn(`“${part}” was read as one name, surname first. If it is two, put a semicolon between.`);
    return part;
  });
}

function surnameFirst(name: string): string {
  const words = name.split(' ');
  // Names in these scripts are written surname first already.
  if (/[\p{sc=Han}\p{sc=Hangul}]/u.test(name) || words.length < 2) return name;
  // "Austen J." has lost only its comma.
  const [, surname, initials] = /^(\p{L}{2,}) ((?:\p{Lu}\. ?)+)$/u.exec(name) ?? [];
  if (surname) return `${surname}, ${initials}`;
  let start = words.length - 1;
  while (start > 1 && PREFIX.test(words[start - 1]!)) start--;
  if (start > 2 && words[start - 1] === 'y') start -= 2;
  return `${words.slice(start).join(' ')}, ${words.slice(0, start).join(' ')}`;
}

export const bodyNamed = (text: string, role?: string): NameField => ({
  body: true,
  form: '2',
  subfields: [['a', text]],
  role,
});

/** A name that is a heading already is never turned round. */
export function nameFrom(text: string, isHeading: boolean): NameField {
  const role = ROLES[ROLE.exec(text)?.[1]?.charAt(0).toLowerCase() ?? ''];
  const whole = text.replace(ROLE, '');
  const dates = DATES.exec(whole)?.[1];
  const undated = whole.replace(DATES, '');
  const [, unqualified = undated, qualifier] = /^(.+?) (\([^()]*\))$/.exec(undated) ?? [];
  const direct = isHeading && !dates && unqualified.includes(' ') && !unqualified.includes(',');
  if (isBody(whole) || (direct && !/[\p{sc=Han}\p{sc=Hangul}]/u.test(whole))) {
    return bodyNamed(whole, role);
  }
  const bare = unqualified.replace(SUFFIX, '');
  // A numeral after a single name is a monarch's.
  const suffix = bare.includes(' ') ? SUFFIX.exec(unqualified)?.[1] : undefined;
  const asWritten = isHeading || bare.includes(',') || !bare.includes(' ');
  const name = asWritten ? (suffix ? bare : unqualified) : surnameFirst(bare);
  const parts: [string, string | undefined][] = [
    ['a', name],
    ['c', suffix],
    [/\p{Lu}\.$/u.test(name) ? 'q' : 'c', qualifier],
    ['d', dates],
  ];
  const subfields = parts.filter((part): part is Subfield => part[1] !== undefined);
  return { body: false, form: name.includes(',') ? '1' : '0', subfields, role };
}
