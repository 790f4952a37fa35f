// Carries entered changes on to the derived views, as far as they reach.
import { survivorOf } from '../../events/state/merged.ts';
import { isOnlyAnnotated } from '../../rules/annotations.ts';
import { HEADING_LINKS, PARENT_LINKS } from '../../rules/elements/index.ts';
import { Headings } from '../../rules/headings/index.ts';
import { LIKENESS_LINKS } from '../../rules/matching/duplicates/identities.ts';
import { publicationsRead } from '../../rules/matching/duplicates/work-filings.ts';
import { writeAltered, type Altered } from '../views/alterations.ts';
import { clearEntries, writeEntries } from '../views/entries.ts';
import { clearHeading, HeadingWriter } from '../views/headings.ts';
import { clearKeywords, writeKeywords } from '../views/keywords.ts';
import { Likenesses } from '../views/likeness.ts';
import { clearLinks, writeLinks } from '../views/links.ts';
import { clearPlacements, writePlacements } from '../views/placements.ts';
import type { Stored } from '../views/view.ts';
import { Projector } from './projector.ts';

const DERIVING_LINKS = [...HEADING_LINKS, ...LIKENESS_LINKS];

/** Within one transaction, `enter` each change, and then `index` them all. */
export class Indexer extends Projector {
  private readonly touched = new Set<string>();
  /** The entities that no event names, but whose combined form a merge may have changed. */
  private readonly shaken = new Set<string>();
  /** As they were, those of the touched entities that have been edited and no more. */
  private readonly unedited = new Map<string, Stored>();
  private readonly born = new Set<string>();
  private readonly altered: Altered = { restated: new Set(), refiled: new Set() };
  private readonly headingWriter = new HeadingWriter(this.db);
  private readonly likenesses = new Likenesses(this.db);
  /** How many more of the entities that are only reached are filed for the duplicates queue now. */
  private filedAtOnce = Infinity;

  protected override willRegroup(id: string): void {
    for (const other of [id, ...this.linkers(id)]) this.shaken.add(other);
  }

  protected override willCreate(id: string): void {
    this.born.add(id);
    this.touched.add(id);
  }

  protected override willRestate(entity: Stored, edited = false): void {
    const { id, n } = entity;
    this.altered.restated.add(n);
    if (!edited) this.unedited.delete(id);
    if (this.touched.has(id)) return;
    if (edited) this.unedited.set(id, entity);
    clearLinks(this.db, n);
    clearKeywords(this.db, n);
    this.touched.add(id);
  }

  protected override willRemove(entity: Stored): void {
    const { n } = entity;
    clearEntries(this.db, entity);
    for (const clear of [clearHeading, clearPlacements]) clear(this.db, n);
    this.likenesses.clear(n);
    this.altered.refiled.add(n);
  }

  /**
   * Indexes what the entered changes touched, and carries them on to all that they reach. Of those,
   * any beyond `filedAtOnce` may be left for `filePostponed`.
   */
  index(filedAtOnce = Infinity): void {
    // Old keys may have old words in them for a while, but never an entity that has gone.
    const stays = (id: string): boolean =>
      this.unedited.has(id) || (this.born.has(id) && !!this.indexed(id));
    if (filedAtOnce < Infinity && [...this.touched].every(stays)) this.filedAtOnce = filedAtOnce;
    for (const row of [...this.touched].flatMap((id) => this.row(id) ?? [])) {
      if (row.logged.merger) this.willRemove(row.shown);
    }
    this.resolve(new Set([...this.touched, ...this.shaken].map((id) => survivorOf(this, id))));
    this.indexStatements(this.touched);
    for (const [id, before] of this.unedited) {
      const now = this.indexed(id);
      if (now && isOnlyAnnotated(before, now, (one) => this.logged(one))) this.touched.delete(id);
    }
    const headings = new Headings(this.publicEntity);
    // A survivor is filed by what is merged into it too, even where it shows none of that.
    const reached = this.place([...this.touched].flatMap((id) => [id, survivorOf(this, id)]));
    for (let newest = [...reached]; newest.length > 0;) {
      newest = this.carry(newest, headings).filter((id) => !reached.has(id) && reached.add(id));
    }
    this.headingWriter.finish();
    if (this.filedAtOnce === Infinity) this.likenesses.filePostponed(headings, this);
    this.likenesses.compare(this);
    writeAltered(this.db, this.altered);
  }

  filePostponed(most?: number): void {
    this.likenesses.filePostponed(new Headings(this.publicEntity), this, most);
    this.likenesses.compare(this);
  }

  /** Indexes the headings of these entities, and gives those that read something that changed. */
  private carry(ids: string[], headings: Headings): string[] {
    const [renamed, works, edited]: [string[], string[], string[]] = [[], [], []];
    for (const id of ids) {
      const entity = this.indexed(id);
      if (!entity) continue;
      const heading = this.indexHeading(entity, headings, this.born.has(id));
      if (heading !== 'same') this.altered.refiled.add(entity.n);
      if (heading === 'new') this.altered.restated.add(entity.n);
      if (heading === 'new') continue;
      if (heading === 'changed') renamed.push(id);
      if (entity.type !== 'work') continue;
      if (heading === 'changed' || this.touched.has(id)) works.push(id);
      if (this.touched.has(id) && publicationsRead(entity, heading === 'changed')) edited.push(id);
    }
    // Expressions and their titles read more of a work than its heading: its language and titles.
    const expressions = this.linkersToAny(works, ['work']);
    const titles = this.linkersToAny(expressions, ['expression']);
    const followers = this.linkersToAny(renamed, DERIVING_LINKS);
    return [...followers, ...expressions, ...titles, ...this.publicationsOf(edited)];
  }

  private publicationsOf(works: string[]): string[] {
    const expressions = this.linkersToAny(works, ['work']);
    const titles = this.linkersToAny(expressions, ['expression']);
    return this.linkersToAny([...expressions, ...titles], ['embodies']);
  }

  /** Places these entities and whatever moves with them, and gives all of those. */
  private place(ids: Iterable<string>): Set<string> {
    const reached = new Set(ids);
    for (const id of reached) {
      const [entity, fresh] = [this.indexed(id), this.born.has(id)];
      if (!entity || !writePlacements(this.db, entity, this.entity, fresh) || fresh) continue;
      this.altered.restated.add(entity.n);
      for (const child of this.linkers(id, PARENT_LINKS)) reached.add(child);
    }
    return reached;
  }

  private indexStatements(ids: Iterable<string>): void {
    const entities = [...ids].flatMap((id) => this.indexed(id) ?? []);
    for (const entity of entities) writeLinks(this.db, entity);
    // FTS5 writes out a segment whenever a link comes between two rows, or a row number falls.
    for (const entity of entities.sort((a, b) => a.n - b.n))
      writeKeywords(this.db, this.privacy.without(entity));
  }

  private indexHeading(entity: Stored, headings: Headings, fresh: boolean) {
    const derived = { entity, heading: headings.of(entity.id)!, fresh };
    const heading = this.headingWriter.write(derived, () => clearEntries(this.db, entity));
    if (heading !== 'same') writeEntries(this.db, derived);
    // An import finds editions by their keys, so those never wait.
    const canWait = !this.touched.has(entity.id) && entity.type !== 'manifestation';
    if (canWait && this.filedAtOnce-- <= 0) this.likenesses.postpone(entity.n);
    else this.likenesses.file(derived, headings, this, heading === 'new');
    return heading;
  }
}
