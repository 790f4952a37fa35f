// Field 758: the work and expression that a record manifests, by their identifiers.
import { normalize } from '../../../rules/normalize.ts';
import type { Manifested, WorkProposal } from '../../../rules/proposal.ts';
import { proposedHeading } from '../../../rules/proposed-heading.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { identifiersIn } from './identifiers.ts';
import { nameIn } from './names.ts';
import { workIn, workNamed } from './work-names.ts';

const OF_A_WORK = /work manifested|has ?work|instance ?of|\/P30135$/i;
const OF_AN_EXPRESSION = /expression manifested|\/P30139$/i;

const saying = (fields: Field[], relation: RegExp): Field[] =>
  tagged(fields, '758').filter((field) =>
    piecesOf(field, 'i4').some(({ text }) => relation.test(text)),
  );

const collocateId = (field: Field): string | undefined =>
  piecesOf(field, '0').flatMap(({ text }) => /^\(Collocate\) ?(\S+)$/i.exec(text)?.[1] ?? [])[0];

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

/** The work with this heading, in parts where the record has it or its creator so. */
function workHeaded(heading: string, fields: Field[], own: WorkProposal[]): WorkProposal {
  const entries = tagged(fields, '100 110 111 700 710 711 730');
  const works = [...own, ...entries.flatMap((field) => workIn(field, undefined) ?? [])];
  const same = works.find((work) => normalize(proposedHeading(work)) === normalize(heading));
  if (same) return same;
  const [creator] = entries
    .flatMap((field) => (field.tag === '730' ? [] : (nameIn(field) ?? [])))
    .map((name) => ({ name, text: proposedHeading(name) }))
    .filter(({ text }) => heading.startsWith(text) && /^\.? /.test(heading.slice(text.length)))
    .sort((a, b) => b.text.length - a.text.length);
  const text = heading.slice(creator?.text.length).replace(/^\.? /, '');
  return workNamed(creator?.name, [{ code: 'a', text }], {}) ?? own[0]!;
}

/** What Collocate's own export says. `own` are the works that the record would name without it. */
export function manifestedIn(fields: Field[], own: WorkProposal[]): Manifested[] {
  const listed = (relation: RegExp) =>
    saying(fields, relation).flatMap((field) => {
      const id = collocateId(field);
      return id ? { id, heading: firstOf(field, 'a') ?? '' } : [];
    });
  const works = listed(OF_A_WORK).map((work) => ({ ...work, expressions: [] as string[] }));
  listed(OF_AN_EXPRESSION).forEach(({ id, heading }, i) => {
    // An expression's heading begins with its work's.
    const [named] = works
      .filter((work) => work.heading && begins(heading, work.heading))
      .sort(
        (a, b) =>
          b.heading.length - a.heading.length || a.expressions.length - b.expressions.length,
      );
    (named ?? works[i] ?? works[0])?.expressions.push(id);
  });
  return works.map(({ heading, ...work }) => ({ ...work, work: workHeaded(heading, fields, own) }));
}
