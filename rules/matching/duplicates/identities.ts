// The names that one description itself shows to be one identity (Yee 0.10).
import { statementsOf, targetsOf, textOf, type Entity } from '../../entity.ts';
import type { HeadingContext } from '../../headings/pattern.ts';
import type { Match } from './match.ts';
import { datesConflict, personalName, sameLife } from '../names/personal-name.ts';
import { quoted } from '../comparison.ts';
import { REASONS, type Reason } from './reasons.ts';
import { creatorOf } from './work-filings.ts';

/** Besides those that headings are built on, the links whose other end these rules read. */
export const LIKENESS_LINKS = ['creator', 'see-also'];

/** What the role of a see-also link says, and which end of it has the later name. */
const ROLES: Record<string, [Reason, later?: 'source' | 'target']> = {
  pseudonym: ['pseudonym'],
  'real name': ['pseudonym'],
  'real identity': ['pseudonym'],
  'alternate identity': ['pseudonym'],
  successor: ['earlier-name', 'source'],
  'earlier name': ['earlier-name', 'source'],
  'later name': ['earlier-name', 'target'],
};

function match({ type, id: a }: Entity, b: string, reason: Reason, more = {}): Match {
  return { type, a, b, reason, weight: REASONS[reason].weight, ...more };
}

export function linkedIdentities(name: Entity, around: HeadingContext): Match[] {
  const lifeOf = (id: string) => personalName(around.of(id)!.text);
  return statementsOf(name, 'see-also').flatMap(({ target = '', roles = [] }) => {
    if (around.entity(target)?.type !== name.type) return [];
    const [reason, later] = ROLES[roles.find((role) => Object.hasOwn(ROLES, role)) ?? ''] ?? [];
    const person = name.type === 'person';
    if (person && datesConflict(lifeOf(name.id), lifeOf(target))) return [];
    const favours = later && { source: name.id, target }[later];
    if (reason) return match(name, target, reason, { favours });
    return person && roles.length === 0 ? match(name, target, 'see-also') : [];
  });
}

/** Records add an author's other name to the author's own book. */
export function namedTogether(entity: Entity, work: Entity, around: HeadingContext): Match[] {
  const others = targetsOf(entity, 'creator', 'contributor');
  const creator = others.length > 0 ? creatorOf(work, around) : undefined;
  if (creator?.type !== 'person') return [];
  const life = personalName(around.of(creator.id)!.text);
  const detail = quoted(textOf(work, 'title') ?? '');
  return others
    .filter((id) => id !== creator.id && around.entity(id)?.type === 'person')
    .filter((id) => sameLife(life, personalName(around.of(id)!.text)))
    .map((id) => match(creator, id, 'named-together', { detail }));
}
