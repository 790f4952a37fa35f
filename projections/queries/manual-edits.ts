// What people have done to entities, as against what imports brought. A change and its revert
// cancel out in every answer here, so that an export depends on no more than what stands.
import { byId, isStatementEvent, sidesOf, type LoggedEntity } from '../../events/state/evolve.ts';
import { membersOf, resolved, survivorOf } from '../../events/state/merged.ts';
import type { ChangeMetadata, LoggedState, RecordMetadata } from '../../events/state/view.ts';
import { inOrder, sameStatement, type Lookup } from '../../rules/entity.ts';
import type { Snapshot } from '../state/snapshot.ts';
import { undosOf } from '../views/history.ts';
import { loggingsOf } from '../views/records.ts';

/** Undoing a join only puts right what an import guessed, so it counts as the import's own work. */
const isImporting = ({ kind, undoesJoin }: ChangeMetadata): boolean =>
  kind === 'import' || undoesJoin !== undefined;

function cached<Key, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const known = new Map<Key, Answer>();
  return (key) => (known.has(key) ? known : known.set(key, find(key))).get(key) as Answer;
}

/** It caches what it reads, so use one for each state of the catalog. */
export class ManualEdits {
  constructor(private readonly view: Snapshot) {}

  private readonly changeAt = cached((position: number) => this.view.changeAt(position));

  /** Taking back an import, or bringing it back, is no edit. */
  private isEdit(change: ChangeMetadata | undefined): boolean {
    if (change?.reverts !== undefined) return this.isEdit(this.view.change(change.reverts));
    return change !== undefined && !isImporting(change);
  }

  private readonly at = cached((position: number): Lookup =>
    cached((id: string) => this.view.entityAt(id, position)),
  );

  /** The catalog just after a record was imported. A revert may have logged it again since. */
  received(record: Pick<RecordMetadata, 'id' | 'digest' | 'position'>): Lookup {
    const imports = loggingsOf(this.view.db, record)
      .flatMap((position) => this.changeAt(position) ?? [])
      .filter(isImporting);
    const standing = imports.find(({ id }) => !this.view.activeRevert(id)) ?? imports[0];
    return this.at(standing?.position ?? record.position);
  }

  private readonly rewound = cached((id: string): LoggedEntity | undefined => {
    const entity = this.view.logged(id);
    const edits = this.view.revisions(id).filter((one) => this.isEdit(this.changeAt(one)));
    if (!entity || edits.length === 0) return entity;
    const statements = byId(entity.statements);
    for (const position of edits) {
      const before = byId(this.view.loggedAt(id, position - 1)?.statements);
      const after = byId(this.view.loggedAt(id, position)?.statements);
      for (const key of new Set([...before.keys(), ...after.keys()])) {
        // A later import has had the last word on a statement that is not as the edit left it.
        if (!sameStatement(statements.get(key), after.get(key))) continue;
        const old = before.get(key);
        if (old) statements.set(key, old);
        else statements.delete(key);
      }
    }
    return { ...entity, statements: inOrder([...statements.values()]) };
  });

  /** The ids of the statements that people have ever changed, even if that was reverted. */
  readonly changed = cached((id: string): Set<string> => {
    const events = membersOf(this.view, survivorOf(this.view, id))
      .flatMap((member) => undosOf(this.view.db, member))
      .flatMap(([position, undo]) => (undo && this.isEdit(this.changeAt(position)) ? undo : []));
    return new Set(events.filter(isStatementEvent).flatMap((one) => sidesOf(one).before?.id ?? []));
  });

  private readonly ledger: LoggedState = {
    logged: this.rewound,
    mergerOf: (id) => this.view.mergerOf(id),
    mergedInto: (id) => this.view.mergedInto(id),
  };

  /** The entity with today's merges and no edit. One that a person made has no statements. */
  readonly unedited: Lookup = cached((id: string) => resolved(this.ledger, id));

  private readonly importsLedger: LoggedState = {
    logged: this.rewound,
    mergerOf: (id) => (this.view.mergerOf(id)?.reason ? this.view.mergerOf(id) : undefined),
    mergedInto: (id) => this.view.mergedInto(id).filter((one) => this.view.mergerOf(one)?.reason),
  };

  /** The same without people's merges either. */
  readonly imported: Lookup = cached((id: string) => resolved(this.importsLedger, id));

  /** The entity with no edit and no merge, so with all that a merge hides. */
  readonly unmerged: Lookup = this.rewound;

  readonly added = cached((id: string): Set<string> => {
    const members = membersOf(this.view, survivorOf(this.view, id));
    const imported = byId(members.flatMap((member) => this.rewound(member)?.statements ?? []));
    const shown = this.view.entity(id)?.statements ?? [];
    return new Set(shown.flatMap((one) => (imported.has(one.id) ? [] : one.id)));
  });

  /** The entities that people have merged into this one. An import's merge gives a reason. */
  readonly merged = cached((id: string): string[] =>
    membersOf(this.view, id).filter((one) => one !== id && !this.view.mergerOf(one)?.reason),
  );

  /** When an entity was made, as an ISO date. */
  entered(id: string): string {
    return this.changeAt(this.view.revisions(id).at(-1)!)!.at;
  }
}
