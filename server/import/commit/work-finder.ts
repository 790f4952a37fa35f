// Finds the work that a name and title stand for, under any form of either.
import { elementOf } from '../../../rules/elements/index.ts';
import { textOf, type Entity } from '../../../rules/entity.ts';
import { alike, titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { WorkKey, IncomingWork } from '../../../rules/incoming/description.ts';
import { mark, numbered } from './identifiers.ts';
import type { PendingImport } from './pending-import.ts';
import type { Linker } from './linker.ts';
import { exportedWork } from './exported-ids.ts';
import { fullKey, keyText, type Lesson } from './teaching.ts';

export class WorkFinder {
  private readonly underway = new Set<string>();
  private readonly creators = new Map<string, string>();

  constructor(
    private readonly linker: Linker,
    private readonly pending: PendingImport,
  ) {}

  /** A name in the catalog, as the key of a work gives it. */
  private nameKey(id: string): string {
    const { type, statements } = this.pending.entity(id)!;
    return statements
      .filter(({ element }) => elementOf(type, element)?.heading)
      .map(({ text = '', target }) => (target ? this.nameKey(target) : normalize(text) || text))
      .join(' ');
  }

  /** A work's key as given, and under the catalog's name for its creator if that is another. */
  keysOf({ key, values }: IncomingWork): WorkKey[] {
    const link = values.find(({ element }) => element === 'principal-creator');
    if (!link?.to) return [key];
    const name = [key.creator, ...(link.to.identifiers ?? [])].join('|');
    const creator =
      this.creators.get(name) ?? this.nameKey(this.linker.value('work', link).target!);
    this.creators.set(name, creator);
    return creator === key.creator ? [key] : [key, { ...key, creator }];
  }

  /** The works under the first of a work's keys that has any. */
  under(prefix: string, work: IncomingWork, suffix = work.distinction): string[] {
    for (const key of this.keysOf(work)) {
      const found = this.pending.grouped(`${prefix}|${fullKey({ key, distinction: suffix })}`);
      if (found.length > 0) return found;
    }
    return [];
  }

  file(prefix: string, work: IncomingWork, id: string, suffix = work.distinction): string {
    for (const key of this.keysOf(work)) {
      this.pending.group(`${prefix}|${fullKey({ key, distinction: suffix })}`, id);
    }
    return id;
  }

  /** Files a work under a title, unless the title is another's. */
  fileIfFree(work: IncomingWork, id: string, suffix = work.distinction): string {
    const [held = id] = this.under('work', work, suffix);
    return held === id ? this.file('work', work, id, suffix) : id;
  }

  lesson(work: IncomingWork): Lesson | undefined {
    const { teaching } = this.linker;
    const own = teaching.lesson(work.key);
    const [, renamed] = this.keysOf(own?.work ?? work);
    return (renamed && teaching.lesson(renamed)) ?? own;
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

  /** The serial that records already in the catalog cite by one of these numbers. */
  serialNumbered(numbers: readonly string[] = []): string | undefined {
    return numbers.flatMap((number) => this.pending.grouped(`serial|${number}`))[0];
  }

  /** The one work of a serial's titles, which is made under the first of them. */
  serial(titles: readonly IncomingWork[], qualifiers: readonly string[] = []): string {
    const latest = titles[0]!;
    const id =
      titles.flatMap((title) => this.under('work', title))[0] ??
      this.serialNumbered(titles.flatMap(({ numbers = [] }) => numbers)) ??
      (titles.length > 1
        ? this.workOf(titles.flatMap((title) => this.cited(title))[0])
        : undefined) ??
      this.made(latest, qualifiers);
    for (const title of titles) this.fileSerial(title, id);
    return id;
  }

  fileSerial(title: IncomingWork, id: string): void {
    this.fileIfFree(title, id);
    for (const number of title.numbers ?? []) this.pending.group(`serial|${number}`, id);
  }

  /** The work that an export in this import has under this heading. */
  private exported({ key, distinction }: IncomingWork): string | undefined {
    const found = distinction === undefined && this.linker.teaching.exportedUnder(key);
    return found ? exportedWork(this.linker, found.id) : undefined;
  }

  private made(work: IncomingWork, qualifiers: readonly string[] = []): string {
    const weak = work.distinction !== undefined;
    const authorized = weak ? undefined : (this.exported(work) ?? this.authorized(work));
    if (authorized) return authorized;
    const sketch = this.sketch(work);
    const bearer = weak ? undefined : this.linker.bearer(sketch);
    const id = bearer?.id ?? this.linker.create(sketch, qualifiers);
    return weak ? this.pending.flag('apart', id) : id;
  }

  /** A work that a record only refers to: a series, a subject, a related work. */
  referredTo(incoming: IncomingWork): string {
    const exported = incoming.exportedAs && exportedWork(this.linker, incoming.exportedAs);
    const id = exported ?? this.identified(incoming)?.id ?? this.titled(incoming);
    for (const { element, text, script } of incoming.values) {
      if (element === 'variant-title') this.pending.say(id, { element, text, script });
    }
    return mark(this.pending, id, incoming.identifiers);
  }

  /** The manifestations whose records have the numbers that a link gives. */
  private cited({ numbers = [] }: IncomingWork): Entity[] {
    const ids = numbers.flatMap((number) => this.pending.grouped(`number|${number}`));
    return ids.flatMap((id) => this.pending.entity(id) ?? []);
  }

  private workOf(manifestation: Entity | undefined): string | undefined {
    return manifestation && ancestorsOf(manifestation, this.pending.entity)[0]?.id;
  }

  /** The work of the record that a link cites, if that is in the catalog under a like title. */
  private described(link: IncomingWork): string | undefined {
    const { text } = titleOf(link);
    return this.workOf(this.cited(link).find((one) => alike(textOf(one, 'title'), text)));
  }

  private titled(incoming: IncomingWork): string {
    const titles = this.linker.teaching.titlesOf(incoming);
    // A part may have taught the title of its own whole, or have continued it.
    if (titles[0] && !this.isUnderway(titles[0])) return this.serial(titles);
    if (incoming.numbers?.length) return this.described(incoming) ?? this.serial([incoming]);
    const weak = incoming.distinction !== undefined;
    const authorized = weak ? undefined : (this.exported(incoming) ?? this.authorized(incoming));
    if (authorized) return authorized;
    const taught = (weak ? undefined : this.lesson(incoming))?.work ?? incoming;
    const work = this.isUnderway(taught) ? incoming : taught;
    return this.file('work', work, this.under('work', work)[0] ?? this.made(work));
  }

  isUnderway(work: IncomingWork): boolean {
    return this.underway.has(keyText(work.key));
  }

  sketch(work: IncomingWork): Entity {
    this.underway.add(keyText(work.key));
    const sketch = this.linker.sketch(work);
    this.underway.delete(keyText(work.key));
    return sketch;
  }
}
