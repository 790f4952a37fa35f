// Decides how each column is read: as chosen, as its program means it, or by its header alone.
import { MOST_HEADER, usualReadingOf } from './headers.ts';
import { isCalledPrivate } from './private-columns.ts';
import { programOf, type Program } from './programs.ts';
import { headerKey, type Reading, type SheetOptions } from './readings.ts';

export interface Column {
  header: string;
  /** How it is read unless the user chooses. */
  usual: Reading | undefined;
  chosen: Reading | undefined;
}

/** A database's name for its table, and hints to whoever fills a template in. */
const TRIMMINGS =
  /^(?:biblio|biblioitems|items)\.| ?[([](?:required|optional|if any|complete|first,? last|[ymd/ -]+)[)\]]$/gi;

function usualOf(header: string, program: Program | undefined): Reading | undefined {
  if (header.length > MOST_HEADER) return undefined;
  const bare = header.replace(TRIMMINGS, '');
  const known = program?.readingOf(bare) ?? usualReadingOf(bare);
  return known ?? (isCalledPrivate(header) ? 'private-note' : undefined);
}

/** How a column with this header is read in a sheet of no known program. */
export const columnOf = (header: string): Reading | undefined => usualOf(header, undefined);

export function columnAt(
  place: number,
  written: string,
  program: Program | undefined,
  { columns = {} }: SheetOptions,
): Column {
  const header = written || `Column ${place + 1}`;
  const chosen = Object.entries(columns).find(([one]) => headerKey(one) === headerKey(header));
  return { header, usual: usualOf(written, program), chosen: chosen?.[1] };
}

export const readingOf = ({ chosen, usual }: Column): Reading | undefined => chosen ?? usual;

export function columnsOf(
  headers: string[],
  options: SheetOptions,
  program = programOf(headers),
): Column[] {
  const columns = headers.map((header, i) => columnAt(i, header, program, options));
  // With no other titles, a column of journals is a list of those journals.
  const journals = columns.find(({ usual }) => usual === 'host');
  if (journals && columns.every((one) => readingOf(one) !== 'title')) journals.usual = 'title';
  return columns;
}
