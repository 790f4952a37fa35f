// What a 245 says: one title, with or without a subtitle, or the titles of several works.
import { titleKey } from '../../../rules/incoming/description.ts';
import { firstOf, piecesOf, type Field } from './field.ts';
import { plain } from './punctuation.ts';
import { AND_OTHERS, isAboutTheForm } from './title-words.ts';
import { titleProper } from './work-names.ts';

export interface TitleStatement {
  /** The title proper as written. */
  transcribed: string;
  /** More than one for a volume of several works that has no title of its own. */
  titles: string[];
  /** A subtitle that says something about the content. */
  subtitle?: string | undefined;
}

const CONJUNCTION = /^\[?(?:and|&|et|und|og|och|includes)(?:\],?|,)? /;

function opensAnotherTitle(before: string, text: string): boolean {
  if (CONJUNCTION.test(text)) return before.endsWith(';') || /^\S+[,\]] \p{Lu}/u.test(text);
  // Older records put a semicolon, with no space before it, ahead of any subtitle.
  return before.endsWith(' ;') && !/^\p{Ll}/u.test(text) && !isAboutTheForm(text);
}

/** What booksellers and readers' lists put after a title: its series, or its format. */
const ASIDE =
  / [([](?:([^()]+?),? (?:#|book |no\. |vol\. )(\d+(?:\.\d)?)|paperback|hard(?:cover|back)|large print|audiobook|e-?book|unabridged|(?:\S+ ){1,3}(?:edition|classics))[)\]]$/i;

/** A title without such an aside. A number is kept if the title is no more than its series'. */
function withoutAside(title: string): string {
  const [aside, series] = ASIDE.exec(title) ?? [];
  const bare = aside ? title.slice(0, -aside.length) : title;
  return series && titleKey(series) === titleKey(bare) ? title : bare;
}

/** Whether what follows a slash in the title names those responsible, or goes on with the title. */
function runsIntoCredits(field: Field | undefined, text: string): boolean {
  const after = text.split(' / ')[1] ?? '';
  if (/^\[?(?:(?:\p{L}+ed )?by|par|von|av|af|por|door)\b/iu.test(after)) return true;
  return (
    !firstOf(field, 'c') && /^\[?(?:\p{Lu}[\p{L}.'’-]*[ ,]*|and |& )+(?:[;.\]].*)?$/u.test(after)
  );
}

export function titleStatement(field: Field | undefined): TitleStatement {
  const transcribed = plain(firstOf(field, 'a') ?? firstOf(field, 'kpb') ?? '');
  const pieces = field ? piecesOf(field, 'abhnp') : [];
  const at = pieces.findIndex(({ code }) => code === 'b');
  const [before, rest] = at > 0 ? [pieces[at - 1]!.text, plain(pieces[at]!.text)] : ['', ''];
  if (AND_OTHERS.exec(rest)?.index === 0) {
    return { transcribed, titles: [`${titleProper(transcribed)} ${titleProper(rest)}`] };
  }

  const several = !AND_OTHERS.test(transcribed) && opensAnotherTitle(before, rest);
  // What follows a statement of responsibility that was run into the title is no title.
  const whole = several ? `${transcribed} ; ${rest}` : transcribed;
  const cut = runsIntoCredits(field, whole) ? whole.split(' / ')[0]! : whole;
  const [first = '', ...later] = cut.split(' ; ');
  const others = later
    .filter((text) => opensAnotherTitle(' ;', text))
    .map((text) => text.replace(CONJUNCTION, ''));
  const titles = [first, ...others].map((text) => withoutAside(plain(titleProper(text, true))));
  // Some libraries leave the subtitle in $a.
  const subtitle = [
    ...first.split(' = ')[0]!.split(' : ').slice(1),
    before.endsWith('=') ? '' : rest,
  ]
    .filter(Boolean)
    .join(' : ');
  const telling = !several && !isAboutTheForm(subtitle);
  return { transcribed, titles, subtitle: (telling && subtitle) || undefined };
}
