// Advice on one entity of a draft. None of it stands in the way of publishing.
import type { Edit } from '../../events/commands/edit.ts';
import { referenceTo, type Reader } from '../../projections/queries/reader.ts';
import { search } from '../../projections/queries/search.ts';
import { wrongNumbersIn } from '../../rules/advice/check-digits.ts';
import { contradictedBy, sharedByAll } from '../../rules/advice/degression.ts';
import { titleChange } from '../../rules/advice/title-change.ts';
import { withoutAnyArticle } from '../../rules/text/articles.ts';
import { elementOf, parentsOf } from '../../rules/elements/index.ts';
import {
  CREATOR_TYPES,
  isOneOf,
  targetsOf,
  textOf,
  textsOf,
  typeLabel,
} from '../../rules/entity.ts';
import type { Entity, Statement } from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { spelledOut } from '../../rules/statements/mentions.ts';
import type { Move } from './answers.ts';
import type { Reference } from '../../projections/answers/entities.ts';

const MOST_DUPLICATES = 4;

/** Entities that a new one, or a newly named one, may be the same as. */
export function duplicatesOf(reader: Reader, { base, edited }: Edit, after: Headings): Reference[] {
  const { id, type } = edited;
  const heading = after.of(id)!;
  const find = (q: string, index: 'headings' | 'keywords'): Reference[] => {
    const types = isOneOf(CREATOR_TYPES, type) ? [...CREATOR_TYPES] : [type];
    return search(reader, { q, index, type: types, limit: MOST_DUPLICATES + 1 }).results;
  };
  const numbers = (entity?: Entity): string[] => (entity ? textsOf(entity, 'isbn', 'barcode') : []);
  const found = numbers(edited)
    .filter((number) => number.length > 4 && !numbers(base).includes(number))
    .flatMap((number) => find(`"${number}"`, 'keywords'));

  const named = !base || reader.of(id)?.key !== heading.key;
  if (named && heading.identity !== undefined) {
    const creator = after.entity(targetsOf(edited, 'principal-creator')[0] ?? '');
    const [surname = ''] = (creator && textOf(creator, 'name')?.split(',')) ?? [];
    const own = textOf(edited, 'title') ?? textOf(edited, 'name') ?? heading.text;
    const owners = reader.owners(heading.identity).map((owner) => reader.required(owner));
    found.push(...owners.map((owner) => referenceTo(owner, reader.headings)));
    found.push(...find(`${surname} ${withoutAnyArticle(own)}`, 'headings'));
  } else if (named && type === 'expression') {
    const work = reader.entity(parentsOf(edited)[0] ?? '');
    const traits = (one: Entity): string =>
      [...textsOf(one, 'language', 'content', 'version'), ...targetsOf(one, 'contributor')]
        .sort()
        .join();
    const twins = work ? reader.below(work).filter((one) => traits(one) === traits(edited)) : [];
    found.push(...twins.map((twin) => referenceTo(twin, reader.headings)));
  }
  const others = new Map(found.filter((one) => one.id !== id).map((one) => [one.id, one]));
  return [...others.values()].slice(0, MOST_DUPLICATES);
}

function titleAdvice({ base, edited }: Edit, after: Headings, serial: boolean): string[] {
  const earlier = base ?? after.entity(targetsOf(edited, 'continues')[0] ?? '');
  const [was, now] = [earlier && textOf(earlier, 'title'), textOf(edited, 'title')];
  if (!serial || !was || !now || was === now) return [];
  const chain = [...ancestorsOf(edited, after.entity), edited];
  const linked = chain.flatMap((one) => targetsOf(one, 'principal-creator', 'creator', 'issuer'));
  const bodies = [
    ...linked.flatMap((id) => after.of(id)?.words ?? []),
    ...textsOf(edited, 'responsibility'),
  ];
  const parallelTitles = textsOf(edited, 'parallel-title');
  const { major, clause, reason } = titleChange(was, now, { bodies, parallelTitles });
  const course = major
    ? 'It calls for a new serial title that continues the earlier one.'
    : 'Revise the earlier title, and note its former wording with its dates.';
  return [
    `The change from “${was}” is ${major ? 'major' : 'minor'} (${clause}): ${reason}. ${course}`,
  ];
}

export function adviceOn(edit: Edit, after: Headings, serial: boolean): string[] {
  return [...wrongNumbersIn(edit.edited), ...titleAdvice(edit, after, serial)];
}

/** The values that could move between an entity and its parent or its children (Yee 0.15). */
export function movesAround(reader: Reader, { edited }: Edit): Move[] {
  const said = (holder: Entity, { element, text, target }: Statement): string => {
    const value = reader.of(target)?.text ?? spelledOut(text ?? '', (id) => reader.of(id)?.text);
    const brief = value.length > 80 ? `${value.slice(0, 79)}…` : value;
    return `${elementOf(holder.type, element)?.label.toLowerCase()} “${brief}”`;
  };
  const parents = parentsOf(edited).flatMap((id) => reader.entity(id) ?? []);
  const ups = [reader.entity(edited.id) ?? [], parents].flat().flatMap((parent) =>
    sharedByAll(parent, reader.below(parent)).map((statement): Move => {
      const what = `${said(parent, statement)} up to the ${typeLabel(parent.type)}`;
      const why = `All ${reader.below(parent).length} descriptions under it say this.`;
      return {
        entity: parent.id,
        direction: 'up',
        statement: statement.id,
        summary: `Move the ${what}`,
        why,
      };
    }),
  );
  const downs = parents.flatMap((parent) => {
    const others = reader.below(parent).filter(({ id }) => id !== edited.id);
    return contradictedBy(edited, parent, others).map((statement): Move => {
      const summary = `Move the ${said(parent, statement)} down from the ${typeLabel(parent.type)}`;
      const why = `This ${typeLabel(edited.type)} says otherwise, so it is true only of the others.`;
      return {
        entity: parent.id,
        direction: 'down',
        statement: statement.id,
        except: edited.id,
        summary,
        why,
      };
    });
  });
  return [...downs, ...ups];
}
