// A spreadsheet with one row for each manifestation.
import { stringify } from 'csv-stringify/sync';
import { mainStatementsOf, targetsOf, textsOf, type Entity } from '../../../rules/entity.ts';
import { headingText, nearest, titled, type Levels } from './levels.ts';
import type { FileForm } from './forms/index.ts';

const texts = (chain: Entity[], ...elements: string[]): string[] =>
  elements.flatMap((element) => nearest(chain, element)).flatMap(({ text }) => text ?? []);

const linked = ({ lookup }: Levels, entities: Entity[], element: string): string[] =>
  entities.flatMap((one) => targetsOf(one, element)).map((id) => headingText(id, lookup));

function title({ chain }: Levels): string[] {
  const [proper] = texts(titled(chain), 'title');
  return proper ? [[proper, ...texts(titled(chain), 'subtitle')].join(' : ')] : [];
}

const published = (element: string) => (levels: Levels) =>
  texts(
    levels.chain.filter(({ type }) => type !== 'work'),
    element,
  );

/** The values of the copies keep their places, so that each barcode goes with its call number. */
function ofCopies({ items }: Levels, element: string): string[] {
  const values = items.map((item) => mainStatementsOf(item, element).map(({ text }) => text));
  return values.some((one) => one.length > 0) ? values.map((one) => one.join(', ')) : [];
}

const COLUMNS: Record<string, (levels: Levels) => string[]> = {
  id: ({ manifestation }) => [manifestation.id],
  title,
  author: (levels) => linked(levels, levels.work ? [levels.work] : [], 'principal-creator'),
  edition: published('edition'),
  place: published('place'),
  publisher: published('publisher'),
  date: published('date'),
  isbn: published('isbn'),
  language: ({ expression }) => (expression ? textsOf(expression, 'language') : []),
  subjects: (levels) => [...new Set(linked(levels, levels.chain, 'subject'))],
  'call number': (levels) => ofCopies(levels, 'call-number'),
  barcode: (levels) => ofCopies(levels, 'barcode'),
  work: ({ embodied, lookup }) => embodied.map(({ work }) => headingText(work.id, lookup)),
  'work id': ({ embodied }) => embodied.map(({ work }) => work.id),
  'expression id': ({ embodied }) => embodied.map(({ expression }) => expression.id),
};

const row = (cells: string[]): string =>
  stringify([cells], {
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
  });

export const CSV_FORM: FileForm<Levels> = {
  extension: 'csv',
  mediaType: 'text/csv; charset=utf-8',
  // Without the byte-order mark, Excel takes UTF-8 for the local code page.
  opening: `\ufeff${row(Object.keys(COLUMNS))}`,
  write: (levels) => row(Object.values(COLUMNS).map((column) => column(levels).join(' | '))),
};
