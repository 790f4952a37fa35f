// The titles that a serial has had, each linked to the one before (Yee 0.14, 4.1.3).
import { targetsOf } from '../../../rules/entity.ts';
import { titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import type {
  Description,
  IncomingValue,
  IncomingWork,
} from '../../../rules/incoming/description.ts';
import type { PendingImport } from './pending-import.ts';
import type { ManifestationWriter } from './manifestation-writer.ts';
import { keyText } from '../../../rules/matching/works/profile.ts';

/** The serial title with one of these works' numbers or titles, which is made if there is none. */
function serialTitle(
  pending: PendingImport,
  expression: string,
  forms: readonly IncomingWork[],
  title: IncomingValue,
): string {
  const names = [
    ...forms.flatMap(({ numbers = [] }) => numbers),
    ...forms.map(({ key }) => keyText(key)),
  ];
  const keyOf = (name: string) => (one: string) => `serial-title|${one}|${name}`;
  const id =
    names.flatMap((name) => pending.groupedWith(expression, keyOf(name)))[0] ??
    pending.keep(
      pending.sketch('serial-title', [{ element: 'expression', target: expression }, title]),
    );
  for (const name of names) pending.group(keyOf(name)(expression), id);
  return id;
}

function follows(pending: PendingImport, later: string | undefined, earlier: string): boolean {
  for (let id = later; id !== undefined; id = targetsOf(pending.entity(id)!, 'continues')[0]) {
    if (id === earlier) return true;
  }
  return false;
}

/** Gives the serial title that the record's manifestation embodies. */
export function placeSerialTitle(
  pending: PendingImport,
  writer: ManifestationWriter,
  expression: string,
  { evidence, manifestation, serialTitle: run }: Description,
): string {
  const { own, links } = evidence.serial!;
  const transcribed = (element: string) => manifestation.find((one) => one.element === element);
  const { field, subfields, ...title } = transcribed('title') ?? titleOf(own);
  const formats = links.filter(({ relation }) => relation === 'format').map(({ work }) => work);
  const id = serialTitle(pending, expression, [own, ...formats], title);
  const date = transcribed('date')?.text;
  if (date) writer.sayIfUnsaid(id, { element: 'date', text: date });
  // The first record to give a fact gives it for all the formats of a title.
  const held = pending.entity(id)!.statements;
  const isOpen = ({ element, text, to }: IncomingValue): boolean => {
    const said = held.filter((one) => one.element === element);
    return !!to || said.length === 0 || said.some((one) => one.text === text);
  };
  writer.say(id, run.filter(isOpen));
  for (const link of links.filter(({ relation }) => relation !== 'format')) {
    // An ISSN is often kept through a change of title.
    const numbers = link.work.numbers?.filter((number) => !own.numbers?.includes(number));
    const other = serialTitle(pending, expression, [{ ...link.work, numbers }], titleOf(link.work));
    const [later, earlier] = link.relation === 'earlier' ? [id, other] : [other, id];
    // A serial may go back to a title that it had before.
    if (follows(pending, earlier, later)) continue;
    writer.link(later, { element: 'continues', target: earlier }, link.field);
  }
  return id;
}
