// Which of a disc's performers play in which of its pieces.
import { PERFORMER_ROLES } from '../../../../rules/vocabularies/relators.ts';
import { around, performerStatements, playing } from '../credits.ts';
import { firstOf, tagged, type Field } from '../field.ts';
import { rolesIn } from '../relators.ts';
import { mediaIn, type Traits } from './traits.ts';

export interface Performer {
  field: Field;
  /** Instruments, and “orchestra” for an orchestra or its conductor. */
  parts: string[];
  /** What it does, in the note's words. Two that do the same seldom play in one piece. */
  doing: string | undefined;
  /** The places of the pieces that the note gives it, from 1. Empty if those cannot be told. */
  places: number[] | undefined;
}

const ORCHESTRA = /orchest|orquest|orkest|philharmoni|symphon|sinfoni/i;
const LIMITED = /\(([^()]*\b(?:works?|tracks?|sides?|selections?|discs?|in|on)\b[^()]*)\)/;
const ORCHESTRAL = ['concerto', 'symphony', 'overture'];

function placesIn(statement: string): number[] | undefined {
  const limit = LIMITED.exec(statement)?.[1];
  if (limit === undefined) return undefined;
  return [...(/works?\b/.test(limit) ? limit : '').matchAll(/(\d\d?)\w\w?(?:-(\d\d?))?/g)].flatMap(
    ([, first, last = first]) =>
      Array.from({ length: Number(last) - Number(first) + 1 }, (_, i) => Number(first) + i),
  );
}

export function performersIn(fields: Field[]): Performer[] {
  const statements = performerStatements(fields);
  return tagged(fields, '100 110 700 710').flatMap((field) => {
    if (firstOf(field, 't')) return [];
    const own = statements.flatMap((one) =>
      around(field, one) ? { one, after: around(field, one)![1] } : [],
    );
    const body = field.tag.endsWith('10');
    const orchestra = body && ORCHESTRA.test(field.pieces.map(({ text }) => text).join(' '));
    const performs = rolesIn(field).some(({ term }) => PERFORMER_ROLES.includes(term));
    if (own.length === 0 && !orchestra && !performs) return [];
    const words = body ? [] : own.flatMap(({ after }) => playing(after).words);
    const conducts = words.some((word) => /^conduct/.test(word));
    const limits = own.map(({ one }) => placesIn(one));
    return {
      field,
      parts: [...mediaIn(words), ...(orchestra || conducts ? ['orchestra'] : [])],
      doing: orchestra ? 'orchestra' : words[0],
      places:
        limits.length > 0 && limits.every(Boolean) ? limits.flatMap((one) => one!) : undefined,
    };
  });
}

/** Whether a performer plays in a piece, which has this place on the disc. Undefined if the record does not tell. */
export function playsIn(
  performer: Performer,
  all: Performer[],
  traits: Traits,
  place: number | undefined,
): boolean | undefined {
  const { parts, places, doing } = performer;
  if (places) return places.length > 0 && place ? places.includes(place) : undefined;
  if (all.length === 1) return true;
  const orchestral = traits.forms.some((form) => ORCHESTRAL.includes(form));
  const needed = [...traits.media, ...(orchestral ? ['orchestra'] : [])];
  const known = traits.media.length > 0 || traits.forms.join() === 'symphony';
  const wanted = parts.some((part) => needed.includes(part));
  // Whoever plays the continuo, or accompanies a sonata, is not named in a title.
  const unnamed = parts.some(
    (part) => /^(harpsichord|organ)$/.test(part) || (part === 'piano' && !orchestral),
  );
  if (known && parts.length > 0 && !wanted && !unnamed && traits.forms.length > 0) return false;
  const leads = performer.field.tag.startsWith('1');
  const rivals = !leads && all.some((other) => other !== performer && other.doing === doing);
  if (rivals || all.some((other) => other.places?.length === 0)) return undefined;
  return wanted || (needed.length === 0 && leads) || undefined;
}
