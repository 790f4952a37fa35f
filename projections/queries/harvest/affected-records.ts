// The bibliographic records for which one change may be the latest. It may find too many, but never
// too few: `datestamps.ts` then decides.
import { HEADING_LINKS, PARENT_LINKS } from '../../../rules/elements/index.ts';
import type { Db } from '../../database/db.ts';
import type { Snapshot } from '../../state/snapshot.ts';
import { sql } from '../../database/sql.ts';
import { touchedBy } from '../../views/history.ts';
import { IMPACT, impactsOf } from './impact.ts';
import { mergePartnersOf, formerLinksTo, INWARD_LINKS, linksTo, linksFrom } from './links.ts';
import type { LinkPage, Link } from './links.ts';

type Step = (view: Snapshot) => void;

const STEPS_AT_ONCE = 200;

/**
 * Works a few steps at a time, since a rename may reach most of the catalog. The catalog may change
 * in between, which is safe: a record whose links are altered belongs to that later change.
 */
export class AffectedRecords {
  readonly ids = new Set<string>();
  private readonly steps: Step[] = [];
  private readonly described = new Set<string>();
  private readonly named = new Set<string>();

  constructor(private readonly position: number) {
    this.steps.push(({ db }) => {
      const withdrawn = sql`SELECT id FROM withdrawals WHERE position = ${position}`;
      for (const id of db.column<string>(withdrawn)) this.ids.add(id);
      for (const id of touchedBy(db, position)) this.steps.push((view) => this.begin(view, id));
    });
  }

  /** Tells whether there is more to do. */
  advance(view: Snapshot): boolean {
    for (let i = 0; i < STEPS_AT_ONCE; i++) this.steps.pop()?.(view);
    return this.steps.length > 0;
  }

  private begin(view: Snapshot, id: string): void {
    const [own, ...later] = impactsOf(view.db, id, this.position);
    if (!own || own.impact === IMPACT.none) return;
    const type = view.logged(id)?.type;
    // A manifestation's record may have come with this change, whatever has been added since.
    if (type !== 'manifestation' && later.some(({ impact }) => impact >= own.impact)) return;
    // What is above a new manifestation, or named in it, need not be followed down to it.
    if (own.first && !['manifestation', 'item', 'serial-title'].includes(type ?? '')) return;
    this.describe(id);
    if (own.impact === IMPACT.naming) this.name(id);
  }

  private eachLinker(id: string, take: (link: Link) => void): void {
    const page =
      (read: (db: Db) => LinkPage): Step =>
      ({ db }) => {
        const { links, more } = read(db);
        if (more) this.steps.push(page(more));
        links.forEach(take);
      };
    this.steps.push(
      page((db) => linksTo(db, id)),
      page((db) => formerLinksTo(db, id)),
    );
  }

  /** Finds the records that describe an entity. */
  private describe(id: string): void {
    if (this.described.has(id)) return;
    this.described.add(id);
    this.steps.push((view) => {
      for (const partner of mergePartnersOf(view, id)) this.describe(partner.id);
      const type = view.logged(id)?.type;
      if (type === 'manifestation') {
        const own = sql`SELECT id FROM records WHERE entity = ${id} AND kind IS NULL`;
        const records = view.db.column<string>(own);
        for (const one of records.length > 0 ? records : [id]) this.ids.add(one);
        return;
      }
      for (const link of linksFrom(view, id))
        if (INWARD_LINKS.includes(link.element)) this.describe(link.id);
      if (type && !['work', 'expression', 'title-manifestation', 'serial-title'].includes(type))
        return;
      this.eachLinker(id, (link) => PARENT_LINKS.includes(link.element) && this.describe(link.id));
    });
  }

  /** Finds the records that have an entity's heading in them. */
  private name(id: string): void {
    if (this.named.has(id)) return;
    this.named.add(id);
    this.steps.push((view) =>
      mergePartnersOf(view, id).forEach((partner) => this.name(partner.id)),
    );
    this.eachLinker(id, ({ element, id: source }) => {
      if (HEADING_LINKS.includes(element)) this.name(source);
      if (!PARENT_LINKS.includes(element)) this.describe(source);
    });
  }
}
