// A preview, as a dry run prints it.
import type { Warning } from '../../projections/answers/batches.ts';
import type { ShownStatement } from '../../projections/answers/entities.ts';
import type { Difference } from '../../projections/answers/history.ts';
import { countedOfType } from '../../rules/displays/work-lines.ts';
import { counted } from '../../rules/text/counted.ts';
import type { ChangePreview } from '../writer/answers.ts';

const MOST_BULK_SAMPLES = 5;

const said = (values: (ShownStatement | undefined)[]): string =>
  values.flatMap((one) => one?.targetHeading ?? one?.text ?? []).join(' : ') || 'nothing';

const becoming = ({ before, after }: Pick<Difference, 'before' | 'after'>): string =>
  `${before ?? 'Nothing'} -> ${after ?? 'nothing'}`;

export const warningLine = ({ entity, title, message }: Warning): string =>
  `Cannot be done: ${entity?.heading ?? title}: ${message}`;

function bulkLines({ bulk, differences }: ChangePreview): string[] {
  const { selected, changed, refused, warnings } = bulk!;
  const samples = differences.filter(({ before, after }) => before && after);
  return [
    `Of ${selected} selected, ${changed} would change, and ${refused} cannot.`,
    ...samples
      .slice(0, MOST_BULK_SAMPLES)
      .flatMap(({ before: heading, statements }) => [
        `  ${heading}`,
        ...statements.map(
          ({ before, after }) =>
            `    ${(after ?? before)!.element}: ${said([before])} -> ${said([after])}`,
        ),
      ]),
    ...warnings.map(warningLine),
  ];
}

export function previewLines(preview: ChangePreview): string[] {
  const { differences, reach, links, samples, clashes, collisions, gains, deletes } = preview;
  const renamed = differences.filter(({ before, after }) => before !== after);
  return [
    ...(preview.bulk ? bulkLines(preview) : renamed.map(becoming)),
    `This changes ${counted(reach, 'other heading')}, and shows in ${counted(links, 'linked description')}.`,
    ...samples.map((one) => `  ${becoming(one)}`),
    ...(reach > samples.length ? [`  and ${reach - samples.length} more`] : []),
    ...clashes.map(
      ({ element, from, into }) => `Clash in ${element}: ${said(from)}, against ${said(into)}`,
    ),
    ...collisions.map(({ heading, outcome }) => `Two works would be ${heading}: ${outcome}`),
    ...gains.map(
      ({ survivor, label, statement, kept }) =>
        `${survivor.heading} ${kept ? 'gains' : 'does not gain'} ${label}: ${said([statement])} (${statement.id})`,
    ),
    ...deletes.map(({ type, count }) => `It deletes ${countedOfType(count, type)}.`),
    ...(preview.withdraws > 0
      ? [`It withdraws ${counted(preview.withdraws, 'imported record')}.`]
      : []),
    'This was a dry run, so nothing was changed.',
  ];
}
