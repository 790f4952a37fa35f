// What the survivors of a merge gain from the others, and leaving some of it out.
import { elementOf } from '../../rules/elements/index.ts';
import { statementsOf, targetsOf, textOf, textsOf } from '../../rules/entity.ts';
import type { Entity, Statement } from '../../rules/entity.ts';
import { personalName } from '../../rules/matching/names/personal-name.ts';
import { saying } from '../../rules/statements/equivalence.ts';
import { relinked } from '../../rules/statements/mentions.ts';
import { scriptOf } from '../../rules/vocabularies/languages.ts';
import { TRANSLATED_TITLE } from '../../rules/vocabularies/relators.ts';
import type { CatalogEvent } from '../schemas/events.ts';
import type { Merge } from '../schemas/requests.ts';
import { byId } from '../state/evolve.ts';
import { membersOf, shownBy, survivorOf } from '../state/merged.ts';
import type { PendingState } from '../state/pending.ts';
import type { CatalogState } from '../state/view.ts';

export interface Gain {
  survivor: string;
  /** Under the id that it was logged with. */
  statement: Statement;
  /** Whether it is likely to be true of one version only. */
  doubtful: boolean;
  kept: boolean;
}

/** A survivor that gains more is a series or the like, whose statements nobody picks through. */
const MOST_GAINS = 2000;

const languagesOf = (view: CatalogState, work: string): string[] =>
  view.linkers(work, ['work']).flatMap((id) => textsOf(view.entity(id)!, 'language'));

function isTranslation(view: CatalogState, from: Entity, into: Entity): boolean {
  const [original] = [...textsOf(into, 'language'), ...languagesOf(view, into.id)];
  const theirs = languagesOf(view, from.id);
  const [ourScript, theirScript] = [into, from].map((one) => scriptOf(textOf(one, 'title') ?? ''));
  return (
    (!!original && theirs.length > 0 && !theirs.includes(original)) ||
    ourScript !== theirScript ||
    from.statements.some(({ roles }) => roles?.includes(TRANSLATED_TITLE))
  );
}

function initialsOf(view: CatalogState, id: string): string | undefined {
  const name = view.entity(id);
  if (name?.type !== 'person') return undefined;
  const { surname, forenames } = personalName(textOf(name, 'name') ?? '');
  return `${surname} ${forenames[0]?.[0] ?? ''}`;
}

/**
 * A translation that was cataloged as a work brings its translator, its language and its own form of
 * the author's name. None of them is true of the work that it joins.
 */
function isDoubtful(view: CatalogState, from: string, into: string, gain: Statement): boolean {
  const survivor = view.entity(into);
  if (survivor?.type !== 'work') return false;
  if (gain.element === 'language') return statementsOf(survivor, 'language').length > 0;
  if (gain.element !== 'creator') return false;
  const creators = targetsOf(survivor, 'principal-creator', 'creator');
  const contributors = [from, into]
    .flatMap((work) => view.linkers(work, ['work']))
    .flatMap((id) => targetsOf(view.entity(id)!, 'contributor'));
  const initials = initialsOf(view, gain.target!);
  return (
    contributors.includes(gain.target!) ||
    (!!initials && creators.some((id) => initialsOf(view, id) === initials)) ||
    (creators.length > 0 && isTranslation(view, view.entity(from)!, survivor))
  );
}

export function gainsOf(pending: PendingState, leaveOut: Merge['leaveOut']): Gain[] {
  const { view } = pending;
  const merged = pending.events.flatMap((one) => (one.type === 'entity-merged' ? one.into : []));
  const survivors = [...new Set(merged.map((id) => survivorOf(pending, id)))];
  const gains: Gain[] = [];
  for (const survivor of survivors) {
    const own = new Set(membersOf(view, survivor));
    const { type } = pending.entity(survivor)!;
    for (const { statement, holder, logged } of shownBy(pending, survivor)) {
      const isOld = byId(view.logged(holder)?.statements).has(logged.id);
      if (own.has(holder) || !isOld || elementOf(type, logged.element)?.parent) continue;
      const doubtful = isDoubtful(view, survivorOf(view, holder), survivor, statement);
      const left = leaveOut === 'doubtful' ? doubtful : !!leaveOut?.includes(logged.id);
      gains.push({ survivor, statement: { ...statement, id: logged.id }, doubtful, kept: !left });
    }
    if (gains.length > MOST_GAINS) break;
  }
  return gains;
}

/** The pending events, with the gains that are not kept set aside in their merges. */
export function withGainsLeftOut(pending: PendingState, gains: readonly Gain[]): CatalogEvent[] {
  const keyOf = (survivor: string, one: Statement): string =>
    `${survivor} ${saying(relinked(one, (id) => survivorOf(pending, id)))}`;
  const left = new Set(
    gains.flatMap((one) => (one.kept ? [] : keyOf(one.survivor, one.statement))),
  );
  if (left.size === 0) return pending.events;
  return pending.events.map((event) => {
    if (event.type !== 'entity-merged') return event;
    const survivor = survivorOf(pending, event.into);
    const already = event.setAside ?? [];
    // A double that the one shown was hiding would otherwise take its place.
    const more = membersOf(pending.view, event.entity)
      .flatMap((id) => pending.view.logged(id)?.statements ?? [])
      .filter((one) => left.has(keyOf(survivor, one)))
      .filter(({ id }) => already.every(({ statement }) => statement !== id))
      .map(({ id }) => ({ statement: id, favouring: event.into }));
    return more.length > 0 ? { ...event, setAside: [...already, ...more] } : event;
  });
}
