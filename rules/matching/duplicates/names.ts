// When two names may be one. `compareNames` decides, and this names the reason.
import { statementsOf, textsOf, type Entity, type EntityType } from '../../entity.ts';
import type { Heading } from '../../headings/index.ts';
import { normalize } from '../../text/normalize.ts';
import { FORMER_HEADING } from '../../vocabularies/relators.ts';
import { quoted } from '../comparison.ts';
import { compareNames, nameProfile, type NameProfile } from '../names/compare.ts';
import { datesConflict, isDated, sameLife } from '../names/personal-name.ts';
import { filing, type Facts, type Family, type Filing, type Likeness } from './match.ts';

interface Name extends Facts {
  heading: string;
  /** The form that is compared, if that is not the heading. */
  variant?: string | undefined;
  /** The variant was a heading until a merge, and keeps the pairs that it had. */
  former?: true | undefined;
}

const sameForenames = (a: NameProfile, b: NameProfile): boolean =>
  a.forenames.join() === b.forenames.join();

function reasonFor(a: NameProfile, b: NameProfile): Likeness | undefined {
  const likeness = compareNames(a, b);
  if (likeness === 'respelled') return { reason: sameLife(a, b) ? 'other-form' : 'respelled' };
  if (likeness !== 'compatible') return undefined;
  // Dates are added to a body's name just because another body has had it.
  if (a.body)
    return { reason: 'addition', weight: /\d{4}/.test(a.additions + b.additions) ? 12 : undefined };
  const dated = [a, b].filter(isDated).length;
  // A lone surname or forename is shared by too many.
  const lone = a.forenames.length === 0 || b.forenames.length === 0;
  if (lone && dated < 2 && a.additions !== b.additions) return undefined;
  if (!sameForenames(a, b)) return { reason: dated === 2 ? 'fuller-dated' : 'fuller' };
  return { reason: (['addition', 'no-dates', 'dates-agree'] as const)[dated]! };
}

export const NAMES: Family<Name> = {
  name: 'name',
  compare(a, b, type) {
    const [ownA, ownB] = [nameProfile(type, a.heading), nameProfile(type, b.heading)];
    const holder = [a, b].find(({ variant }) => variant);
    if (!holder) {
      const found = reasonFor(ownA, ownB);
      const favours = isDated(ownA) === isDated(ownB) ? undefined : (isDated(ownA) ? a : b).id;
      return found && { ...found, favours };
    }
    const former = a.former ?? b.former;
    if (datesConflict(ownA, ownB) || (a.variant && b.variant && !former)) return undefined;
    const [one, other] = [a, b].map((name) => nameProfile(type, name.variant ?? name.heading));
    const found = reasonFor(one!, other!);
    const detail = quoted(holder.variant!);
    if (found && one!.surname === other!.surname && sameForenames(one!, other!)) {
      return { reason: 'variant-name', detail, favours: holder.id };
    }
    // Once "Ames, J." is known to be Jo, it is no longer a match for Jim.
    const ruledOut = !former || compareNames(ownA, ownB) === 'conflicting';
    return found && !ruledOut ? { reason: 'former-name', detail, favours: holder.id } : undefined;
  },
};

/** A slip or an ending seldom changes the opening of a surname. */
export const openingOf = ({ surname, body }: NameProfile): string =>
  body ? surname : surname.replaceAll(' ', '').slice(0, 4);

function keysOf(name: NameProfile, variantOnly: boolean): (string | number)[][] {
  const { surname, forenames, born } = name;
  const first = [openingOf(name), forenames[0] ?? ''];
  if (variantOnly || name.body) return [first];
  const lastNames = [surname, ...forenames.slice(1).slice(-1)].filter(({ length }) => length > 1);
  return [
    first,
    [openingOf(name), forenames.map((one) => one[0]).join('')],
    ...(born ? lastNames.map((one) => [one, born]) : []),
  ];
}

export function nameFilings(entity: Entity, { text: heading, variants }: Heading): Filing[] {
  const { id, type } = entity;
  const formerly = statementsOf(entity, 'variant-name')
    .filter(({ roles }) => roles?.includes(FORMER_HEADING))
    .map(({ text }) => text);
  // One meeting of a series is not the series.
  const meeting = nameProfile(type, heading).body ? textsOf(entity, 'number', 'dates') : [];
  return [undefined, ...variants.map(({ text }) => text)].flatMap((variant) => {
    const name = nameProfile(type, variant ?? heading);
    const former = (variant && formerly.includes(variant)) || undefined;
    const { surname, forenames, born = '', additions } = name;
    const order = [+!!variant, surname, forenames.join(' '), born, additions].join('!');
    return keysOf(name, !!variant && !former).map((parts) =>
      filing(NAMES, type, [...parts, ...meeting.map(normalize)], {
        id,
        order,
        heading,
        variant,
        former,
      }),
    );
  });
}

/** Names that each have a work of one title. `order` is the name's heading. */
export const CREATORS: Family<Facts & { text: string }> = {
  name: 'creator',
  compare(a, b, type: EntityType) {
    const [one, other, detail] = [
      nameProfile(type, a.order),
      nameProfile(type, b.order),
      quoted(a.text),
    ];
    if (sameLife(one, other)) return { reason: 'same-life', detail };
    const likeness = compareNames(one, other);
    if (likeness === 'mistyped') return { reason: 'mistyped-name', detail };
    return mayBeOne(one, other) ? { reason: 'shared-title', detail } : undefined;
  },
};

export const mayBeOne = (a: NameProfile, b: NameProfile): boolean =>
  !['unlike', 'conflicting'].includes(compareNames(a, b));
