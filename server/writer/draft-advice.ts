// Advice on one entity of a draft. None of it stands in the way of publishing.
import type { Edit } from '../../events/commands/edit.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import { wrongNumbersIn } from '../../rules/advice/check-digits.ts';
import { correctedAlike } from '../../rules/advice/same-error.ts';
import { contradictedBy, sharedByAll } from '../../rules/advice/degression.ts';
import { titleChange } from '../../rules/advice/title-change.ts';
import { elementOf, parentsOf } from '../../rules/elements/index.ts';
import { targetsOf, textOf, textsOf, typeLabel } from '../../rules/entity.ts';
import type { Entity, Statement } from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { spelledOut } from '../../rules/statements/mentions.ts';
import type { Correction, Move } from './answers.ts';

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

/** The work whose heading has the error that an edit takes out of a title below it. */
export function correctionsAbove(reader: Reader, { base, edited }: Edit): Correction[] {
  const [work] = ancestorsOf(edited, reader.entity);
  const [before, after, heading] = [base, edited, work].map((one) => one && textOf(one, 'title'));
  const title = before && after && heading && correctedAlike(before, after, heading);
  return work && title ? [{ entity: work.id, heading: reader.of(work.id)!.text, title }] : [];
}
