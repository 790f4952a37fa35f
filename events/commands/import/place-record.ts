// Puts what one record says into the catalog, each statement at its level.
import { targetsOf } from '../../../rules/entity.ts';
import { titleKey, type Description, type ProposedValue } from '../../../rules/proposal.ts';
import type { SourceRecord } from '../../schemas.ts';
import { groupWork, isTranslation } from './grouping.ts';
import type { Linker } from './linker.ts';
import { Placing } from './placing.ts';
import type { Revision } from './revision.ts';

type Placed = Pick<SourceRecord, 'entity' | 'supplied' | 'grouping'>;

/** A title that lists several works, or is the name of another, must not lead to this one. */
function misleads(
  linker: Linker,
  { text = '' }: ProposedValue,
  { evidence }: Description,
): boolean {
  const own = (evidence.named?.work ?? evidence.titled).key;
  const other = linker.lessons({ ...own, title: titleKey(text) });
  const elsewhere = other?.attested && other.work.key.title !== linker.lessons(own)?.work.key.title;
  return text.includes(' ; ') || elsewhere === true;
}

export function placeRecord(linker: Linker, description: Description, revision?: Revision): Placed {
  const { intake } = linker;
  const { evidence, titles } = description;
  const placing = new Placing(linker, revision);
  const { work, reason } = groupWork(linker, evidence);

  const given = evidence.named?.work ?? evidence.titled;
  const lesson = evidence.distinction === undefined ? linker.lessons(given.key) : undefined;
  const language =
    lesson?.language ?? (evidence.translated ? evidence.originalLanguage : evidence.language);
  if (language) placing.sayIfUnsaid(work, { element: 'language', text: language });

  const translated = isTranslation(intake, work, evidence);
  const expression = placing.embody(work, description.expression, translated);
  placing.say(placing.manifestation, description.manifestation);

  const [creator] = targetsOf(intake.entity(work)!, 'principal-creator');
  for (const value of description.work) {
    const principal = value.element === 'principal-creator';
    // The work has its creator from its name, and a record may enter it under someone else.
    if (principal && linker.value('work', value).target !== creator) {
      placing.say(work, [{ ...value, element: 'creator' }]);
    } else if (value.element === 'contents' && lesson?.attested) {
      // What one edition of a well-known work has in it is not the contents of the work.
      placing.note(work, value);
    } else placing.say(work, [value]);
  }

  const misleading = titles.filter((title) => misleads(linker, title, description));
  const leading = titles.filter((title) => !misleading.includes(title));
  placing.entitle(translated ? expression : work, work, leading);
  placing.entitle(placing.manifestation, work, misleading);
  placing.shelve(description.items);

  // A volume that holds other works embodies them too, in its own language and translation.
  const contents = description.contents.map((link) => linker.value('work', link).target!);
  const shared = description.expression.filter(
    ({ element, roles }) =>
      ['language', 'content'].includes(element) || roles?.includes('translator'),
  );
  for (const other of contents.filter((id) => id !== work)) {
    placing.embody(other, shared, isTranslation(intake, other, evidence));
  }
  if (!lesson?.attested && !contents.includes(work)) placing.say(work, description.contents);

  revision?.finish(placing.supplied);
  const { manifestation: entity, supplied } = placing;
  return { entity, supplied, grouping: { reason, keys: intake.takeKeys() } };
}
