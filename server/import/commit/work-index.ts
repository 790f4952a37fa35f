// The keys under which imports file works, for the records of later imports to find.
import { textOf, type Entity } from '../../../rules/entity.ts';
import type { IncomingWork, WorkKey } from '../../../rules/incoming/description.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { alike, titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { fullKey } from '../../../rules/matching/works/profile.ts';
import { findHeading, nameKeyOf } from './heading-finder.ts';
import { numbered } from './identifiers.ts';
import type { PendingImport } from './pending-import.ts';

/**
 * `work` is for a work's own title and `title` for one that an edition of it has. `authorized` and
 * `variant` are from authority records.
 */
type Prefix = 'work' | 'title' | 'authorized' | 'variant' | 'eponymous';

export class WorkIndex {
  private readonly creators = new Map<string, string>();

  constructor(private readonly pending: PendingImport) {}

  /** A work's key as given, and under the catalog's name for its creator if that is another. */
  keysOf({ key, values }: IncomingWork): WorkKey[] {
    const name = values.find(({ element }) => element === 'principal-creator')?.to;
    if (!name) return [key];
    const asked = [key.creator, name.known, ...(name.identifiers ?? [])].join('|');
    let creator = this.creators.get(asked);
    if (creator === undefined) {
      const found = findHeading(this.pending, name);
      if (!found) return [key];
      this.creators.set(asked, (creator = nameKeyOf(this.pending, found.id)));
    }
    return creator === key.creator ? [key] : [key, { ...key, creator }];
  }

  /** The works under the first of a work's keys that has any. */
  under(prefix: Prefix, work: IncomingWork, distinction = work.distinction): string[] {
    for (const key of this.keysOf(work)) {
      const found = this.pending.grouped(`${prefix}|${fullKey({ key, distinction })}`);
      if (found.length > 0) return found;
    }
    return [];
  }

  file(prefix: Prefix, work: IncomingWork, id: string, distinction = work.distinction): string {
    for (const key of this.keysOf(work))
      this.pending.group(`${prefix}|${fullKey({ key, distinction })}`, id);
    return id;
  }

  /** Files a work under a title, unless the title is another's. */
  fileIfFree(work: IncomingWork, id: string, distinction = work.distinction): string {
    const [held = id] = this.under('work', work, distinction);
    return held === id || this.pending.regrouping ? this.file('work', work, id, distinction) : id;
  }

  fileSerial(title: IncomingWork, id: string): void {
    this.fileIfFree(title, id);
    for (const number of title.numbers ?? []) this.pending.group(`serial|${number}`, id);
  }

  /** The work whose authority record has this title, as its heading or as no other's variant. */
  authorized(work: IncomingWork): string | undefined {
    const [established] = this.under('authorized', work);
    const [only, another] = established ? [established] : this.under('variant', work);
    return another ? undefined : only;
  }

  identified(work: IncomingWork): Entity | undefined {
    return numbered(this.pending, 'authority', work) ?? numbered(this.pending, 'identifier', work);
  }

  /** The work that records already in the catalog cite by one of these numbers. */
  citedBy(numbers: readonly string[] = []): string | undefined {
    return numbers.flatMap((number) => this.pending.grouped(`serial|${number}`))[0];
  }

  /** The manifestations whose records have the numbers that a link gives. */
  described({ numbers = [] }: Pick<IncomingWork, 'numbers'>): Entity[] {
    const ids = numbers.flatMap((number) => this.pending.grouped(`number|${number}`));
    return ids.flatMap((id) => this.pending.entity(id) ?? []);
  }

  workOf(manifestation: Entity | undefined): string | undefined {
    const [work] = manifestation ? ancestorsOf(manifestation, this.pending.entity) : [];
    return work?.type === 'work' ? work.id : undefined;
  }

  /** The work of the record that a link cites, if that is in the catalog under a like title. */
  linkedTo(link: IncomingWork): string | undefined {
    const { text } = titleOf(link);
    return this.workOf(this.described(link).find((one) => alike(textOf(one, 'title'), text)));
  }
}
