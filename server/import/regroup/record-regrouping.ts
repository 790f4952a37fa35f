// A record that is placed again as it is, under today's rules. What it says again keeps its ids, so
// that nothing changes where the rules agree.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { sameStatement, type Statement } from '../../../rules/entity.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { sidesOf } from '../commit/manual-edits.ts';
import type { PendingImport } from '../commit/pending-import.ts';
import { RecordUpdate, type Supplied } from '../commit/record-update.ts';
import { restoreCopy } from '../commit/shared-copies.ts';
import type { Placed } from '../commit/statement-writer.ts';

/** The copy that a record now makes of a field from which it once made another. */
export function heirOf(
  item: string,
  before: Supplied[],
  after: Supplied[],
  isItem: (id: string) => boolean,
): string | undefined {
  const fields = before.flatMap(({ entity, field }) => (entity === item ? (field ?? []) : []));
  const copies = after.filter(({ entity }) => isItem(entity));
  if (copies.some(({ entity }) => entity === item)) return undefined;
  return (copies.find(({ field = -1 }) => fields.includes(field)) ?? copies[0])?.entity;
}

export class RecordRegrouping extends RecordUpdate {
  /** What it supplied, and a person has since changed or removed. */
  private readonly edited: { field: number | undefined; original: Statement }[] = [];

  /** `isShaped` tells the names that people have decided on, whose joins stand as they are. */
  constructor(
    pending: PendingImport,
    old: SourceRecord,
    private readonly isShaped: (id: string) => boolean,
  ) {
    super(pending, old, old.marc);
  }

  /** It withdraws only what is its own. What it gave to shared entities is swept up afterwards. */
  override begin(): Supplied[] {
    const { pending } = this;
    return this.old.supplied.filter(({ entity, statement, field }) => {
      const { original, edited } = sidesOf(pending, entity, statement);
      if (original && edited) return this.edited.push({ field, original });
      const held = pending.logged(entity)?.statements.find(({ id }) => id === statement);
      if (held && this.describes(entity) && !this.isAnothers(entity)) pending.unsay(entity, held);
      return false;
    });
  }

  override settled(_entity: string, { field, element, text, to }: IncomingValue): boolean {
    return this.edited.some(
      ({ field: own, original }) =>
        own === field &&
        original.element === element &&
        (field !== undefined || (!to && original.text === text && !!text)),
    );
  }

  override repeats(): boolean {
    return false;
  }

  override targetOf(): undefined {
    return undefined;
  }

  override namesKept(): ReturnType<RecordUpdate['namesKept']> {
    const isEdited = (field: number): boolean => this.edited.some((one) => one.field === field);
    return super
      .namesKept()
      .filter(({ field, entity }) => isEdited(field) || this.isShaped(entity));
  }

  /** A copy that turns out to be another's double is merged into that afterwards. */
  protected override outlives({ item, supplied }: { item: string; supplied: Supplied[] }): boolean {
    if (super.outlives({ item, supplied })) return true;
    const { pending, old } = this;
    const isItem = (id: string): boolean => pending.logged(id)?.type === 'item';
    if (!heirOf(item, old.supplied, supplied, isItem)) return false;
    restoreCopy(pending, item);
    return true;
  }

  /** They are merged into their successors afterwards, so that their ids still lead somewhere. */
  protected override formerLevels(): string[] {
    return [];
  }

  /** Whether placing it again has made any difference. */
  differs({ supplied, grouping }: Placed): boolean {
    const { pending, old } = this;
    const find = (
      state: Pick<PendingImport, 'logged'>,
      { entity, statement }: Supplied,
    ): Statement | undefined => state.logged(entity)?.statements.find(({ id }) => id === statement);
    const kept = new Set(supplied.map(({ statement }) => statement));
    const joins = ({ names = [] }: Placed['grouping']): string =>
      names
        .map(({ field, entity }) => `${field} ${entity}`)
        .sort()
        .join();
    return (
      old.supplied.some((entry) => !kept.has(entry.statement) && !!find(pending.view, entry)) ||
      supplied.some((entry) => !sameStatement(find(pending.view, entry), find(pending, entry))) ||
      joins(grouping) !== joins(old.grouping)
    );
  }
}
