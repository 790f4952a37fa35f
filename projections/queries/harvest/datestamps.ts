// The last change that can have altered a bibliographic record, worked out from all that the record
// draws on. `affected-records.ts` follows the same links the other way, and the two must agree.
import type { RecordMetadata } from '../../../events/state/view.ts';
import { HEADING_LINKS, PARENT_LINKS } from '../../../rules/elements/index.ts';
import type { Snapshot } from '../../state/snapshot.ts';
import { sql } from '../../database/sql.ts';
import { loggingsOf } from '../../views/records.ts';
import { IMPACT, impactsOf } from './impact.ts';
import { mergePartnersOf, inwardTo, linksFrom, type MergePartner, type Link } from './links.ts';

export interface Datestamped {
  /** That of an imported record, or of a manifestation that has none. */
  id: string;
  position: number;
  /** Undefined once the record is deleted. */
  manifestation?: string;
}

/** A level above the record's manifestation, an entity that links into one, or a heading in it. */
type Part = 'level' | 'adjunct' | 'heading';

interface Known {
  /** For each impact, the position of the last revision that had it. */
  latest: number[];
  /** With the position at which each was made. */
  links: (Link & { made: number })[];
  partners: MergePartner[];
  inward?: string[];
}

/** It caches what it reads, so use one for each state of the catalog. */
export class Datestamps {
  private readonly known = new Map<string, Known>();

  constructor(private readonly view: Snapshot) {}

  /** Undefined if there has never been such a record. */
  of(id: string): Datestamped | undefined {
    const { view } = this;
    const record = view.record(id);
    if (record?.kind) return undefined;
    const entity = view.entity(record?.entity ?? id);
    if (entity?.type === 'manifestation') {
      const records = view.recordsOf(entity.id);
      const manifestation = entity.id;
      if (record) {
        const own = [record, ...records.filter(({ kind }) => kind === 'copies')];
        return { id, manifestation, position: this.ofImported(manifestation, own) };
      }
      if (manifestation === id && records.every(({ kind }) => kind))
        return { id, manifestation, position: this.latest(id, [])! };
    }
    const position = view.db.value<number | null>(
      sql`SELECT max(position) FROM withdrawals WHERE id = ${id}`,
    );
    return position ? { id, position } : undefined;
  }

  private ofImported(manifestation: string, records: RecordMetadata[]): number {
    const logged = records.reduce((last, { position }) => Math.max(last, position), 0);
    const loggings = records.flatMap((one) => loggingsOf(this.view.db, one));
    const drawn =
      this.latest(manifestation, loggings, logged) ?? this.latest(manifestation, loggings)!;
    return Math.max(logged, drawn);
  }

  private about(id: string): Known {
    let known = this.known.get(id);
    if (known) return known;
    const revisions = impactsOf(this.view.db, id);
    const latest = Object.values(IMPACT).map(
      (one) => revisions.findLast(({ impact }) => impact === one)?.position ?? 0,
    );
    const added = new Map(revisions.flatMap((one) => one.added.map((key) => [key, one.position])));
    const links = linksFrom(this.view, id).map((link) => ({
      ...link,
      made: added.get(link.statement ?? '') ?? revisions[0]?.position ?? 0,
    }));
    known = { latest, links, partners: mergePartnersOf(this.view, id) };
    this.known.set(id, known);
    return known;
  }

  /**
   * `loggings` are the positions at which the record came in. With `imported`, what other imports
   * have added since that position is skipped. That is sound only while imports have done nothing
   * but add to the description and nobody has edited it, and otherwise there is no answer.
   */
  private latest(manifestation: string, loggings: number[], imported?: number): number | undefined {
    const parts = new Map<string, [string, Part]>();
    const take = (id: string, part: Part): unknown => parts.set(`${part} ${id}`, [id, part]);
    take(manifestation, 'level');
    let last = 0;
    for (const [id, part] of parts.values()) {
      const known = this.about(id);
      if (part === 'heading') last = Math.max(last, known.latest[IMPACT.naming]!);
      else if (imported === undefined)
        last = Math.max(last, ...known.latest.slice(IMPACT.supplement));
      else if (known.latest.slice(IMPACT.description).some(Boolean)) return undefined;

      // A merge that was undone still affects the records that were imported while it was active.
      for (const { id: partner, active, since, until } of known.partners) {
        if (active || loggings.some((at) => since < at && at < until)) take(partner, part);
      }
      for (const { element, id: target, made } of known.links) {
        if (part === 'heading') {
          if (HEADING_LINKS.includes(element)) take(target, 'heading');
        } else if (imported !== undefined && made > imported) continue;
        else if (!PARENT_LINKS.includes(element)) take(target, 'heading');
        else if (part === 'level') take(target, 'level');
      }
      if (part !== 'level') continue;
      for (const other of (known.inward ??= inwardTo(this.view, id))) take(other, 'adjunct');
    }
    return last;
  }
}
