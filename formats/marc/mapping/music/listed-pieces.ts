// The pieces that a title and a contents note list, each with the composer that they credit.
import { firstOf, piecesOf, tagged, type Field } from '../field.ts';
import { traitsOf, type Traits } from './traits.ts';

export interface ListedPiece {
  traits: Traits;
  credit?: string | undefined;
  /** Whether it is in the title. */
  titled: boolean;
}

const WITH = /^With:? /;
/** “Ward, Robert. Jubilation” */
const UNDER_A_NAME = /^(\p{Lu}[\p{L}' -]+), (?:\p{Lu}\. ?)*\p{Lu}[\p{L} -]*\. (.+)/u;
const ANOTHER_TITLE =
  / ; |(?<=\w{3}|\d)\. (?=\p{Lu}\p{Ll}{3}.* (?:no|Nr|op)\.)| and (?=\p{Lu}\p{Ll}+ (?:concerto|sonata))/u;

/** In “A ; B / Mozart ; C / Bach”, a credit holds for the titles before it. */
function piecesIn(entry: string, titled: boolean): ListedPiece[] {
  const [, name, title] = titled ? [] : (UNDER_A_NAME.exec(entry) ?? []);
  if (name && traitsOf(name).forms.length === 0)
    return [{ traits: traitsOf(title!), credit: name, titled }];
  let credit: string | undefined;
  return entry
    .replace(/ ; (?=arr\b|\p{Ll})/gu, ', ')
    .split(' ; ')
    .reverse()
    .flatMap((part) => {
      const [titles = '', stated] = part.split(/ \/ ?/);
      credit = stated ?? credit;
      return titles
        .split(ANOTHER_TITLE)
        .reverse()
        .map((one) => ({ traits: traitsOf(one), credit, titled }));
    })
    .reverse();
}

const notesIn = (fields: Field[]): string[] =>
  tagged(fields, '501 505').map((field) =>
    piecesOf(field, 'agrt')
      .map(({ text }) => text)
      .join(' '),
  );

/** Whether the record describes one piece, and only notes the others that came with it. */
export const hasCompanions = (fields: Field[]): boolean =>
  notesIn(fields).some((note) => WITH.test(note));

export function listedPiecesIn(fields: Field[]): ListedPiece[] {
  const [statement] = tagged(fields, '245');
  const title = statement
    ? piecesOf(statement, 'abnp')
        .map(({ text }) => text)
        .join(' ')
    : '';
  // A volume with no title of its own names its later pieces in the statement of responsibility.
  const [credit, ...later] = (firstOf(statement, 'c') ?? '').split(
    /(?<=\p{L}{3})\. (?=[^/;]+ \/ )/u,
  );
  const own = piecesIn(
    later.length > 0 ? `${title.replace(/ ?\/$/, '')} / ${credit}` : title.replace(/ ?\/$/, ''),
    true,
  );
  const noted = notesIn(fields).flatMap((note) => note.replace(WITH, '').split(/ ?-- ?/));
  return [...own, ...[...later, ...noted].flatMap((entry) => piecesIn(entry, false))];
}
