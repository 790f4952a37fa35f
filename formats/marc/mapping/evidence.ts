// What one record says about which work it belongs to.
import { yearOf } from '../../../rules/dates.ts';
import { normalize } from '../../../rules/normalize.ts';
import type { Evidence, Proposal, WorkProposal } from '../../../rules/proposal.ts';
import type { Coded } from './codes.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { nameIn, nameKey } from './names.ts';
import { plain, unpunctuated } from './punctuation.ts';
import { isAboutTheForm, isCollective, ORIGINAL_TITLE } from './title-words.ts';
import { titlePieces, titleProper, workIn, workNamed } from './work-names.ts';

export const citesOriginal = (field: Field): boolean =>
  ORIGINAL_TITLE.test(firstOf(field, 'i') ?? '');

/** "Agatha Christie's Curtain", entered under Christie, is "Curtain". */
function withoutPossessive(title: string, creator: Proposal | undefined): string {
  const [surname] =
    creator?.values.find(({ element }) => element === 'name')?.text?.split(',') ?? [];
  const [, owner, rest = ''] = /^(.{3,40}?)['’]s (.+)$/.exec(title) ?? [];
  const owned = surname && owner?.endsWith(surname) && /^\p{Lu}/u.test(rest) && !isCollective(rest);
  return owned ? rest : title;
}

function originalInNote(note: string): string | undefined {
  const introduction = ORIGINAL_TITLE.exec(note)?.[0];
  const rest = note.slice(introduction?.length).replace(/^ ?: ?/, '');
  // An imprint or another sentence may follow the title.
  const [title] = rest.split(/(?<=\p{L}{4}|\d)\. |\. - | -- /u);
  return introduction && title?.replace(/^["“«](.*?)["”»]\.?$/, '$1');
}

function namedWork(
  fields: Field[],
  creator: Proposal | undefined,
  coded: Coded,
): Evidence['named'] {
  const language = coded.originalLanguage?.tag ?? coded.languages[0]?.tag;
  const [uniform] = tagged(fields, '240 130');
  const pieces = uniform ? titlePieces(uniform) : [];
  const specific = pieces.some(({ code }) => 'dnpr'.includes(code));
  const collective =
    !specific && pieces.some(({ code, text }) => code !== 'm' && isCollective(text));
  if (uniform && !collective) {
    const skip = uniform.tag === '240' ? uniform.ind2 : uniform.ind1;
    const work = workNamed(uniform.tag === '240' ? creator : undefined, pieces, { skip, language });
    if (work) return { work, where: 'uniform title' };
  }
  if (coded.movingImage) return undefined;

  const titled = (text: string | undefined): WorkProposal | undefined =>
    workNamed(creator, text ? [{ code: 'a', text: titleProper(text) }] : [], { language }, false);
  const sources = [
    tagged(fields, '700 710 711 730')
      .filter(citesOriginal)
      .map((field) => workIn(field, language)),
    tagged(fields, '246')
      .filter(citesOriginal)
      .map((field) => titled(firstOf(field, 'a'))),
    tagged(fields, '765').map((field) => titled(firstOf(field, 's') ?? firstOf(field, 't'))),
    tagged(fields, '500 546').map((field) => titled(originalInNote(firstOf(field, 'a') ?? ''))),
  ].map((works) => works.filter((work) => work !== undefined));
  // Several originals make a collection, which is none of them.
  const [work, another] = sources.find((works) => works.length > 0) ?? [];
  if (!work || another || isCollective(work.key.title)) return undefined;
  return { work, where: 'original title' };
}

/** What else must agree when a title cannot identify a work by itself. */
function distinctionOf(fields: Field[], title: string, creator: boolean, coded: Coded) {
  const [imprint] = tagged(fields, '260 264');
  const publisher = normalize(firstOf(imprint, 'b') ?? '');
  const [added] = tagged(fields, '700 710 711').flatMap((field) => nameIn(field) ?? []);
  const subtitle = normalize(firstOf(tagged(fields, '245')[0], 'b') ?? '');
  const year = String(coded.year ?? yearOf(firstOf(imprint, 'c')));
  if (coded.movingImage) return ['moving image', subtitle, added ? nameKey(added) : year];
  if (isCollective(title)) return [subtitle, publisher, year];
  // The rules for serials already make each one's title unique.
  if (creator || coded.serial) return undefined;
  return added ? [subtitle, nameKey(added)] : [subtitle, publisher, year];
}

export function evidenceIn(fields: Field[], coded: Coded): Evidence {
  const [main] = tagged(fields, '100 110 111');
  // A film is the work of many, and is entered under its title (Yee 1.1.1).
  const creator = main && !coded.movingImage ? nameIn(main) : undefined;
  const [statement] = tagged(fields, '245');
  const transcribed = plain(firstOf(statement, 'a') ?? firstOf(statement, 'kpb') ?? '');
  const proper = withoutPossessive(titleProper(transcribed), creator);
  const parts = statement && firstOf(statement, 'a') ? piecesOf(statement, 'np') : [];
  const skip = transcribed.startsWith(proper) ? statement?.ind2 : undefined;
  const reading = { skip, language: coded.languages[0]?.tag };
  const named = namedWork(fields, creator, coded);
  const pieces = [{ code: 'a', text: proper || '[Untitled]' }, ...parts];
  const titled = workNamed(creator, pieces, reading, false)!;

  const subtitle = firstOf(statement, 'b') ?? '';
  const parallel = piecesOf(statement ?? { pieces: [] }, 'ahnp').some((p) => p.text.endsWith('='));
  const [imprint] = tagged(fields, '260 264');
  const year = (coded.year ?? yearOf(firstOf(imprint, 'c')))?.toString();
  const publisher = unpunctuated(firstOf(imprint, 'b') ?? '').replace(/[[\]()]/g, '');
  const form = coded.movingImage ? 'Motion picture' : undefined;
  const qualifiers = [[form], [form, year], [publisher], [publisher, year]];
  const weak = named ? undefined : distinctionOf(fields, titled.key.title, !!creator, coded);
  return {
    titled,
    named,
    distinction: proper ? weak?.join('|') : `untitled|${coded.digest}`,
    subtitle: (!parallel && !isAboutTheForm(subtitle) && normalize(subtitle)) || undefined,
    language: coded.languages[0]?.name,
    originalLanguage: coded.originalLanguage?.name,
    translated:
      coded.translated ||
      (named?.where === 'original title' && tagged(fields, '500').every(isNotRetitling)) ||
      firstOf(tagged(fields, '240 130')[0], 'l') !== undefined,
    qualifiers: [...new Set(qualifiers.map((one) => one.filter(Boolean).join(' : ')))].filter(
      Boolean,
    ),
  };
}

const isNotRetitling = (note: Field): boolean =>
  !/^originally published (as|under)/i.test(firstOf(note, 'a') ?? '');
