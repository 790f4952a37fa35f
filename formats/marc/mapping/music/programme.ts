// The pieces on a disc or in a score: whose each is, which one the record is of, and who plays in it.
import type { Coded } from '../codes.ts';
import { around, performerStatements } from '../credits.ts';
import { firstOf, piecesOf, tagged, type Field, type Piece } from '../field.ts';
import { namePieces } from '../names.ts';
import { rolesIn } from '../relators.ts';
import { isCollective, isGenericMusic } from '../title-words.ts';
import { titlePieces } from '../work-names.ts';
import { hasCompanions, listedPiecesIn, type ListedPiece } from './listed-pieces.ts';
import { performersIn, playsIn } from './performers.ts';
import { likeness, traitsOf, type Traits } from './traits.ts';
import { tidied } from './uniform-titles.ts';

export interface Programme {
  /** The record's fields, with each 730 that names a piece written out as the entry that it stands for. */
  fields: Field[];
  composers: Field[];
  /** By the place of each piece's field, those of the names that play in it. */
  pieces: { field: number; performers: number[] }[];
  /** Whether the record is of one piece, and the others only came with it. */
  coupled: boolean;
  /** The performers who are not in that piece. */
  absent: Field[];
}

interface Entry {
  field: Field;
  title: Piece[];
  traits: Traits;
  /** The listed pieces that it is likeliest to be. */
  listed: ListedPiece[];
}

/** A longer programme is not matched, since every entry is compared with every piece. */
const MOST_COMPARED = 10_000;

/** Words before a name in a credit that show it not to be the composer's. */
const NOT_COMPOSED =
  / (?:of|for|arr\w*|ed|edited|transcribed|orch\w*|words|texts?|lyrics|poems?|cadenzas?) /;

function entriesIn(fields: Field[], listed: ListedPiece[]): Entry[] {
  const entries = tagged(fields, '240 700 730').flatMap((field) => {
    const title = firstOf(field, 'i') && field.ind2 !== '2' ? [] : titlePieces(field);
    const traits = title[0] && traitsOf(title.map(({ text }) => text).join(' '));
    return traits ? { field, title, traits } : [];
  });
  const compared = entries.length * listed.length > MOST_COMPARED ? [] : listed;
  const scores = entries.map(({ traits }) =>
    compared.map((piece) => likeness(traits, piece.traits)),
  );
  return entries.map((entry, i) => {
    // A piece is that of the entry that is most like it, unless it stands for several.
    const own = scores[i]!.map((score, j) =>
      compared[j]!.traits.several || scores.every((other) => other[j]! <= score) ? score : 0,
    );
    const best = Math.max(1, ...own);
    return { ...entry, listed: compared.filter((_piece, j) => own[j] === best) };
  });
}

const isSelection = ({ title }: Entry): boolean =>
  title.every(({ code }) => !'nprm'.includes(code)) &&
  (isCollective(title[0]!.text) || /^(?:jazz|blues|(?:\w+ )+music\b.*)\W*$/i.test(title[0]!.text));

