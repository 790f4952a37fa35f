// A 730 with a generic music title leaves its composer to be inferred from the rest of the record.
// Once that title or the main entry has changed, nobody could infer it, so it is written out.
import type { DataField } from '../../record.ts';
import { marcHeading, spelled } from '../fields/heading.ts';
import { closed, isText } from '../fields/subfields.ts';
import type { RecordBuilder } from '../record-builder.ts';
import type { CatalogStates, Provenance } from './source.ts';

const MAIN_ENTRY = /^1(00|10|11)$/;

/** Call it before a record is revised, and what it returns afterwards. */
export function watchNamelessTitles(
  builder: RecordBuilder,
  provenances: Provenance[],
  { now }: CatalogStates,
): () => void {
  const [main] = builder.tagged(MAIN_ENTRY);
  const watched = provenances.flatMap(({ field: at, is }) => {
    const field = builder.fields[at ?? -1] as DataField | undefined;
    // An 880 would be left with a title where its name should be.
    return field?.tag === '730' && is?.target && builder.partnersOf(field).length === 0
      ? { field, work: is.target, text: field.subfields.join() }
      : [];
  });
  return () => {
    const reentered = builder.tagged(MAIN_ENTRY)[0] !== main;
    for (const { field, work, text } of watched) {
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
