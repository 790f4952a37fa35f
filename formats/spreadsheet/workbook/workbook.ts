// What a workbook's sheets have in common: their names, texts, number formats and calendar.
import { posix } from 'node:path';
import { UnreadableFile } from '../../text/unreadable-file.ts';
import { Archive, damaged, pastLimit } from './archive.ts';
import { builtInCode, formatFrom, type NumberFormat } from './number-formats.ts';
import { SharedStrings } from './shared-strings.ts';
import { localName, visit, type Attributes } from './xml-part.ts';

export interface Worksheet {
  name: string;
  part: string;
  hidden: boolean;
}

export interface Workbook {
  archive: Archive;
  sheets: Worksheet[];
  strings: SharedStrings;
  /** By the number of a cell's style. */
  formats: NumberFormat[];
  from1904: boolean;
}

/** Excel itself allows about 65,000 styles. */
const MOST_LISTED = 200_000;

const SAVE = 'Save it as an Excel workbook (.xlsx) or as CSV';

/** Other zip archives, each by a part that it has. */
const OTHER_ARCHIVES: [part: string, cause: string][] = [
  ['xl/workbook.bin', `is a binary Excel workbook (.xlsb). ${SAVE}`],
  ['content.xml', `is an OpenDocument file, such as a spreadsheet (.ods). ${SAVE}`],
  ['Index/Document.iwa', 'is an Apple Numbers or Pages file. Export it to Excel (.xlsx) or CSV'],
  ['word/document.xml', 'is a Word document. Paste its table into a spreadsheet, and save that'],
];

/** The attributes of the elements at each of these places, written as `parent/name`. */
async function listed(archive: Archive, part: string, places: string[]): Promise<Attributes[][]> {
  const lists = places.map((): Attributes[] => []);
  await visit(archive, part, {
    open: (name, attributes, parent) => {
      const length = lists[places.indexOf(`${parent}/${name}`)]?.push(attributes) ?? 0;
      if (length > MOST_LISTED) throw pastLimit('with more than 200,000 styles, sheets or links');
    },
  });
  return lists;
}

/** The parts that a part refers to. `kind` is the last word of the relationship's type. */
async function relatedTo(archive: Archive, part: string) {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  if (!archive.has(list)) return [];
  const [found = []] = await listed(archive, list, ['Relationships/Relationship']);
  return found.map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    target: Target,
    kind: posix.basename(Type),
    part: posix.resolve('/', folder, Target).slice(1),
  }));
}

const relationIn = (attributes: Attributes): string | undefined =>
  Object.entries(attributes).find(([key]) => localName(key) === 'id')?.[1];

/** By reference, such as E2, the addresses that a sheet's cells link to. */
export async function linksIn(archive: Archive, part: string): Promise<Map<string, string>> {
  const related = (await relatedTo(archive, part)).filter(({ kind }) => kind === 'hyperlink');
  const targets = new Map(related.map(({ id, target }) => [id, target]));
  const [links = []] =
    targets.size > 0 ? await listed(archive, part, ['hyperlinks/hyperlink']) : [];
  return new Map(
    links.flatMap((link): [string, string][] => {
      const target = targets.get(relationIn(link));
      return target && link.ref
        ? [[link.ref, target + (link.location ? `#${link.location}` : '')]]
        : [];
    }),
  );
}

async function formatsIn(archive: Archive, part: string): Promise<NumberFormat[]> {
  const [own = [], styles = []] = await listed(archive, part, ['numFmts/numFmt', 'cellXfs/xf']);
  const codes = new Map(own.map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return styles.map(({ numFmtId }) =>
    formatFrom(codes.get(numFmtId) ?? builtInCode(Number(numFmtId))),
  );
}

export async function openWorkbook(chunks: AsyncIterable<Buffer>): Promise<Workbook> {
  const archive = await Archive.open(chunks);
  const other = OTHER_ARCHIVES.find(([part]) => archive.has(part));
  if (other) throw new UnreadableFile(other[1]);
  const main = (await relatedTo(archive, '')).find(({ kind }) => kind === 'officeDocument');
  if (!main) throw new UnreadableFile('is a zip archive. Unpack it, and import the files in it');

  const [entries = [], [settings] = []] = await listed(archive, main.part, [
    'sheets/sheet',
    'workbook/workbookPr',
  ]);
  const related = await relatedTo(archive, main.part);
  const byId = new Map(related.map((one) => [one.id, one]));
  const sheets = entries.flatMap(({ name = '', state = 'visible', ...others }) => {
    const target = byId.get(relationIn(others));
    if (!target) throw damaged(`it lacks the sheet “${name}”`);
    // The others are charts and macros.
    if (target.kind !== 'worksheet') return [];
    return { name: name.slice(0, 60), part: target.part, hidden: state !== 'visible' };
  });
  if (sheets.length === 0) throw new UnreadableFile('is an Office file with no worksheets');
  if (new Set(sheets.map(({ part }) => part.toLowerCase())).size < sheets.length) {
    throw damaged('two sheets have the same part');
  }

  const partOf = (wanted: string): string | undefined =>
    related.find(({ kind }) => kind === wanted)?.part;
  const [strings, texts, styles] = [new SharedStrings(), partOf('sharedStrings'), partOf('styles')];
  if (texts) await strings.load(archive, texts);
  const formats = styles ? await formatsIn(archive, styles) : [];
  return {
    archive,
    sheets,
    strings,
    formats,
    from1904: /^(1|true)$/.test(settings?.date1904 ?? ''),
  };
}
