// Finds the work that a name and title stand for, under any form of either.
import { elementOf } from '../../../rules/elements/index.ts';
import { textOf, type Entity } from '../../../rules/entity.ts';
import { alike, titleOf } from '../../../rules/incoming/likeness.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { WorkKey, WorkProposal } from '../../../rules/incoming/description.ts';
import { mark, numbered } from './identifiers.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import { exportedWork } from './manifested.ts';
import { fullKey, keyText, type Lesson } from './teaching.ts';

export class WorkFinder {
  private readonly underway = new Set<string>();
  private readonly creators = new Map<string, string>();

  constructor(
    private readonly linker: Linker,
    private readonly intake: Intake,
  ) {}

  /** A name in the catalog, as the key of a work gives it. */
  private nameKey(id: string): string {
    const { type, statements } = this.intake.entity(id)!;
    return statements
      .filter(({ element }) => elementOf(type, element)?.heading)
      .map(({ text = '', target }) => (target ? this.nameKey(target) : normalize(text) || text))
      .join(' ');
  }

  /** A work's key as given, and under the catalog's name for its creator if that is another. */
  keysOf({ key, values }: WorkProposal): WorkKey[] {
    const link = values.find(({ element }) => element === 'principal-creator');
    if (!link?.to) return [key];
    const name = [key.creator, ...(link.to.identifiers ?? [])].join('|');
    const creator =
      this.creators.get(name) ?? this.nameKey(this.linker.value('work', link).target!);
    this.creators.set(name, creator);
    return creator === key.creator ? [key] : [key, { ...key, creator }];
  }

  /** The works under the first of a work's keys that has any. */
  under(prefix: string, work: WorkProposal, suffix = work.distinction): string[] {
    for (const key of this.keysOf(work)) {
      const found = this.intake.grouped(`${prefix}|${fullKey({ key, distinction: suffix })}`);
      if (found.length > 0) return found;
    }
    return [];
  }

  file(prefix: string, work: WorkProposal, id: string, suffix = work.distinction): string {
    for (const key of this.keysOf(work)) {
      this.intake.group(`${prefix}|${fullKey({ key, distinction: suffix })}`, id);
    }
    return id;
  }

  /** Files a work under a title, unless the title is another's. */
  fileIfFree(work: WorkProposal, id: string, suffix = work.distinction): string {
    const [held = id] = this.under('work', work, suffix);
    return held === id ? this.file('work', work, id, suffix) : id;
  }

  lesson(work: WorkProposal): Lesson | undefined {
    const { teaching } = this.linker;
    const own = teaching.lesson(work.key);
    const [, renamed] = this.keysOf(own?.work ?? work);
    return (renamed && teaching.lesson(renamed)) ?? own;
  }

  /** The work whose authority record has this title, as its heading or as no other's variant. */
  authorized(work: WorkProposal): string | undefined {
    const [established] = this.under('authorized', work);
    const [only, another] = established ? [established] : this.under('variant', work);
    return another ? undefined : only;
  }

  identified(work: WorkProposal): Entity | undefined {
    return numbered(this.intake, 'authority', work) ?? numbered(this.intake, 'identifier', work);
  }

  /** The serial that records already in the catalog cite by one of these numbers. */
  serialNumbered(numbers: readonly string[] = []): string | undefined {
    return numbers.flatMap((number) => this.intake.grouped(`serial|${number}`))[0];
  }

  /** The one work of a serial's titles, which is made under the first of them. */
  serial(titles: readonly WorkProposal[], qualifiers: readonly string[] = []): string {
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

  fileSerial(title: WorkProposal, id: string): void {
    this.fileIfFree(title, id);
    for (const number of title.numbers ?? []) this.intake.group(`serial|${number}`, id);
  }

  /** The work that an export in this import has under this heading. */
  private exported({ key, distinction }: WorkProposal): string | undefined {
    const found = distinction === undefined && this.linker.teaching.exportedUnder(key);
    return found ? exportedWork(this.linker, found.id) : undefined;
  }

  private made(work: WorkProposal, qualifiers: readonly string[] = []): string {
    const weak = work.distinction !== undefined;
    const authorized = weak ? undefined : (this.exported(work) ?? this.authorized(work));
    if (authorized) return authorized;
    const sketch = this.sketch(work);
    const bearer = weak ? undefined : this.linker.bearer(sketch);
    const id = bearer?.id ?? this.linker.create(sketch, qualifiers);
    return weak ? this.intake.flag('apart', id) : id;
  }

  /** A work that a record only refers to: a series, a subject, a related work. */
  referredTo(proposal: WorkProposal): string {
    const exported = proposal.exportedAs && exportedWork(this.linker, proposal.exportedAs);
    const id = exported ?? this.identified(proposal)?.id ?? this.titled(proposal);
    for (const { element, text, script } of proposal.values) {
      if (element === 'variant-title') this.intake.say(id, { element, text, script });
    }
    return mark(this.intake, id, proposal.identifiers);
  }

  /** The manifestations whose records have the numbers that a link gives. */
  private cited({ numbers = [] }: WorkProposal): Entity[] {
    const ids = numbers.flatMap((number) => this.intake.grouped(`number|${number}`));
    return ids.flatMap((id) => this.intake.entity(id) ?? []);
  }

  private workOf(manifestation: Entity | undefined): string | undefined {
    return manifestation && ancestorsOf(manifestation, this.intake.entity)[0]?.id;
  }

  /** The work of the record that a link cites, if that is in the catalog under a like title. */
  private described(link: WorkProposal): string | undefined {
    const { text } = titleOf(link);
    return this.workOf(this.cited(link).find((one) => alike(textOf(one, 'title'), text)));
  }

  private titled(proposal: WorkProposal): string {
    const titles = this.linker.teaching.titlesOf(proposal);
    // A part may have taught the title of its own whole, or have continued it.
    if (titles[0] && !this.isUnderway(titles[0])) return this.serial(titles);
    if (proposal.numbers?.length) return this.described(proposal) ?? this.serial([proposal]);
    const weak = proposal.distinction !== undefined;
    const authorized = weak ? undefined : (this.exported(proposal) ?? this.authorized(proposal));
    if (authorized) return authorized;
    const taught = (weak ? undefined : this.lesson(proposal))?.work ?? proposal;
    const work = this.isUnderway(taught) ? proposal : taught;
    return this.file('work', work, this.under('work', work)[0] ?? this.made(work));
  }

  isUnderway(work: WorkProposal): boolean {
    return this.underway.has(keyText(work.key));
  }

  sketch(work: WorkProposal): Entity {
    this.underway.add(keyText(work.key));
    const sketch = this.linker.sketch(work);
    this.underway.delete(keyText(work.key));
    return sketch;
  }
}
