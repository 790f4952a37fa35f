// Puts what one record says into the catalog, each statement at its level.
import { targetsOf } from '../../../rules/entity.ts';
import { titleKey, type Description } from '../../../rules/incoming/description.ts';
import type { Evidence, ProposedValue } from '../../../rules/incoming/description.ts';
import { embodyContents } from './contents.ts';
import { isTranslation } from './expressions.ts';
import { relate, relativesOf } from './kin.ts';
import type { Linker } from './linker.ts';
import { expectCopies } from './place-copies.ts';
import { Placing } from './placing.ts';
import { workFor } from './regrouped.ts';
import type { Revision } from './revision.ts';
import { placeSerialTitle } from './serial-titles.ts';
import type { Placed } from './supplying.ts';
import type { Lesson } from './teaching.ts';

/** A title that lists several works, or is the name of another, must not lead to this one. */
function misleads(
  linker: Linker,
  { text = '' }: ProposedValue,
  { evidence }: Description,
): boolean {
  const own = (evidence.named?.work ?? evidence.titled).key;
  const other = linker.teaching.lesson({ ...own, title: titleKey(text) });
  const elsewhere =
    other?.attested && other.work.key.title !== linker.teaching.lesson(own)?.work.key.title;
  return text.includes(' ; ') || elsewhere === true;
}

function originalLanguage({ teaching }: Linker, evidence: Evidence, lesson: Lesson | undefined) {
  const {
    translated,
    language,
    manifested: [exported],
  } = evidence;
  const inferred = lesson?.language ?? (translated ? evidence.originalLanguage : language);
  if (!exported) return inferred;
  const named = inferred && !translated && exported.expressions[0]?.addition.startsWith(inferred);
  return teaching.exportedWork(exported.id)?.language ?? (named ? undefined : inferred);
}

export function placeRecord(
  linker: Linker,
  description: Description,
  source: string,
  revision?: Revision,
): Placed {
  const { intake } = linker;
  const { evidence, titles } = description;
  linker.recall([...description.work, ...description.expression], revision);
  const placing = new Placing(linker, revision);
  const relatives = relativesOf(intake, description, placing.entity);
  const { work, reason, formerly } = workFor(linker, description, {
    id: placing.entity,
    relatives,
    revision,
  });

  const given = evidence.named?.work ?? evidence.titled;
  const lesson = evidence.distinction === undefined ? linker.works.lesson(given) : undefined;
  if (evidence.eponymous) linker.works.file('eponymous', evidence.titled, work);
  const language = originalLanguage(linker, evidence, lesson);
  if (language && !revision?.levels)
    placing.sayIfUnsaid(work, { element: 'language', text: language });

  const translated = isTranslation(intake, work, evidence);
  const [, chosen, title] = revision?.levels ?? [];
  if (chosen) placing.say(chosen.id, description.expression);
  const known = { exported: evidence.manifested[0]?.expressions[0], formerly };
  const expression = chosen?.id ?? placing.express(work, description.expression, evidence, known);
  const titled = evidence.serial && !chosen;
  if (!revision?.unmoved)
    placing.embody(
      titled
        ? placeSerialTitle(intake, placing, expression, description)
        : (title?.id ?? expression),
    );
  placing.say(placing.entity, description.manifestation);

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
  placing.entitle(placing.entity, work, misleading);
  placing.shelve(description.items, description.numbers);
  if (description.continued) expectCopies(intake, source, description.continued, placing.entity);

  if (!revision?.unmoved) embodyContents(linker, placing, description, { work, lesson });
  relate(intake, placing, relatives, description);
  linker.recall([], undefined);
  return placing.finish(reason);
}
