import { existsSync } from 'node:fs';
import { Refusal } from '../../events/refusal.ts';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { backUp, type BackupSummary } from '../backup/backup.ts';
import { backUpErasing } from '../backup/erase.ts';
import { restore } from '../backup/restore.ts';
import { markStore, requireApart } from '../catalog/data-folder.ts';
import { counted } from '../../rules/text/counted.ts';
import { withCatalog } from './with-catalog.ts';
import { withStore } from './with-store.ts';

const contents = ({ changes, drafts }: BackupSummary): string =>
  `${counted(changes, 'change')}, the accounts and ${counted(drafts, 'draft')}`;

function requireSound({ fault }: BackupSummary): void {
  if (fault)
    throw new Refusal('invalid', `The log was copied as it is, but it is not sound. ${fault}`);
}

export interface BackupFlags extends Location {
  eraseSuppressed?: boolean;
}

async function erase(file: string, location: Location): Promise<BackupSummary> {
  const tally = await withCatalog(location, (catalog) => backUpErasing(catalog, file));
  console.error(
    tally.rewritten === 0
      ? 'The log has no suppressed text, so nothing was erased.'
      : `Left suppressed text out of ${counted(tally.rewritten, 'change')}. This catalog still has it: restore the file into a new one, and delete this one.`,
  );
  return tally;
}

export async function runBackup(file: string, location: BackupFlags): Promise<void> {
  const tally = await withStore(location, async (store) => {
    requireApart(location, file);
    if (existsSync(file) && (await store.head(CATALOG_STREAM)) === 0) {
      throw new Refusal(
        'invalid',
        `This catalog is empty, so ${file} was left as it is. Check --data and --store.`,
      );
    }
    return location.eraseSuppressed ? erase(file, location) : backUp(store, file);
  });
  console.log(`Backed up ${contents(tally)}.`);
  requireSound(tally);
}

export async function runRestore(file: string, location: Location): Promise<void> {
  const tally = await withStore(location, (store) => restore(store, file));
  markStore(location);
  console.log(`Restored ${contents(tally)}.`);
  requireSound(tally);
  await withCatalog(location, () => undefined);
}
