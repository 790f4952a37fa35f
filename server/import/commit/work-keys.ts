// Files a record's work under all that a record of a later import could find it by.
import type { Evidence } from '../../../rules/incoming/description.ts';
import { keyText } from '../../../rules/matching/works/profile.ts';
import type { ImportContext } from './context.ts';
import { mark } from './identifiers.ts';
import type { PlannedWork } from './plan.ts';

/** The key of the manifestations that imports have put in a work under one title. */
export const filedKey = (work: string, { titled, subtitle = '' }: Evidence): string =>
  `filed|${work}|${titled.key.title}|${subtitle}`;

export function fileWork(
  { pending, works: { index } }: ImportContext,
  work: string,
  evidence: Evidence,
  { heading, titles }: PlannedWork,
): void {
  const { titled, named, derives, distinction, subtitle } = evidence;
  const own = derives?.from ?? named?.work ?? titled;
  if (distinction !== undefined) index.file('work', own, work, distinction);
  else {
    const isHeading = keyText(own.key) === keyText(heading.key);
    if (isHeading && !named) index.file('work', own, work);
    else if (named) index.fileIfFree(own, work);
    if (subtitle && !named) pending.flag('subtitled', index.file('work', own, work, subtitle));
    if (titled.key.creator && keyText(titled.key) !== keyText(heading.key))
      index.file('title', titled, work);
  }
  if (named) pending.flag('named', work);
  if (evidence.eponymous) index.file('eponymous', titled, work);
  for (const title of titles) index.fileSerial(title, work);
  for (const key of evidence.directed) pending.group(`directed|${key}`, work);
  mark(pending, work, evidence.identifiers);
}
