// Links that an entity no longer shows, and its merges. An imported record still has the fields
// that made them, and those follow their headings. Nothing is written for a link that is added.
import type { LoggedEntity } from '../../events/state/evolve.ts';
import { linksIn } from '../../rules/statements/mentions.ts';
import type { Db } from '../database/db.ts';
import { sql } from '../database/sql.ts';
import type { RevisionRow } from './history.ts';
import type { View } from './view.ts';

/** In place of an element: the source is or was merged into the target, from `since` to `until`. */
export const MERGED = '';

export const FORMER_LINKS: View = {
  schema: `
    CREATE TABLE former_links (
      target TEXT, element TEXT, source TEXT, since INTEGER, until INTEGER,
      PRIMARY KEY (target, element, source)
    ) STRICT, WITHOUT ROWID;
    CREATE INDEX former_links_by_source ON former_links (source)`,
  content: { former_links: 'SELECT * FROM former_links' },
};

const linksOf = (entity: LoggedEntity | undefined): [string, string][] =>
  entity?.statements.flatMap((one) =>
    linksIn(one).map((target): [string, string] => [target, one.element]),
  ) ?? [];

export function writeFormerLinks(db: Db, position: number, revision: RevisionRow): void {
  const { id, events, before, after } = revision;
  if (!before && !after?.merger) return;
  if (!after?.merger && events.every(({ type }) => type === 'statement-added')) return;
  const shown = new Set(after?.merger ? [] : linksOf(after).map(String));
  const gone = [...linksOf(before), ...linksOf(after)].filter((link) => !shown.has(String(link)));
  for (const into of [before?.merger?.into, after?.merger?.into]) {
    if (into !== undefined) gone.push([into, MERGED]);
  }
  for (const link of gone) {
    db.run(sql`INSERT INTO former_links VALUES (${link}, ${id}, ${position}, ${position})
      ON CONFLICT DO UPDATE SET until = excluded.until`);
  }
}
