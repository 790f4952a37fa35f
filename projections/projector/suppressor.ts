// Finds, as a replay goes through the log, the texts that suppressed changes brought in, and the
// later texts that were made from them.
import { freeTextsIn, type FreeText } from '../../events/privacy/free-texts.ts';
import { isPlaceholder, placeholdersIn } from '../../events/privacy/placeholders.ts';
import { withoutQuotations } from '../../events/privacy/placeholders.ts';
import { entityEventsIn, statementsFoundBy } from '../../events/privacy/rewrite.ts';
import type { Change, SourceRecord } from '../../events/schemas/events.ts';
import { isMergeEvent, isRecordEvent } from '../../events/state/evolve.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import { parentsOf } from '../../rules/elements/index.ts';
import { Headings } from '../../rules/headings/index.ts';
import { FORMER_HEADING } from '../../rules/vocabularies/relators.ts';
import { sql } from '../database/sql.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { undosOf } from '../views/history.ts';
import { SuppressedTexts, suppressedAt, suppressedTextsWhere } from '../views/suppressions.ts';
import type { SuppressedText } from '../views/suppressions.ts';

/** These only bring back what earlier changes brought in. */
const bringsBack = ({ kind }: Change): boolean => kind === 'revert' || kind === 'restore';

const touchedIn = (change: Change): string[] =>
  entityEventsIn(change).flatMap((one) =>
    isMergeEvent(one) ? [one.entity, one.into] : one.entity,
  );

/** The changes and entities that a change is about, and whose text it may therefore quote. */
function topicsOf({ reverts, proposal, events }: Change): string[] {
  const named = events.flatMap((event) => {
    if ('changes' in event) return event.changes;
    if ('warnings' in event) return event.warnings.flatMap(({ entity }) => entity ?? []);
    return 'topic' in event ? event.topic : 'proposal' in event ? event.proposal : [];
  });
  return [...named, reverts ?? [], proposal ?? []].flat();
}

export class Suppressor extends SuppressedTexts {
  /** `before` is the catalog as each change finds it. */
  constructor(private readonly before: Snapshot) {
    super(before.db);
  }

  /** Takes the next change, and gives it as it is to be projected. */
  enter(logged: LoggedChange): LoggedChange {
    if (this.decided === 0) return logged;
    const { position } = logged;
    if (position > this.decided) return { ...logged, change: this.change(logged) };

    const [whole, until] = [this.restored(logged), suppressedAt(this.db, logged.change.id)];
    if (until !== undefined) this.hideBroughtIn(whole, position, until);
    this.hideQuotations(whole, position);
    if (!bringsBack(whole)) this.hideRecords(whole, position, until);
    const change = this.change(logged);
    this.fillPlaceholders(change, position);
    return { ...logged, change };
  }

  private hide(found: FreeText, shown: string, position: number, until: number): void {
    const { scope, text, within } = found;
    const { changes } = this.db.run(sql`UPDATE suppressed_texts SET until = max(until, ${until})
      WHERE scope = ${scope} AND text = ${text} AND until >= ${position}`);
    if (changes > 0) return;
    this.db.run(sql`INSERT INTO suppressed_texts
      VALUES (${scope}, ${text}, ${shown}, ${within?.entity}, ${position}, ${until})`);
  }

  /** A text that the change only moved, or kept as a former heading, was there before it. */
  private hideBroughtIn(change: Change, position: number, until: number): void {
    const texts = freeTextsIn(change, position).filter(({ text }) => !isPlaceholder(text));
    const earlier = new Set(
      change.events
        .flatMap(statementsFoundBy)
        .flatMap((one) => Object.values<unknown>({ ...one }).flat()),
    );
    const headings = new Headings(this.before.entity);
    const touched = change.kind === 'import' ? [] : touchedIn(change);
    const former = new Set(touched.map((id) => headings.of(id)?.own));
    const isNew = ({ text, within }: FreeText): boolean =>
      !within ||
      !(
        (bringsBack(change) && !this.isNewQualifier(within)) ||
        earlier.has(text) ||
        (within.statement.roles?.includes(FORMER_HEADING) && former.has(text))
      );
    for (const one of texts.filter(isNew)) this.hide(one, one.placeholder, position, until);
  }

