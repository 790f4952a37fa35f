import { setTimeout } from 'node:timers/promises';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import type { Location } from '../../events/store/open.ts';
import { counted } from '../../rules/text/counted.ts';
import { COMMAND_LINE } from '../catalog/credit.ts';
import { importFetched } from '../import/import-fetched.ts';
import type { AuthorityCheck } from '../sources/answers.ts';
import { checkAuthorities, MOST_CHECKED, type Checker } from '../sources/authority-check.ts';
import { OutsideCatalogs } from '../sources/outside-catalogs.ts';
import { SOURCE_LIMITS } from '../sources/source-client.ts';
import { SourceList } from '../sources/source-list.ts';
import { printable } from './terminal.ts';
import { withCatalog } from './with-catalog.ts';

export interface CheckFlags extends Location {
  adminEmail?: string;
  cursor?: string;
  json?: boolean;
}

/** A whole catalog is checked at an even pace, within what a source is asked in a minute. */
const PAUSE_MILLISECONDS = 60_000 / (SOURCE_LIMITS.aMinute - 10);

export async function runAuthorityCheck(ids: string[], flags: CheckFlags): Promise<void> {
  const all: AuthorityCheck = { checked: 0, batch: null, proposals: 0, warnings: [], next: null };
  if (ids.length > MOST_CHECKED)
    throw new Refusal('invalid', `Name at most ${MOST_CHECKED} headings, or none for all.`);
  await withCatalog(flags, async (catalog) => {
    for (const id of ids) catalog.read((reader) => reader.required(id));
    const contact = flags.adminEmail?.replace(/[^!-~]/g, '');
    const agent = contact ? `Collocate (${contact})` : 'Collocate';
    const fetch = await new OutsideCatalogs(
      new SourceList(catalog.store),
      agent,
    ).authorityFetcher();
    const batch = newId();
    const checker: Checker = {
      read: (query) => catalog.read(query),
      fetch: async (number) =>
        (await Promise.all([fetch(number), setTimeout(PAUSE_MILLISECONDS)]))[0],
      importRecords: (records) => importFetched(catalog, { records, author: COMMAND_LINE, batch }),
    };
    const entities = ids.length > 0 ? ids : undefined;
    do {
      const part = await checkAuthorities(checker, { entities, cursor: all.next ?? flags.cursor });
      all.checked += part.checked;
      all.proposals += part.proposals;
      all.batch ??= part.batch;
      all.warnings.push(...part.warnings);
      [all.next, all.error] = [part.next, part.error];
    } while (all.next !== null && !all.error);
  });
  if (flags.json) console.log(JSON.stringify(all));
  else {
    for (const { entity, message } of all.warnings)
      console.error(printable(`${entity?.heading}: ${message}`));
    const proposed = counted(all.proposals, 'change');
    console.log(`Checked ${counted(all.checked, 'heading')}, and proposed ${proposed}.`);
  }
  const rest = all.next ? ` To go on, add --cursor ${all.next}.` : '';
  if (all.error) throw new Refusal('unavailable', all.error + rest);
}
