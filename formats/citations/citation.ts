// What a citation says of a publication. It is read from the exported record, which names those
// who had a hand in this edition, where the work gathers the names of every edition.
import { yearOf } from '../../rules/text/dates.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { withoutAnyArticle } from '../../rules/text/articles.ts';
import { codedIn, type Coded } from '../marc/mapping/codes.ts';
import { identify } from '../marc/mapping/describe.ts';
import { fieldsOf, firstOf, piecesOf, tagged, type Field } from '../marc/mapping/field.ts';
import { plain } from '../marc/mapping/punctuation.ts';
import { transcriptionIn } from '../marc/mapping/transcription.ts';
import { wholeTitle } from '../marc/mapping/whole-title.ts';
import { codedView } from '../marc/mapping/unimarc.ts';
import type { MarcRecord } from '../marc/record.ts';
import { creditsIn, type Credits } from './credits.ts';
import { kindOf, type Kind } from './kinds.ts';

type Text = string | undefined;

export interface Citation extends Credits {
  kind: Kind;
  /** Lower-case letters and digits of ASCII, and a hyphen: safe as a key and as a file's name. */
  key: string;
  title: string;
  /** The book or serial that a chapter or an article is in. */
  host: Text;
  edition: Text;
  place: Text;
  /** For a thesis, the university. */
  publisher: Text;
  year: Text;
  series: Text;
  number: Text;
  isbns: string[];
  issns: string[];
  doi: Text;
  language: Text;
  /** The publication's page in the catalog. */
  url: string;
}

/** "[S.l.]" and "[publisher not identified]" say only that there is nothing to say. */
const UNKNOWN = /^(s\. ?[ln]\.?|n\. ?p\.?|.* not identified)$/i;

/** Without the brackets that mark what a cataloger supplied. */
function known(text: Text): Text {
  const bare = text && plain(text.replace(/[[\]]/g, '').trim());
  return bare && !UNKNOWN.test(bare) ? bare : undefined;
}

/** The first publisher and its first place. Printers and distributors come only for want of one. */
function imprintIn(fields: Field[], coded: Coded): Pick<Citation, 'place' | 'publisher' | 'year'> {
  const all = tagged(fields, '260 264');
  const imprint = all.find(({ tag, ind2 }) => tag === '260' || ind2 === '1') ?? all[0];
  const [place, publisher] = ['a', 'b'].map((code) => known(firstOf(imprint, code)));
  // The printed year may be of another calendar, as in Nepal (57 years ahead) or Iran (621 behind).
  const printed = yearOf(firstOf(imprint, 'c'));
  const foreign =
    printed && coded.year && (printed > coded.year + 50 || printed < coded.year - 500);
  const year = foreign ? coded.year : (printed ?? coded.year);
  return { place, publisher, year: year?.toString() };
}

function doiIn(fields: Field[]): Text {
  const own = (field: Field): boolean =>
    field.tag === '024' ? firstOf(field, '2') === 'doi' : field.ind2 !== '2';
  return tagged(fields, '024 856')
    .filter(own)
    .flatMap((field) => piecesOf(field, 'au'))
    .flatMap(({ text }) => /(?:^|doi\.org\/)(10\.\d{4,9}\/\S+)$/.exec(text)?.[1] ?? [])[0];
}

function universityIn(fields: Field[]): Text {
  const [thesis] = tagged(fields, '502');
  const stated =
    firstOf(thesis, 'c') ?? /--(.+?)(?:, \d{4}.*)?$/.exec(firstOf(thesis, 'a') ?? '')?.[1];
  return stated && plain(stated.trim());
}

/** The end of the id keeps two editions of one year apart. */
function keyOf({ authors, editors, year, title }: Omit<Citation, 'key'>, id: string): string {
  const word = (text = ''): string => /[a-z\d]{1,20}/.exec(normalize(text))?.[0] ?? '';
  const words =
    word((authors[0] ?? editors[0])?.text) + (year ?? '') + word(withoutAnyArticle(title));
  return `${words || 'untitled'}-${word(id.slice(-4))}`;
}

export function citationOf(record: MarcRecord, id: string, url: string): Citation {
  const fields = fieldsOf(record);
  const coded = codedIn(record, fields, identify(record));
  const values = transcriptionIn(fields, coded).manifestation;
  const first = (element: string) => values.find((value) => value.element === element);
  const numbers = (element: string, pattern: RegExp): string[] => [
    ...new Set(
      values.flatMap((one) => (one.element === element && pattern.exec(one.text ?? '')?.[0]) || []),
    ),
  ];
  const [statement] = tagged(fields, '245');
  const imprint = imprintIn(fields, coded);
  const kind = kindOf(codedView(record), fields, {
    ...coded,
    published: imprint.publisher !== undefined,
  });
  const host = kind === 'article' || kind === 'chapter' ? tagged(fields, '773')[0] : undefined;
  const citation = {
    kind,
    ...creditsIn(fields, kind === 'film'),
    title: (statement && wholeTitle(statement).replaceAll(' : ', ': ')) || '[Untitled]',
    host: host && plain(firstOf(host, 't') ?? firstOf(host, 'a') ?? ''),
    edition: known(first('edition')?.text),
    ...imprint,
    ...(kind === 'thesis' && { publisher: universityIn(fields) }),
    series: first('series-statement')?.text,
    number: first('series-statement')?.designation,
    isbns: numbers('isbn', /\d[\d-]{7,15}[\dx]/i),
    issns: numbers('issn', /\d{4}-?\d{3}[\dx]/i),
    doi: doiIn(fields),
    language: coded.languages[0]?.name,
    url,
  };
  return { ...citation, key: keyOf(citation, id) };
}
