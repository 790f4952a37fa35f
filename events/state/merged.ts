// A merge only redirects an id. Statements and links stay where they were logged, and what is
// shown is worked out from them here, so undoing a merge is exact.
import { areRivals, covers, inHeading, saying } from '../../rules/statements/equivalence.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { inOrder, type Entity, type Statement } from '../../rules/entity.ts';
import { linksIn, relinked } from '../../rules/statements/mentions.ts';
import type { LoggedEntity } from './evolve.ts';
import type { LoggedState } from './view.ts';

/** A statement that is shown, with the one in the log that it stands for. */
export interface HeldStatement {
  statement: Statement;
  holder: string;
  logged: Statement;
}

export function survivorOf(ledger: LoggedState, id: string): string {
  const into = ledger.mergerOf(id)?.into;
  return into === undefined ? id : survivorOf(ledger, into);
}

/** An entity, and then all that have been merged into it, at any depth. */
export function membersOf(ledger: LoggedState, id: string): string[] {
  const members = new Set([id]);
  for (const member of members) for (const other of ledger.mergedInto(member)) members.add(other);
  return [...members];
}

/** A valid fractional key, after any that a person's edits are likely to have reached. */
const afterTheSurvivors = (holder: string, order: string): string => `d0001${holder}${order}V`;

function carried(survivor: Entity, others: LoggedEntity[]): HeldStatement[] {
  const present = new Set([survivor, ...others].map(({ id }) => id));
  const setAside = new Set(
    others
      .flatMap(({ merger }) => merger?.setAside ?? [])
      .flatMap(({ statement, favouring }) => (present.has(favouring) ? statement : [])),
  );
  const used = new Set(survivor.statements.map(({ id }) => id));
  const takes = (one: Statement): boolean =>
    !setAside.has(one.id) &&
    elementOf(survivor.type, one.element) !== undefined &&
    !inHeading(survivor.type, one);
  return others.flatMap(({ id: holder, statements }) =>
    statements.filter(takes).map((logged) => {
      // Programs choose their own ids, and may have given two entities the same.
      const id = used.has(logged.id) ? `${holder}-${logged.id}`.slice(0, 100) : logged.id;
      used.add(id);
      const order = afterTheSurvivors(holder, logged.order);
      return { statement: { ...logged, id, order }, holder, logged };
    }),
  );
}

/** Drops the doubles that merges have made. Those that a cataloger typed are theirs to remove. */
function withoutDoubles({ id, type }: Entity, all: HeldStatement[]): HeldStatement[] {
  const moved = ({ statement, logged }: HeldStatement): boolean => statement !== logged;
  const kept = new Set<HeldStatement>();
  const bySaying = new Map<string, HeldStatement[]>();
  for (const one of all) {
    const { statement, holder } = one;
    if (statement.target === id) continue;
    if (holder !== id && [...kept].some((k) => areRivals(type, k.statement, statement))) continue;
    const alike = bySaying.get(saying(statement)) ?? [];
    const doubles = alike.filter((other) => kept.has(other) && (moved(one) || moved(other)));
    if (doubles.some((other) => covers(other.statement, statement))) continue;
    for (const other of doubles) if (covers(statement, other.statement)) kept.delete(other);
    bySaying.set(saying(statement), [...alike, one]);
    kept.add(one);
  }
  return [...kept];
}

/** What a survivor shows, or undefined if no merge bears on it and it shows what was logged. */
export function combined(ledger: LoggedState, survivor: Entity): HeldStatement[] | undefined {
  const [, ...others] = membersOf(ledger, survivor.id);
  const redirected = (one: Statement): boolean => linksIn(one).some((id) => ledger.mergerOf(id));
  if (others.length === 0 && !survivor.statements.some(redirected)) return undefined;
  const all = [
    ...survivor.statements.map((logged) => ({ statement: logged, holder: survivor.id, logged })),
    ...carried(
      survivor,
      others.flatMap((id) => ledger.logged(id) ?? []),
    ),
  ];
  for (const one of all.filter(({ logged }) => redirected(logged))) {
    one.statement = relinked(one.statement, (id) => survivorOf(ledger, id));
  }
  return withoutDoubles(survivor, all);
}

/** Each statement that a survivor shows, with where it is held. */
export function shownBy(ledger: LoggedState, id: string): HeldStatement[] {
  const survivor = ledger.logged(survivorOf(ledger, id));
  if (!survivor) return [];
  const own = (logged: Statement): HeldStatement => ({
    statement: logged,
    holder: survivor.id,
    logged,
  });
  return combined(ledger, survivor) ?? survivor.statements.map(own);
}

/** An entity as it is shown. */
export function resolved(ledger: LoggedState, id: string): Entity | undefined {
  const survivor = ledger.logged(survivorOf(ledger, id));
  if (!survivor) return undefined;
  const shown = combined(ledger, survivor)?.map(({ statement }) => statement);
  const statements = shown ? inOrder(shown) : survivor.statements;
  return { id: survivor.id, type: survivor.type, statements };
}

/** The entities that protect a survivor's heading: itself, or any that is merged into it. */
export function protectorsOf(ledger: LoggedState, id: string): string[] {
  return membersOf(ledger, survivorOf(ledger, id)).filter((one) => ledger.logged(one)?.protected);
}
