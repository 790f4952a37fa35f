// The first stage of an import. Each record is described as it is read, and both go to disk.
import { Refusal } from '../../../events/refusal.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import { authorityIn } from '../../../formats/marc/mapping/authorities.ts';
import { identify, kindOf, whyUnfit } from '../../../formats/marc/mapping/describe.ts';
import { isUnimarc } from '../../../formats/marc/mapping/unimarc.ts';
import { controlValue, type MarcRecord, type ReadResult } from '../../../formats/marc/record.ts';
import { readRecords } from '../../../formats/read.ts';
import { headerKey } from '../../../formats/spreadsheet/readings.ts';
import { UnreadableFile } from '../../../formats/text/unreadable-file.ts';
import { readDeletions } from '../../../formats/updates/read-deletions.ts';
import { partsOfHarvested } from '../../../formats/updates/record-numbers.ts';
import { statusOf } from '../../../formats/updates/status.ts';
import { privateNamesIn } from '../../../projections/views/privacy.ts';
import { countPrivateFields, type PrivateNames } from '../../../rules/privacy/private-fields.ts';
import type { Received } from '../commit/build-change.ts';
import { HeldRecords } from '../commit/held-records.ts';
import { Describer } from '../describe/describer.ts';
import type { Origin } from '../staging/staged-records.ts';
import { hasRecords } from './find-held.ts';
import { stageInstalments } from './instalments.ts';
import { asOwnExport } from './own-exports.ts';
import type { Pass } from './pass.ts';
import { resolveDeletions } from './resolve-deletions.ts';
import { candidatesFor, resolveUpdates, sharedNumber } from './resolve-updates.ts';

export interface Source {
  /** What reports call it. */
  name: string;
  open: () => AsyncIterable<Buffer>;
}

/** With what the readers of a harvest, a list and a spreadsheet add. */
type Reading = ReadResult & {
  harvestedAs?: string;
  listed?: boolean;
  formerly?: () => MarcRecord[];
  apart?: () => ReadResult[];
};

interface Reader extends Pass {
  held: HeldRecords;
  describer: Describer;
  /** Whether the catalog has no record to update. */
  empty: boolean;
  named: PrivateNames;
}

const ALTERED_EXPORT =
  'This catalog wrote it, and it or its entity has changed since. Make the change in the editor, or name a source to import it as another record.';
const REPEATED =
  'It has no number, and repeats an earlier record of this import exactly. It is kept once.';

/** The catalog's records that were made from the same rows of a spreadsheet, read in another way. */
function formerReadings({ formerly }: Reading, { held, source, empty }: Reader): RecordMetadata[] {
  const found = (empty ? [] : (formerly?.() ?? [])).map((one) => held.find(identify(one, source)));
  return [...new Map(found.flatMap((one) => (one ? [[one.id, one]] : []))).values()];
}

/** For a record that describes something. */
async function stageLive(origin: Origin, record: Received, reading: Reading, pass: Reader) {
  const { catalog, staged, arrivals, held, describer, report, source } = pass;
  const { kind, marc, harvestedAs } = record;
  const authority = kind === 'authority' ? authorityIn(marc) : undefined;
  if (kind === 'authority' && !authority) {
    const tags = isUnimarc(marc) ? '2XX' : '1XX';
    return report.reject(
      { ...origin, record },
      `It is an authority record with no heading (${tags}).`,
    );
  }
  const own = await asOwnExport(catalog, record, source);
  if (own === 'altered') return report.reject({ ...origin, record }, ALTERED_EXPORT);
  report.countPrivate(countPrivateFields(marc, pass.named));
  if (own === 'same') return void report.unchanged++;
  const standing = staged.meet(record);
  if (standing === 'copy' && record.controlNumber === null)
    report.warn({ ...origin, record }, REPEATED);
  if (standing === 'copy') return void report.unchanged++;
  if (harvestedAs) {
    const [repository] = partsOfHarvested(harvestedAs);
    const sources = pass.repositories.get(repository) ?? new Set();
    pass.repositories.set(repository, sources.add(record.source));
  }

  const [turn, namesake] = [report.read, standing === 'namesake'];
  const arrival = { turn, changed: controlValue(marc, '005')?.trim() ?? '', n: null, held: null };
  const same = held.find(record);
  const former = same ? [] : formerReadings(reading, pass);
  const reread = former.length > 0;
  const candidates = same || pass.empty ? [] : reread ? former : candidatesFor(pass, record);
  if (candidates.length === 0) {
    stageInstalments(pass, origin, record, same);
    if (namesake) report.warn({ ...origin, record }, sharedNumber(record));
  }
  const staging = (n: number): void => {
    arrivals.add(record, { ...arrival, n });
    const contest = { n, candidates: candidates.map(({ id }) => id), namesake, reread };
    if (candidates[0]) arrivals.addContest(turn, candidates[0].position, contest);
  };
  if (same) {
    report.unchanged++;
    arrivals.add(record, { ...arrival, held: same.id });
  } else if (kind) staging(staged.add(origin, record, authority));
  else await describer.add(record, (one, json) => staging(staged.addDescribed(origin, json, one)));
}

