// Libraries often enter a retelling under the original's author and title. It is another work.
import { normalize } from '../../../rules/text/normalize.ts';
import type { IncomingWork } from '../../../rules/incoming/description.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { rolesIn } from './relators.ts';
import { workIn } from './work-names.ts';

const ADAPTED =
  /\b(?:(?:adapted|adaptation|retold|dramati[sz]ed|noveli[sz]ed)(?: \w+){0,5}? by|adapte par|adaptation de|adaptad[ao] por|adaptacion de|adattamento di|nacherzahlt von|gjenfortalt av|dramatisert av) (.+)/;
const ADAPTATION_OF = /adaptation of|dramati[sz]ation of|noveli[sz]ation of|based on/i;

const surnameIn = (field: Field | undefined): string =>
  normalize(firstOf(field, 'a')?.split(',')[0] ?? '');

/** Who adapted the work that a record is entered under, if anyone but its own author did. */
export function adapterIn(fields: Field[], work: IncomingWork): string | undefined {
  const [main] = tagged(fields, '100');
  if (!main || rolesIn(main).some(({ term }) => term === 'adapter')) return undefined;
  const entries = tagged(fields, '700');
  const persons = entries.filter((field) => !firstOf(field, 't'));
  const statements = firstOf(tagged(fields, '245')[0], 'c')?.split(';').map(normalize) ?? [];
  // "Translated and adapted" is still a translation, and "abridged and adapted" an abridgement.
  const [credit] = statements
    .filter((statement) => !/\b(transl|tradu|abridg)/.test(statement))
    .flatMap((statement) => ADAPTED.exec(statement)?.[1] ?? []);
  const credited = (field: Field): boolean => ` ${credit} `.includes(` ${surnameIn(field)} `);
  if (credit && credited(main)) return undefined;
  const adapter = persons.find((field) =>
    credit ? credited(field) : rolesIn(field).some(({ term }) => term === 'adapter'),
  );
  if (adapter || credit) return surnameIn(adapter) || credit!.split(' ').at(-1);
  const adaptsItself = entries.some((field) => {
    const key = ADAPTATION_OF.test(firstOf(field, 'i') ?? '') && workIn(field, undefined)?.key;
    return key && key.creator === work.key.creator && key.title === work.key.title;
  });
  return adaptsItself ? surnameIn(persons[0]) || 'anonymous' : undefined;
}
