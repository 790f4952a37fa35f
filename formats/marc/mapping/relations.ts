// The other works that a record names: its series, its contents, and works related to it.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import type { Coded } from './codes.ts';
import { firstOf, from, tagged, type Field } from './field.ts';
import { linkedWorksIn } from './links.ts';
import { nameIn } from './names.ts';
import { citesOriginal } from './original-titles.ts';
import { plain } from './punctuation.ts';
import { isGenericMusic } from './title-words.ts';
import { titlePieces, workIn, workNamed } from './work-names.ts';

/** The role that the words of a $i stand for. The first that fits counts. */
const ROLE_BY_WORDS: [RegExp, string][] = [
  [/(motion picture|television|film) adaptation of/i, 'moving image adaptation'],
  [/dramati[sz]ation of/i, 'dramatization'],
  [/noveli[sz]ation of/i, 'novelization'],
  [/parody of/i, 'parody'],
  [/remake of/i, 'remake'],
  [/adaptation of|based on|basad[ao] en|adaptación|novelización|basert på/i, 'adaptation'],
  [/sequel to/i, 'sequel'],
  [/supplement to/i, 'supplement'],
];

export interface Relations {
  work: IncomingValue[];
  manifestation: IncomingValue[];
  contents: IncomingValue[];
}

function withRole(value: IncomingValue, role: string | undefined): IncomingValue {
  return role ? { ...value, roles: [role] } : value;
}

function numbered(value: IncomingValue, number: string | undefined): IncomingValue {
  const designation = plain(number ?? '').slice(0, 200);
  return designation ? { ...value, designation } : value;
}

export function relationsIn(fields: Field[], coded: Coded): Relations {
  const language = coded.languages[0]?.tag;
  const relations: Relations = { work: [], manifestation: [], contents: [] };

  const [main] = tagged(fields, '100 110 111');

  for (const field of tagged(fields, '440 700 710 711 730 800 810 811 830')) {
    const pieces = titlePieces(field);
    const form = pieces.find(({ code, text }) => code === 'k' && /^adaptations?\b/i.test(text));
    const base = { ...field, pieces: field.pieces.filter((piece) => piece !== form) };
    let to = citesOriginal(field) ? undefined : workIn(base, language);
    // Many composers wrote a trumpet concerto in D, so such a title is no work without one.
    if (to && field.tag === '730' && isGenericMusic(pieces[0]!.text)) {
      const composer = main && nameIn(main);
      to = composer && workNamed(composer, titlePieces(base), { language });
      const text = plain(pieces.map((piece) => piece.text).join(' '));
      if (!to)
        relations.manifestation.push(from(field, pieces, { element: 'variant-title', text }));
    }
    if (!to) continue;
    const link = (element: string) => from(field, pieces, { element, to });
    const words = firstOf(field, 'i') ?? '';
    if (!field.tag.startsWith('7')) {
      relations.manifestation.push(numbered(link('series'), firstOf(field, 'v')));
    } else if (/^(contained in|contenida en)/i.test(words))
      relations.work.push(link('contained-in'));
    // A film cannot hold the novel that it is made from, whatever the indicator says.
    else if (field.ind2 === '2' && !form && !(coded.movingImage && to.key.creator)) {
      relations.contents.push(link('contains'));
    } else {
      const role = ROLE_BY_WORDS.find(([pattern]) => pattern.test(words))?.[1];
      // A film that names a book with its author, and says no more, is made from it.
      const filmed = coded.movingImage && to.key.creator && (role ?? 'adaptation') === 'adaptation';
      const named = filmed && !(words && !role) ? 'moving image adaptation' : role;
      relations.work.push(withRole(link('related-work'), named ?? (form && 'adaptation')));
    }
  }

  relations.work.push(...linkedWorksIn(fields, coded));
  return relations;
}