/** A 730 may also name a film or a show that the music is from. */
const isPiece = ({ field, title, traits, listed }: Entry): boolean =>
  field.ind2 === '2' ||
  (!/\((?:motion|television|radio)/i.test(title[0]!.text) &&
    (listed.length + traits.forms.length + traits.media.length > 0 ||
      title.some(({ code }) => 'mnr'.includes(code)) ||
      isGenericMusic(title[0]!.text)));

const under = (composer: Field, { field, title }: Entry): Field => ({
  ...field,
  tag: '700',
  ind1: composer.ind1,
  ind2: '2',
  vernacular: undefined,
  pieces: [
    ...namePieces(composer),
    ...tidied(title).map((one, i) => (i ? one : { ...one, code: 't' })),
    ...piecesOf(field, 'o'),
  ],
});

export function programmeIn(given: Field[], { type, own: exported }: Coded): Programme | undefined {
  if (!'cdj'.includes(type)) return undefined;
  const listed = listedPiecesIn(given);
  const entries = entriesIn(given, listed);
  const [main] = tagged(given, '100');
  const names = tagged(given, '100 700').filter((field) => !firstOf(field, 't'));
  const statements = [...performerStatements(given), firstOf(tagged(given, '245')[0], 'c') ?? ''];
  const isAccounted = (name: Field): boolean =>
    rolesIn(name).length > 0
      ? rolesIn(name).every(({ term }) => term !== 'composer')
      : statements.some((one) => around(name, one));
  const credited = (credit: string): Field[] =>
    names.filter((name) => !NOT_COMPOSED.test(around(name, credit)?.[0] ?? ' of '));
  const classical =
    entries.some(({ field }) => field.tag === '240') ||
    listed[0]!.traits.forms.length > 0 ||
    (entries.some(({ field, traits }) => field.tag === '730' && traits.forms.length > 0) &&
      !performerStatements(given).some((one) => main && around(main, one)));
  // The name at the head of an album is often a performer's.
  const roles = main ? rolesIn(main) : [];
  const composes =
    roles.some(({ term }) => term === 'composer') ||
    ((type !== 'j' || classical) && roles.every(({ level }) => level !== 'expression'));
  const head = composes ? main : undefined;
  const alone =
    listed.every(({ credit }) => !credit) &&
    names.every((name) => name === main || isAccounted(name));
  const composerOf = (entry: Entry): Field | undefined => {
    const found = entry.listed.map(({ credit }) =>
      credit ? credited(credit) : head ? [head] : [],
    );
    const [only, another] = new Set(found.flat());
    if (found.length > 0)
      return found.every(({ length }) => length === 1) && !another ? only : undefined;
    return alone ? head : undefined;
  };

  const titled = listed.filter((piece) => piece.titled);
  const single = titled.length === 1 && !titled[0]!.traits.several;
  const candidates = entries.filter((entry) => entry.listed.includes(titled[0]!));
  const uniform = entries.find(({ field }) => field.tag === '240');
  let principal =
    uniform && !isSelection(uniform) && piecesOf(uniform.field, 'k').length === 0
      ? uniform
      : undefined;
  const [fields, composers] = [[...given], new Set<Field>()];
  const pieces = entries.filter(({ field }) => field.tag === '700' && field.ind2 === '2');
  for (const entry of entries.filter(({ field }) => field.tag === '730' && !exported)) {
    const at = fields.indexOf(entry.field);
    const composer = isPiece(entry) && !isSelection(entry) ? composerOf(entry) : undefined;
    if (!composer) {
      if (isSelection(entry))
        fields[at] = {
          ...entry.field,
          tag: '740',
          pieces: entry.title.map((one) => ({ ...one, code: 'a' })),
        };
      continue;
    }
    composers.add(composer);
    pieces.push(entry);
    fields[at] = under(composer, entry);
    if (uniform || !single || composer !== main || candidates.length > 1 || candidates[0] !== entry)
      continue;
    principal = entry;
    fields.push({
      ...entry.field,
      tag: '240',
      ind2: entry.field.ind1,
      pieces: [...tidied(entry.title), ...piecesOf(entry.field, 'o')],
    });
  }
  for (const { field, title } of entries.filter((entry) => entry.field.tag !== '730')) {
    const name = field.pieces.slice(0, field.pieces.indexOf(title[0]!));
    const rest = field.pieces.filter((one) => !name.includes(one) && !title.includes(one));
    fields[fields.indexOf(field)] = { ...field, pieces: [...name, ...tidied(title), ...rest] };
  }
  for (const { credit } of listed)
    for (const name of credit ? credited(credit) : []) if (!isAccounted(name)) composers.add(name);
  if (head) composers.add(head);

  const performers = type === 'j' ? performersIn(given) : [];
  const own = principal?.traits ?? titled[0]!.traits;
  const noted = listed.filter((piece) => !piece.titled);
  const order = tagged(given, '505').length > 0 && !hasCompanions(given) ? noted : listed;
  const placeOf = (entry: Entry): number | undefined => {
    const [only, another] = entry.listed.filter((piece) => order.includes(piece));
    return only && !another && !only.traits.several ? order.indexOf(only) + 1 : undefined;
  };
  const shared =
    noted.some(({ traits }) => likeness(own, traits) > 0) &&
    [...composers].some((name) => name !== main);
  const coupled =
    hasCompanions(given) ||
    (single && (principal ? pieces.some((entry) => entry !== principal) : !!head && shared));
  const isOfOthers = (subject: Field): boolean => {
    const { forms, media } = traitsOf(firstOf(subject, 'a') ?? '');
    const differ = (a: string[], b: string[]): boolean =>
      a.length > 0 && !a.some((term) => b.includes(term));
    return differ(forms, own.forms) || differ(media, own.media.length > 0 ? own.media : media);
  };
  // The forms of the other pieces are genres of the disc, and not of this one.
  for (const subject of coupled && single ? tagged(given, '650 655').filter(isOfOthers) : [])
    fields[fields.indexOf(subject)] = { ...subject, ofVolume: true };
  return {
    fields,
    composers: [...composers],
    pieces: pieces.map((entry) => ({
      field: entry.field.index,
      performers: performers
        .filter((one) => playsIn(one, performers, entry.traits, placeOf(entry)))
        .map(({ field }) => field.index),
    })),
    coupled,
    absent: performers
      .filter(
        (one) =>
          coupled &&
          single &&
          playsIn(one, performers, own, (principal && placeOf(principal)) ?? 1) === false,
      )
      .map(({ field }) => field),
  };
}
