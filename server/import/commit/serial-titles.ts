// The titles that a serial has had, each linked to the one before (Yee 0.14, 4.1.3).
import { targetsOf } from '../../../rules/entity.ts';
import { titleOf } from '../../../rules/incoming/likeness.ts';
import type {
  Description,
  ProposedValue,
  WorkProposal,
} from '../../../rules/incoming/description.ts';
import type { Intake } from './intake.ts';
import type { Placing } from './placing.ts';
import { keyText } from './teaching.ts';

/** The serial title with one of these works' numbers or titles, which is made if there is none. */
function serialTitle(
  intake: Intake,
  expression: string,
  forms: readonly WorkProposal[],
  title: ProposedValue,
): string {
  const names = [
    ...forms.flatMap(({ numbers = [] }) => numbers),
    ...forms.map(({ key }) => keyText(key)),
  ];
  const keyOf = (name: string) => (one: string) => `serial-title|${one}|${name}`;
  const id =
    names.flatMap((name) => intake.groupedWith(expression, keyOf(name)))[0] ??
    intake.keep(
      intake.sketch('serial-title', [{ element: 'expression', target: expression }, title]),
    );
  for (const name of names) intake.group(keyOf(name)(expression), id);
  return id;
}

function follows(intake: Intake, later: string | undefined, earlier: string): boolean {
  for (let id = later; id !== undefined; id = targetsOf(intake.entity(id)!, 'continues')[0]) {
    if (id === earlier) return true;
  }
  return false;
}

/** Gives the serial title that the record's manifestation embodies. */
export function placeSerialTitle(
  intake: Intake,
  placing: Placing,
  expression: string,
  { evidence, manifestation }: Description,
): string {
  const { own, links } = evidence.serial!;
  const transcribed = (element: string) => manifestation.find((one) => one.element === element);
  const { field, subfields, ...title } = transcribed('title') ?? titleOf(own);
  const formats = links.filter(({ relation }) => relation === 'format').map(({ work }) => work);
  const id = serialTitle(intake, expression, [own, ...formats], title);
  const date = transcribed('date')?.text;
  if (date) placing.sayIfUnsaid(id, { element: 'date', text: date });
  for (const link of links.filter(({ relation }) => relation !== 'format')) {
    // An ISSN is often kept through a change of title.
    const numbers = link.work.numbers?.filter((number) => !own.numbers?.includes(number));
    const other = serialTitle(intake, expression, [{ ...link.work, numbers }], titleOf(link.work));
    const [later, earlier] = link.relation === 'earlier' ? [id, other] : [other, id];
    // A serial may go back to a title that it had before.
    if (follows(intake, earlier, later)) continue;
    placing.link(later, { element: 'continues', target: earlier }, link.field);
  }
  return id;
}
