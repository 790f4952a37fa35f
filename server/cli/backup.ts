import { existsSync } from 'node:fs';
import { Refusal } from '../../events/refusal.ts';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { backUp, type BackupSummary } from '../backup/backup.ts';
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

export async function runBackup(file: string, location: Location): Promise<void> {
  const tally = await withStore(location, async (store) => {
    requireApart(location, file);
    if (existsSync(file) && (await store.head(CATALOG_STREAM)) === 0) {
      throw new Refusal(
        'invalid',
        `This catalog is empty, so ${file} was left as it is. Check --data and --store.`,
      );
    }
    return backUp(store, file);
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
