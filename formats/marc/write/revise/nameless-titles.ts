// A 730 with a generic music title leaves its composer to be inferred from the rest of the record.
// Once that title or the main entry has changed, nobody could infer it, so it is written out.
import { normalize } from '../../../../rules/text/normalize.ts';
import type { DataField } from '../../record.ts';
import { marcHeading, spelled } from '../fields/heading.ts';
import { closed, isText } from '../fields/subfields.ts';
import type { RecordBuilder } from '../record-builder.ts';
import { reviseHeading, versionsOf } from './headings.ts';
import type { CatalogStates, Provenance } from './source.ts';

const MAIN_ENTRY = /^1(00|10|11)$/;

/** Whether a 730 that supplied no link has the title of a work that is under a name. */
function isNamedBy({ subfields }: DataField, id: string, { received }: CatalogStates): boolean {
  const parts = marcHeading(id, received)?.parts ?? [];
  const title = parts.find(({ kind }) => kind === 'title');
  const words = (all: DataField['subfields']): string =>
    normalize(
      all
        .filter(isText)
        .map(([, text]) => text.replace(/["“].*["”]/, ''))
        .join(' '),
    );
  return !!title && parts.length > 1 && words(title.subfields) === words(subfields);
}

/** `known` are the works that the record embodied when it came. Call it before a record is revised, and what it returns afterwards. */
export function watchNamelessTitles(
  builder: RecordBuilder,
  provenances: Provenance[],
  known: string[],
  states: CatalogStates,
): () => void {
  const { now } = states;
  const [main] = builder.tagged(MAIN_ENTRY);
  const watched = builder.tagged(/^730$/).flatMap((field) => {
    const link = provenances.find(({ field: at = -1 }) => builder.fields[at] === field);
    const work = link ? link.is?.target : known.find((id) => isNamedBy(field, id, states));
    // An 880 would be left with a title where its name should be.
    return work && builder.partnersOf(field).length === 0
      ? { field, work, linked: !!link, text: field.subfields.join() }
      : [];
  });
  return () => {
    const reentered = builder.tagged(MAIN_ENTRY)[0] !== main;
    for (const { field, work, linked, text } of watched) {
      const versions = !linked && versionsOf(work, states);
      if (versions) reviseHeading(builder, field, versions, states, 'title');
      if (field.tag !== '730' || (!reentered && field.subfields.join() === text)) continue;
      const heading = marcHeading(work, now);
      const name = spelled(heading?.parts.filter(({ kind }) => kind === 'name') ?? []);
      const title = field.subfields.find((one) => one[0] === 'a' && isText(one));
      if (name.length === 0 || !title || !builder.fields.includes(field)) continue;
      name.at(-1)![1] = closed(name.at(-1)![1], '.');
      title[0] = 't';
      field.subfields.splice(field.subfields.indexOf(title), 0, ...name);
      builder.retag(field, `7${heading!.ending}`, heading!.nameType + field.indicators.charAt(1));
    }
  };
}
