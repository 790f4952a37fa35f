// A backup without the suppressed text: the log as it is shown, under a new hash chain.
import { Refusal } from '../../events/refusal.ts';
import {
  CATALOG_STREAM,
  entryAfter,
  HashChain,
  parseEntry,
  START,
} from '../../events/store/log.ts';
import { DRAFT_STREAM_PREFIX, readAll, type Store } from '../../events/store/store.ts';
import { Db } from '../../projections/database/db.ts';
import { textsHiddenIn } from '../../projections/queries/suppressions.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { SuppressedTexts } from '../../projections/views/suppressions.ts';
import { ACCOUNTS_STREAM } from '../accounts/account-log.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { Draft } from '../drafts/draft.ts';
import { DraftRegistry, REGISTRY_STREAM, registryEntry } from '../drafts/registry.ts';
import { hidingEdit } from '../drafts/suppression.ts';
import { linesOfStream, type BackupSummary } from './backup.ts';
import { writeBackup, type BackupLine } from './file.ts';

export interface ErasureSummary extends BackupSummary {
  /** How many changes differ from those in the log. */
  rewritten: number;
}

/** A draft's earlier entries hold all that was ever typed in it, so only its present state goes. */
function draftLine(db: Db, draft: Draft): BackupLine {
  const edit = hidingEdit(draft, (id) => textsHiddenIn(db, id));
  edit?.change(draft.doc);
  draft.state = { ...draft.state, ...edit?.state };
  return { stream: DRAFT_STREAM_PREFIX + draft.id, data: draft.snapshot() };
}

async function* logLines(store: Store, db: Db, tally: ErasureSummary): AsyncGenerator<BackupLine> {
  const [suppressed, chain] = [new SuppressedTexts(db), new HashChain()];
  const end = checkpointOf(db).position;
  let previous = START.hash;
  for await (const stored of readAll(store, CATALOG_STREAM)) {
    if (stored.position > end) return;
    // A new chain would hide the fault for good.
    const fault = chain.faultIn(stored);
    if (fault) throw new Refusal('invalid', `Nothing was written: the log is not sound. ${fault}`);
    const logged = parseEntry(stored);
    const json = JSON.stringify(suppressed.change(logged));
    if (json !== JSON.stringify(logged.change)) tally.rewritten++;
    const { hash, entry } = entryAfter(previous, json);
    previous = hash;
    tally.changes++;
    yield { stream: CATALOG_STREAM, data: entry };
  }
}

/** Its parts are read in the same order as those of any backup, and for the same reasons. */
export async function backUpErasing(catalog: Catalog, path: string): Promise<ErasureSummary> {
  const { store, projections } = catalog;
  const drafts: Draft[] = [];
  for (const id of await new DraftRegistry(store).ids())
    drafts.push(...[(await Draft.load(store, id)) ?? []].flat());
  await projections.catchUp();

  const tally = { changes: 0, drafts: drafts.length, rewritten: 0 };
  const db = new Db(projections.db.path, { readonly: true });
  async function* lines(): AsyncGenerator<BackupLine> {
    yield { stream: REGISTRY_STREAM, data: registryEntry(drafts.map(({ id }) => id)) };
    yield* drafts.map((draft) => draftLine(db, draft));
    yield* logLines(store, db, tally);
    yield* linesOfStream(store, ACCOUNTS_STREAM);
  }
  try {
    // What is hidden must not change half-way.
    db.connection.exec('BEGIN');
    await writeBackup(path, lines());
  } finally {
    db.close();
  }
  return tally;
}
