// Field 758: the work and expression that a record manifests, by their identifiers.
import { titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { Manifested, IncomingWork } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { collocateId, identifiersIn } from './identifiers.ts';
import { nameIn } from './names.ts';
import { workIn, workNamed } from './work-names.ts';

const OF_A_WORK = /work manifested|has ?work|instance ?of|\/P30135$/i;
const OF_AN_EXPRESSION = /expression manifested|\/P30139$/i;

const saying = (fields: Field[], relation: RegExp): Field[] =>
  tagged(fields, '758').filter((field) =>
    piecesOf(field, 'i4').some(({ text }) => relation.test(text)),
  );

export const ownIdsIn = (fields: Field[]): string[] =>
  tagged(fields, '758').flatMap((field) => collocateId(field) ?? []);

/** Other catalogs' identifiers. Of several works, a record does not say which is principal. */
export function workIdentifiersIn(fields: Field[]): string[] {
  return [OF_A_WORK, OF_AN_EXPRESSION].flatMap((relation) => {
    const [only, another] = saying(fields, relation).filter((field) => !collocateId(field));
    return only && !another ? identifiersIn(only) : [];
  });
}

const begins = (heading: string, start: string): boolean =>
  `${normalize(heading)} `.startsWith(`${normalize(start)} `);

/** What follows one part of a heading, however its letters are cased or accented. */
function after(heading: string, start: string): string | undefined {
  const wanted = normalize(start);
  const joint = [...heading.matchAll(/[.?!-] /g)].find(
    ({ index }) => normalize(heading.slice(0, index + 1)) === wanted,
  );
  return joint && heading.slice(joint.index + 2);
}

/** The work with this heading, in parts where the record has it or its creator so. */
function workHeaded(heading: string, fields: Field[], own: IncomingWork[]) {
  const entries = tagged(fields, '100 110 111 700 710 711 730');
  const works = [...own, ...entries.flatMap((field) => workIn(field, undefined) ?? [])];
  const same = works.find((work) => incomingHeading(work) === heading);
  if (same) return { work: same, fidelity: 4 };
  const [creator] = entries
    .flatMap((field) => (field.tag === '730' ? [] : (nameIn(field) ?? [])))
    .map((name) => ({ name, text: incomingHeading(name) }))
    .flatMap(({ name, text }) => {
      const title = after(heading, text);
      return title ? { name, title } : [];
    })
    .sort((a, b) => a.title.length - b.title.length);
  const alike = works.find((work) => normalize(incomingHeading(work)) === normalize(heading));
  const skip = String(alike ? (titleOf(alike).nonfiling?.length ?? '') : '');
  const work = workNamed(creator?.name, [{ code: 'a', text: creator?.title ?? heading }], { skip });
  if (!work) return { work: own[0]!, fidelity: 0 };
  return { work: { ...work, key: alike?.key ?? work.key }, fidelity: creator ? 2 : 1 };
}

/** What Collocate's own export says. `own` are the works that the record would name without it. */
export function manifestedIn(fields: Field[], own: IncomingWork[]): Manifested[] {
  const listed = (relation: RegExp) =>
    saying(fields, relation).flatMap((field) => {
      const id = collocateId(field);
      const provisional = /provisional/i.test(firstOf(field, 'i') ?? '');
      return id ? { id, provisional, heading: firstOf(field, 'a') ?? '', at: field.index } : [];
    });
  const works = listed(OF_A_WORK);
  const expressions = listed(OF_AN_EXPRESSION).map(({ id, heading, at }, i) => {
    // An expression's heading begins with its work's, and its field follows the work's.
    const named = works.filter((work) => work.heading && begins(heading, work.heading));
    const work = named.findLast((one) => one.at < at) ?? named[0] ?? works[i] ?? works[0];
    return { id, addition: after(heading, work?.heading ?? '') ?? '', of: work?.id };
  });
  return works
    .filter(({ id }, i) => works.findIndex((one) => one.id === id) === i)
    .map(({ id, provisional, heading }) => ({
      id,
      provisional,
      ...workHeaded(heading, fields, own),
      expressions: expressions.flatMap(({ of, ...expression }) => (of === id ? expression : [])),
    }));
}
