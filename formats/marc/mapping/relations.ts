// The other works that a record names: its series, its contents, and works related to it.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import type { Coded } from './codes.ts';
import { firstOf, from, tagged, type Field } from './field.ts';
import { linkedWorksIn } from './links.ts';
import { citesOriginal } from './original-titles.ts';
import { plain } from './punctuation.ts';
import { isGenericMusic } from './title-words.ts';
import { titlePieces, workIn } from './work-names.ts';
import { relationshipNamed } from './work-relationships.ts';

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

  for (const field of tagged(fields, '440 700 710 711 730 800 810 811 830')) {
    const pieces = titlePieces(field);
    const form = pieces.find(({ code, text }) => code === 'k' && /^adaptations?\b/i.test(text));
    const base = { ...field, pieces: field.pieces.filter((piece) => piece !== form) };
    // Many wrote a trumpet concerto in D, so such a title is no work without its composer.
    if (field.tag === '730' && pieces[0] && isGenericMusic(pieces[0].text)) {
      const text = plain(pieces.map((piece) => piece.text).join(' '));
      relations.manifestation.push(from(field, pieces, { element: 'variant-title', text }));
      continue;
    }
    const to = citesOriginal(field) ? undefined : workIn(base, language);
    if (!to) continue;
    const link = (element: string) => from(field, pieces, { element, to });
    const words = firstOf(field, 'i') ?? '';
    // Older records trace a publisher's series as an added entry.
    const serial = field.tag === '710' && /^(?:publications?|series)\W*$/i.test(pieces[0]!.text);
    if (!field.tag.startsWith('7') || serial) {
      relations.manifestation.push(numbered(link('series'), firstOf(field, 'v')));
    } else if (/^(contained in|contenida en)/i.test(words))
      relations.work.push(link('contained-in'));
    // A film cannot hold the novel that it is made from, whatever the indicator says.
    else if (field.ind2 === '2' && !form && !(coded.movingImage && to.key.creator)) {
      relations.contents.push(link('contains'));
    } else {
      const role = relationshipNamed(words);
      // A film that names a book with its author, and says no more, is made from it.
      const filmed = coded.movingImage && to.key.creator && (role ?? 'adaptation') === 'adaptation';
      const named = filmed && !(words && !role) ? 'moving image adaptation' : role;
      relations.work.push(withRole(link('related-work'), named ?? (form && 'adaptation')));
    }
  }

  relations.work.push(...linkedWorksIn(fields, coded));
  return relations;
}