  /** Whoever reverts may type a qualifier, to free a heading that has been taken since. */
  private isNewQualifier({ statement, entity }: NonNullable<FreeText['within']>): boolean {
    if (statement.element !== 'qualifier') return false;
    const known = [undosOf(this.db, entity), this.before.logged(entity)];
    return !JSON.stringify(known).includes(JSON.stringify(statement.id));
  }

  /** The hidden texts that stand in these entities, or in those above them. */
  private standingIn(ids: string[], position: number): SuppressedText[] {
    const [reached, placeholders] = [new Set(ids), new Set<string>()];
    for (const id of reached) {
      const entity = this.before.logged(id);
      if (!entity) continue;
      for (const one of placeholdersIn(JSON.stringify(entity))) placeholders.add(one);
      for (const next of [...parentsOf(entity), ...this.before.mergedInto(id)]) reached.add(next);
    }
    return [...placeholders].flatMap((one) =>
      suppressedTextsWhere(this.db, sql`shown = ${one} AND until >= ${position}`),
    );
  }

  /** A former heading, a moved or lengthened note, or the summary of a revert may repeat a text. */
  private hideQuotations(change: Change, position: number): void {
    if (change.kind === 'import') return;
    const touched = touchedIn(change);
    const standing = this.standingIn(touched, position);
    const discussed = [...new Set([...topicsOf(change), ...touched])].flatMap((id) =>
      suppressedTextsWhere(
        this.db,
        sql`(entity = ${id} OR since = ${this.before.change(id)?.position ?? 0})
          AND until >= ${position}`,
      ),
    );
    // An approved proposal makes its statements again, under new ids.
    const proposed = change.proposal === undefined ? [] : discussed;
    for (const one of freeTextsIn(change, position)) {
      const { text, within } = one;
      const hidden = [...standing, ...(within ? proposed : discussed)];
      if (hidden.length === 0 || this.shownFor(one, position) !== undefined) continue;
      const isFormer = within?.statement.roles?.includes(FORMER_HEADING);
      const shown = withoutQuotations(text, hidden, isFormer ? 1 : undefined);
      if (shown === text || (within && this.wasThere(one))) continue;
      const until = hidden.reduce((last, quoted) => Math.max(last, quoted.until), 0);
      this.hide(one, shown, position, until);
    }
  }

  private wasThere({ text, within }: FreeText): boolean {
    const statements = this.before.logged(within!.entity)?.statements ?? [];
    const old = statements.find(({ id }) => id === within!.statement.id);
    return !!old && Object.values(old).flat().includes(text);
  }

  /** A new version of a record has its new fields hidden, or those that were hidden in the old. */
  private hideRecords(change: Change, position: number, until: number | undefined): void {
    const events = change.events.filter(isRecordEvent);
    const withdrawn = new Map<string, SourceRecord>();
    for (const { type, record } of events) {
      const old = withdrawn.get(record.id);
      if (type === 'record-withdrawn') withdrawn.set(record.id, record);
      if (type === 'record-withdrawn' || old?.digest === record.digest) continue;
      const inherited = old && this.fieldsOf(old);
      if (until === undefined && (inherited?.until ?? 0) < position) continue;
      const wasHidden = new Map(
        old?.marc.fields.map((one, i) => [JSON.stringify(one), !!inherited?.places.includes(i)]),
      );
      const places = record.marc.fields.flatMap((field, place) =>
        (wasHidden.get(JSON.stringify(field)) ?? until !== undefined) ? place : [],
      );
      if (places.length === 0) continue;
      this.db.run(sql`INSERT OR REPLACE INTO suppressed_records VALUES (${record.id},
        ${record.digest}, ${JSON.stringify(places)}, ${until ?? inherited!.until})`);
    }
  }

  private fillPlaceholders(change: Change, position: number): void {
    if (!this.db.value(sql`SELECT 1 FROM logged_placeholders WHERE position = ${position}`)) return;
    for (const { text, placeholder } of freeTextsIn(change, position)) {
      this.db.run(sql`UPDATE logged_placeholders SET text = ${text}
        WHERE position = ${position} AND placeholder = ${placeholder}`);
    }
  }
}