async function stage(origin: Origin, reading: Reading, pass: Reader): Promise<void> {
  const { arrivals, report, source } = pass;
  // Rows that are now read as one book's copies stay separate records if the catalog has them so.
  if (reading.apart && formerReadings(reading, pass).length > 1) {
    for (const row of reading.apart()) await stage(origin, row, pass);
    return;
  }
  report.read++;
  if ('fault' in reading) return report.reject(origin, reading.fault);
  const { record: marc, warnings, original, harvestedAs, listed = false } = reading;
  const status = statusOf(marc) ?? (pass.delete ? 'deleted' : undefined);
  const unfit = status ? undefined : whyUnfit(marc);
  if (unfit) return report.reject({ ...origin, record: { marc } }, unfit);
  const record: Received = {
    kind: kindOf(marc),
    ...identify(marc, source),
    marc,
    original: original?.toString('base64'),
    harvestedAs,
  };
  if (status)
    return arrivals.saveDeletion({ ...origin, turn: report.read, record, status, listed });
  for (const warning of warnings) report.warn({ ...origin, record }, warning);
  return stageLive(origin, record, reading, pass);
}

async function stageFile({ name, open }: Source, pass: Reader): Promise<void> {
  const { report, columns, named } = pass;
  const read = pass.delete ? readDeletions : readRecords;
  let number = 0;
  try {
    for await (const one of read(open(), {
      columns,
      onSheet: (it) => report.addSheet(name, it, named),
    }))
      await stage({ file: name, number: ++number }, one, pass);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    throw new Refusal('invalid', `${name} ${error.message}. Nothing was imported.`);
  }
}

function requireColumns({ columns = {}, report }: Pass): void {
  const headers = report.sheets.flatMap((sheet) => sheet.columns.map(({ header }) => header));
  const missing = Object.keys(columns).find(
    (chosen) => !headers.some((header) => headerKey(header) === headerKey(chosen)),
  );
  if (missing === undefined) return;
  const known = [...new Set(headers)].map((header) => `“${header}”`).join(', ');
  const cause = known ? `The columns are ${known}` : 'No file is a spreadsheet';
  throw new Refusal('invalid', `No column is headed “${missing}”. ${cause}. Nothing was imported.`);
}

/** Reads every file before anything is written, so one that cannot be read changes nothing. */
export async function readFiles(
  files: readonly Source[],
  given: Omit<Pass, 'view' | 'repositories'>,
  threaded = false,
): Promise<void> {
  const [view, describer] = [given.catalog.view(), new Describer(threaded)];
  const [held, empty, named] = [
    new HeldRecords(view),
    !hasRecords(view.db),
    privateNamesIn(view.db),
  ];
  const pass = { ...given, view, describer, held, empty, named, repositories: new Map() };
  try {
    for (const file of files) await stageFile(file, pass);
    await describer.finish();
  } finally {
    await describer.close();
  }
  requireColumns(pass);
  await resolveDeletions(pass);
  await resolveUpdates(pass);
}
