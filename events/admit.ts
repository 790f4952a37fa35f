// The rules that every change must keep, whichever command made it.
import { targetsOf, typeLabel, type Entity, type Statement } from '../rules/entity.ts';
import { HeadingCycle, Headings } from '../rules/headings/index.ts';
import { linksIn } from '../rules/mentions.ts';
import { qualifierAdvice, suggestQualifiers } from '../rules/qualifiers.ts';
import { faultIn } from '../rules/validate.ts';
import { byId } from './evolve.ts';
import { dependentsOf, Pending } from './pending.ts';
import { Refusal } from './refusal.ts';
import type { CatalogEvent } from './schemas.ts';
import type { CatalogView } from './view.ts';

/** Links that put entities in a sequence or hierarchy, which cannot come back to its start. */
const ORDERING_LINKS = ['whole', 'pre-work-of', 'material-from', 'based-on', 'continues'];

export function admit(view: CatalogView, events: readonly CatalogEvent[]): void {
  const pending = new Pending(view, events);
  const before = new Headings(view.entity);
  for (const [id, entity] of pending.touched) {
    if (!entity) continue;
    const old = byId(view.entity(id)?.statements);
    const fresh = entity.statements.filter((statement) => old.get(statement.id) !== statement);
    for (const statement of fresh) checkStatement(entity, statement, pending);
  }
  checkDeletions(pending, before);
  try {
    checkHeadings(pending, before);
  } catch (error) {
    if (!(error instanceof HeadingCycle)) throw error;
    const heading = before.of(error.entity)?.text ?? 'the new heading';
    throw new Refusal('invalid', `That link would make a circle: “${heading}” built on itself.`);
  }
}

function checkStatement(entity: Entity, statement: Statement, pending: Pending): void {
  const fault = faultIn(entity, statement, pending.entity);
  if (fault) throw new Refusal('invalid', fault);
  if (!statement.target || !ORDERING_LINKS.includes(statement.element)) return;
  const reached = new Set([statement.target]);
  for (const id of reached) {
    if (id === entity.id) throw new Refusal('invalid', 'That link would make a circle.');
    const next = pending.entity(id);
    for (const target of next ? targetsOf(next, ...ORDERING_LINKS) : []) reached.add(target);
  }
}

function checkDeletions(pending: Pending, before: Headings): void {
  for (const [id, entity] of pending.touched) {
    if (entity) continue;
    const linker = pending.view
      .linkers(id)
      .find((source) => pending.entity(source)?.statements.flatMap(linksIn).includes(id));
    if (linker === undefined) continue;
    const heading = before.of(linker)?.text ?? '';
    const message = `“${before.of(id)?.text}” cannot go while “${heading}” links to it.`;
    throw new Refusal('conflict', message, { entity: { id: linker, heading } });
  }
}

function checkHeadings(pending: Pending, before: Headings): void {
  const after = new Headings(pending.entity);
  const touched = [...pending.touched.keys()];
  const renamed = touched.filter((id) => {
    const old = before.of(id);
    return old !== undefined && old.key !== after.of(id)?.key;
  });
  const affected = new Set([...touched, ...dependentsOf(pending.view, renamed)]);
  const claimed = new Map<string, string>();
  for (const id of affected) {
    const identity = after.of(id)?.identity;
    if (identity === undefined || identity === before.of(id)?.identity) continue;
    const owners = pending.view.owners(identity).filter((o) => after.of(o)?.identity === identity);
    const rival = claimed.get(identity) ?? owners[0];
    if (rival !== undefined) throw clash(id, rival, after);
    claimed.set(identity, id);
  }
}

function clash(id: string, rival: string, headings: Headings): Refusal {
  const [entity, other] = [headings.entity(id)!, headings.entity(rival)!];
  const heading = headings.of(rival)!.text;
  const taken = `Another ${typeLabel(other.type)} already has the heading “${heading}”.`;
  return new Refusal('conflict', `${taken} ${qualifierAdvice(entity)}`, {
    entity: { id: rival, heading },
    claimant: id,
    qualifiers: suggestQualifiers(entity, headings),
  });
}
