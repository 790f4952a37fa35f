// The first stage of an import. Each record is described as it is read, and both go to disk.
import { Refusal } from '../../../events/refusal.ts';
import { authorityIn } from '../../../formats/marc/mapping/authorities.ts';
import { identify, kindOf, whyUnfit } from '../../../formats/marc/mapping/describe.ts';
import { isUnimarc, UNIMARC_WARNING } from '../../../formats/marc/mapping/unimarc.ts';
import { readRecords } from '../../../formats/read.ts';
import { UnreadableFile } from '../../../formats/text/unreadable-file.ts';
import type { ReadResult } from '../../../formats/marc/record.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import { HeldRecords } from '../commit/held-records.ts';
import { Describer } from '../describe/describer.ts';
import { instalmentsFor } from './instalments.ts';
import { asOwnExport } from './own-exports.ts';
import type { Report } from '../report.ts';
import type { Origin, StagedRecords } from '../staging/staged-records.ts';

export interface Source {
  /** What reports call it. */
  name: string;
  open: () => AsyncIterable<Buffer>;
}

interface Pass {
  catalog: Catalog;
  staged: StagedRecords;
  held: HeldRecords;
  describer: Describer;
  report: Report;
  /** The library that the records come from, in place of what they say themselves. */
  source?: string | undefined;
}

const ALTERED_EXPORT =
  'This catalog wrote it, and it or its entity has changed since. Make the change in the editor, or name a source to import it as another record.';

const MARKED_DELETED =
  'Its leader marks it as deleted, but an import deletes nothing. Delete it on its page.';
const REPEATED =
  'It has no number, and repeats an earlier record of this import exactly. It is kept once.';

async function stage(origin: Origin, reading: ReadResult, pass: Pass): Promise<void> {
  const { catalog, staged, held, describer, report, source } = pass;
  report.read++;
  if ('fault' in reading) return report.reject(origin, reading.fault);
  const { record: marc, warnings, original } = reading;
  const unfit = whyUnfit(marc);
  if (unfit) return report.reject(origin, unfit);
  const kind = kindOf(marc);
  const authority = kind === 'authority' ? authorityIn(marc) : undefined;
  if (kind === 'authority' && !authority) {
    return report.reject(origin, 'It is an authority record with no heading (1XX).');
  }
  for (const warning of warnings) report.warn(origin, warning);
  if (marc.leader[5] === 'd') report.warn(origin, MARKED_DELETED);
  if (isUnimarc(marc)) report.warn(origin, UNIMARC_WARNING);

  const identity = identify(marc, source);
  const record = { kind, ...identity, marc, original: original?.toString('base64') };
  const own = await asOwnExport(catalog, record, source);
  if (own === 'altered') return report.reject(origin, ALTERED_EXPORT);
  if (own === 'same') return void report.unchanged++;
  const standing = staged.meet(record);
  if (standing === 'copy' && identity.controlNumber === null) report.warn(origin, REPEATED);
  if (standing === 'copy') return void report.unchanged++;
  const versions = held.under(record);
  const earlier =
    versions.size === 1 && !versions.has(record.digest) ? [...versions.values()][0] : undefined;
  if (versions.has(record.digest)) report.unchanged++;
  else if (kind) staged.add(origin, record, authority);
  else {
    // A changed record keeps the manifestation that it has.
    const prior = earlier && {
      manifestation: earlier.entity,
      leads: false,
      edited: false,
      single: true,
    };
    await describer.add(record, (described, json) =>
      staged.addDescribed(origin, json, described, prior),
    );
  }
  for (const copies of kind ? [] : instalmentsFor(catalog.view(), record, earlier)) {
    if (staged.meet(copies) !== 'copy') staged.add(origin, copies);
  }
  if (standing !== 'namesake') return;
  const shared = `A different record in this import also has the number ${identity.controlNumber}`;
  report.warn(origin, `${shared}. Both are kept.`);
}

async function stageAll(files: readonly Source[], pass: Pass): Promise<void> {
  for (const { name, open } of files) {
    let number = 0;
    try {
      for await (const reading of readRecords(open())) {
        await stage({ file: name, number: ++number }, reading, pass);
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      throw new Refusal('invalid', `${name} ${error.message}. Nothing was imported.`);
    }
  }
}

/** Reads every file before anything is written, so one that cannot be read changes nothing. */
export async function readFiles(
  files: readonly Source[],
  given: Omit<Pass, 'held' | 'describer'>,
  threaded = false,
): Promise<void> {
  const describer = new Describer(threaded);
  try {
    await stageAll(files, { ...given, describer, held: new HeldRecords(given.catalog.view()) });
    await describer.finish();
  } finally {
    await describer.close();
  }
}
