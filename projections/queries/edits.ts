// What people have done to entities, as against what imports brought.
import { byId } from '../../events/evolve.ts';
import type { CatalogView } from '../../events/view.ts';
import { inOrder, sameStatement, type Entity, type Lookup } from '../../rules/entity.ts';

interface Edit {
  kind: string;
  position: number;
}

/** These redirect an id, and leave the statements as they were. */
const isMerge = ({ kind }: Edit): boolean => kind === 'merge' || kind === 'replace';
const isUndoing = ({ kind }: Edit): boolean => kind === 'revert' || kind === 'restore';

function remembering<Key, Answer>(find: (key: Key) => Answer): (key: Key) => Answer {
  const known = new Map<Key, Answer>();
  return (key) => (known.has(key) ? known : known.set(key, find(key))).get(key) as Answer;
}

/** It remembers what it reads, so use one for each state of the catalog. */
export class Edits {
  constructor(private readonly view: CatalogView) {}

  private readonly changeAt = remembering((position: number) => this.view.changeAt(position));

  /** Newest first. Taking back an import, or bringing it back, is no edit. */
  private readonly editsOf = remembering((id: string): Edit[] =>
    this.view.revisions(id).flatMap((position) => {
      const { kind = 'import', batch } = this.changeAt(position) ?? {};
      return kind === 'import' || (kind === 'revert' && batch) ? [] : { kind, position };
    }),
  );

  /** The catalog after the change at a position. */
  readonly at = remembering((position: number): Lookup =>
    remembering((id: string) => this.view.entityAt(id, position)),
  );

  private sides(id: string, { position }: Edit) {
    const [before, after] = [position - 1, position].map((one) => this.at(one)(id));
    return { before: byId(before?.statements), after: byId(after?.statements) };
  }

  /** The entity with every edit undone. One that a person made is left with no statements. */
  readonly unedited: Lookup = remembering((id: string): Entity | undefined => {
    const entity = this.view.entity(id);
    const edits = this.editsOf(entity?.id ?? id).filter((edit) => !isMerge(edit));
    if (!entity || edits.length === 0) return entity;
    const statements = byId(entity.statements);
    for (const edit of edits) {
      const { before, after } = this.sides(entity.id, edit);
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

  /** A revert or a merge only brings statements that someone else first made. */
  readonly added = remembering((id: string): Set<string> => {
    const edits = this.editsOf(id).filter((edit) => !isUndoing(edit) && !isMerge(edit));
    return new Set(
      edits.flatMap((edit) => {
        const { before, after } = this.sides(id, edit);
        return [...after.keys()].filter((key) => !before.has(key));
      }),
    );
  });

  readonly merged = (id: string): boolean => this.editsOf(id).some(isMerge);

  /** When an entity was made, as an ISO date. */
  entered(id: string): string {
    return this.changeAt(this.view.revisions(id).at(-1)!)!.at;
  }
}
