// The conflicts that a revert meets, and what a person has said about each.
import { elementOf } from '../../../rules/elements/index.ts';
import type { Statement } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { spelledOut } from '../../../rules/statements/mentions.ts';
import { Refusal } from '../../refusal.ts';
import type { Conflict } from '../../schemas/refusal.ts';
import type { Resolution } from '../../schemas/requests.ts';
import type { CatalogView, ChangeMetadata } from '../../state/view.ts';

const MOST_LISTED = 100;

const CAUSES = {
  changed: 'has been changed since',
  deleted: 'has been deleted since',
  merged: 'has been merged into another since',
  joined: 'cannot go while another entity is merged into it',
  linked: 'cannot go while OTHER links to it',
  unmergeable: 'cannot be merged again: one of the two has been merged or deleted since',
  reimported: 'has had its record imported again since',
  withdrawn: 'has had its record withdrawn since',
};

export interface Obstacle {
  entity: string;
  cause: keyof typeof CAUSES;
  /** The entity that links to it. */
  other?: string | undefined;
  culprit: () => ChangeMetadata | undefined;
  statement?: { now: Statement | undefined; reverted: Statement | undefined };
  forcible?: boolean;
}

export const keyOf = (entity: string, statement?: Statement): string =>
  statement ? `${entity} ${statement.id}` : entity;

export class Conflicts {
  private readonly open = new Map<string, Obstacle>();
  private readonly headings: Headings;

  constructor(
    private readonly view: CatalogView,
    private readonly resolution: Resolution,
  ) {
    this.headings = new Headings((id) => view.entity(id) ?? this.lastStateOf(id));
  }

  private lastStateOf(id: string) {
    const [deletion = 0] = this.view.revisions(id);
    return this.view.entityAt(id, deletion - 1);
  }

  /** Tells whether to revert all the same. With no answer yet, the later work is kept for now. */
  forces(key: string, obstacle: Obstacle): boolean {
    const choice = this.resolution.choices?.[key];
    if (choice === 'revert' && obstacle.forcible) return true;
    const kept = choice === 'keep' || (choice === undefined && this.resolution.keepLater);
    if (!kept && !this.open.has(key)) this.open.set(key, obstacle);
    return false;
  }

  private wording(statement: Statement | undefined): string | null {
    if (!statement) return null;
    const { target, text = '', roles = [] } = statement;
    const headingOf = (id?: string) => this.headings.of(id)?.text;
    const value = headingOf(target) ?? spelledOut(text, headingOf);
    return roles.length > 0 ? `${value} (${roles.join(', ')})` : value;
  }

  private described(key: string, obstacle: Obstacle): Conflict {
    const { entity: id, cause, other, statement, forcible = false } = obstacle;
    const { element = '' } = statement?.reverted ?? statement?.now ?? {};
    const type = this.headings.entity(id)?.type;
    return {
      key,
      entity: { id, heading: this.headings.of(id)?.text ?? '' },
      cause: CAUSES[cause].replace('OTHER', () => `“${this.headings.of(other)?.text}”`),
      change: obstacle.culprit()?.id,
      statement: statement && {
        label: (type && elementOf(type, element)?.label) ?? element,
        now: this.wording(statement.now),
        reverted: this.wording(statement.reverted),
      },
      forcible,
    };
  }

  /** Refuses the revert while any conflict has no answer. */
  requireSettled(): void {
    const listed = [...this.open].slice(0, MOST_LISTED);
    const conflicts = listed.map(([key, obstacle]) => this.described(key, obstacle));
    if (!conflicts[0]) return;
    const { entity, cause, change } = conflicts[0];
    const later = listed[0]![1].culprit();
    const which = later ? ` by ${later.authors.join(', ')} (“${later.summary}”)` : '';
    const advice = `Choose what should stand, or first revert the later change${which}.`;
    throw new Refusal('conflict', `“${entity.heading}” ${cause}. ${advice}`, {
      change,
      conflicts,
      conflictCount: this.open.size,
    });
  }
}
