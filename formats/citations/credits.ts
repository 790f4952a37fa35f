// Whom a citation names, and in what part.
import { firstOf, tagged, type Field } from '../marc/mapping/field.ts';
import { nameIn, namePieces } from '../marc/mapping/names.ts';
import { plain } from '../marc/mapping/punctuation.ts';
import { rolesIn, statedRole, surnameIn, type Role } from '../marc/mapping/relators.ts';

export interface CitedName {
  /** A person's is surname first, with no dates. */
  text: string;
  /** It has no surname and forename to be told apart, as with a body or Homer. */
  whole: boolean;
}

export interface Credits {
  authors: CitedName[];
  editors: CitedName[];
  translators: CitedName[];
}

const EDITORS = ['editor', 'compiler'];
const AUTHORS = `author adapter artist cartographer composer creator director interviewee
  photographer`.split(/\s+/);
const PERFORMERS = ['performer', 'singer', 'instrumentalist', 'musician', 'conductor', 'speaker'];

function nameOf(field: Field): CitedName | undefined {
  const personal = field.tag.endsWith('00');
  const text = personal
    ? nameIn(field)?.values.find(({ element }) => element === 'name')?.text
    : plain(
        namePieces(field)
          .map((piece) => piece.text)
          .join(' '),
      );
  return text ? { text, whole: !personal || !text.includes(',') } : undefined;
}

/** Older records have no relators, and only the statement of responsibility says who did what. */
function rolesOf(field: Field, fields: Field[], film: boolean): Partial<Role>[] {
  const given = rolesIn(field);
  if (given.length > 0 || field.tag !== '700') return given;
  const responsibility = firstOf(tagged(fields, '245')[0], 'c') ?? '';
  const [surname, author] = [surnameIn(field), surnameIn(tagged(fields, '100')[0])];
  if (!film) return [statedRole(surname, responsibility, author) ?? []].flat();
  const directing = responsibility
    .split(';')
    .filter((one) => /\bdirect(ed|ors?\b(?! of))/i.test(one));
  return directing.some((one) => one.includes(surname)) ? [{ term: 'director' }] : [];
}

export function creditsIn(fields: Field[], film: boolean): Credits {
  // A name with a title stands for another work, and one with a $5 concerns a single copy.
  const agents = tagged(fields, '100 110 111 700 710 711').flatMap((field) => {
    const main = field.tag.startsWith('1');
    const name = !main && firstOf(field, 't5') ? undefined : nameOf(field);
    return name ? { name, main, tag: field.tag, roles: rolesOf(field, fields, film) } : [];
  });
  type Agent = (typeof agents)[number];
  const named = (test: (agent: Agent) => boolean): CitedName[] => [
    ...new Map(agents.filter(test).map(({ name }) => [name.text, name])).values(),
  ];
  const as = (terms: string[]) => (agent: Agent) =>
    agent.roles.some(({ term = '' }) => terms.includes(term));

  const [editors, translators] = [named(as(EDITORS)), named(as(['translator']))];
  const made = (agent: Agent): boolean =>
    as(AUTHORS)(agent) ||
    (agent.main && !as([...EDITORS, 'translator'])(agent)) ||
    agent.roles.some(({ term, level }) => !term && level === 'work');
  const issued = (agent: Agent): boolean =>
    as(['issuing body'])(agent) || (!film && agent.tag !== '700' && agent.roles.length === 0);
  // Failing anyone who made it, a citation opens with its editors, performers or issuing body.
  const choices = [
    film ? named(as(['director'])) : [],
    named(made),
    ...(editors.length > 0 ? [] : [film ? [] : named(as(PERFORMERS)), named(issued)]),
  ];
  return { authors: choices.find((names) => names.length > 0) ?? [], editors, translators };
}
