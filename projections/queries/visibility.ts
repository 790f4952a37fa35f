// What each audience may see. Every outlet reads through this: the API, the pages, the protocols
// and the public export.
import { publicRecord } from '../../events/privacy/public-record.ts';
import { rewriteEvent, type Rewriter } from '../../events/privacy/rewrite.ts';
import type { Change, SourceRecord } from '../../events/schemas/events.ts';
import type { LoggedEntity } from '../../events/state/evolve.ts';
import type { LoggedChange } from '../../events/store/log.ts';
import type { Entity, Statement } from '../../rules/entity.ts';
import type { Preference } from '../../rules/headings/preference.ts';
import { privatePartsOf, withoutParts } from '../../rules/privacy/private-fields.ts';
import type { Db } from '../database/db.ts';
import type { Sets } from '../sets/sets.ts';
import { PastState } from '../state/past.ts';
import type { EntityRow } from '../views/entities.ts';
import { PrivateStatements } from '../views/privacy.ts';
import { SuppressedTexts } from '../views/suppressions.ts';
import { Reader } from './reader.ts';

/** A reviewer sees what a cataloger does. */
export type Audience = 'visitor' | 'cataloger' | 'maintainer';

type Marc = SourceRecord['marc'];

/** It caches what it reads, so use one for each state of the catalog. */
export class Visibility implements Rewriter {
  private readonly statements: PrivateStatements;
  private readonly suppressed: SuppressedTexts;
  private readonly seesPrivate: boolean;
  private readonly seesSuppressed: boolean;

  constructor(db: Db, audience: Audience) {
    this.statements = new PrivateStatements(db);
    this.suppressed = new SuppressedTexts(db);
    this.seesPrivate = audience !== 'visitor';
    this.seesSuppressed = audience === 'maintainer';
  }

  /** The projections have placeholders for suppressed text. A maintainer is shown the text. */
  revealed<Data>(data: Data): Data {
    return this.seesSuppressed ? this.suppressed.revealed(data) : data;
  }

  entity<Held extends Entity | undefined>(entity: Held): Held {
    return this.seesPrivate ? this.revealed(entity) : this.statements.without(entity);
  }

  /** An event keeps its statement, so that a program which follows the log can still apply it. */
  readonly statement = (statement: Statement): Statement => {
    if (this.seesPrivate || !this.statements.has(statement)) return statement;
    const { id, element, order } = statement;
    return { id, element, order, text: '[Private]' };
  };

  readonly quotation = (text: string): string => (this.seesPrivate ? text : '[Private]');

  marc(marc: Marc): Marc {
    if (this.seesPrivate) return marc;
    const parts = privatePartsOf(marc, this.statements.named);
    return parts.size === 0 ? marc : { leader: marc.leader, fields: withoutParts(marc, parts) };
  }

  /** With its private fields, so that each field is in its place. `marc` then takes them out. */
  readonly recordInPlace = (record: SourceRecord): SourceRecord =>
    this.seesSuppressed ? record : this.suppressed.record(record);

  readonly record = (record: SourceRecord): SourceRecord => {
    const shown = this.recordInPlace(record);
    return this.seesPrivate ? shown : publicRecord(shown, this.statements.named);
  };

  change(logged: LoggedChange): Change {
    const change = this.seesSuppressed ? logged.change : this.suppressed.texts(logged);
    return { ...change, events: change.events.map((event) => rewriteEvent(event, this)) };
  }
}

class VisiblePast extends PastState {
  constructor(
    private readonly reader: AudienceReader,
    position: number,
  ) {
    super(reader, position);
  }

  override logged(id: string): LoggedEntity | undefined {
    return this.reader.visibility.entity(super.logged(id));
  }
}

/** The catalog, today and in the past, with no statement that its audience may not see. */
export class AudienceReader extends Reader {
  readonly visibility: Visibility;
  private readonly rows = new Map<string, EntityRow | undefined>();
  private readonly visiblePasts = new Map<number, PastState>();

  constructor(db: Db, audience: Audience, preference?: Preference, getSets?: () => Sets) {
    super(db, preference, getSets);
    this.visibility = new Visibility(db, audience);
  }

  protected override row(id: string): EntityRow | undefined {
    if (this.rows.has(id)) return this.rows.get(id);
    const [whole, { visibility }] = [super.row(id), this];
    const row = whole && {
      shown: visibility.entity(whole.shown),
      get logged() {
        return visibility.entity(whole.logged);
      },
    };
    this.rows.set(id, row);
    return row;
  }

  override at(position: number): PastState {
    const pasts = this.visiblePasts;
    if (!pasts.has(position)) pasts.set(position, new VisiblePast(this, position));
    return pasts.get(position)!;
  }
}

/** A reader that has no audience is the catalog's own. Nothing is taken from what it reads. */
export const visibilityOf = (reader: Reader): Visibility =>
  reader instanceof AudienceReader ? reader.visibility : new Visibility(reader.db, 'maintainer');
