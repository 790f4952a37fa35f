// Puts what one record says into the catalog, each statement at its level.
import { targetsOf } from '../../../rules/entity.ts';
import { titleKey, type Description } from '../../../rules/incoming/description.ts';
import type { Evidence, IncomingValue } from '../../../rules/incoming/description.ts';
import { embodyContents } from './contents.ts';
import { isTranslation } from './expressions.ts';
import { relate, relativesOf } from './kin.ts';
import type { Linker } from './linker.ts';
import { expectCopies } from './place-copies.ts';
import { ManifestationWriter } from './manifestation-writer.ts';
import { workFor } from './regrouped.ts';
import type { RecordUpdate } from './record-update.ts';
import { placeSerialTitle } from './serial-titles.ts';
import type { Placed } from './statement-writer.ts';
import type { Lesson } from './teaching.ts';

/** A title that lists several works, or is the name of another, must not lead to this one. */
function misleads(
  linker: Linker,
  { text = '' }: IncomingValue,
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
  update?: RecordUpdate,
): Placed {
  const { pending } = linker;
  const { evidence, titles } = description;
  linker.recall([...description.work, ...description.expression], update);
  const writer = new ManifestationWriter(linker, update);
  const relatives = relativesOf(pending, description, writer.entity);
  const { work, reason, formerly } = workFor(linker, description, {
    id: writer.entity,
    relatives,
    update,
  });

  const given = evidence.named?.work ?? evidence.titled;
  const lesson = evidence.distinction === undefined ? linker.works.lesson(given) : undefined;
  if (evidence.eponymous) linker.works.file('eponymous', evidence.titled, work);
  const language = originalLanguage(linker, evidence, lesson);
  if (language && !update?.levels)
    writer.sayIfUnsaid(work, { element: 'language', text: language });

  const translated = isTranslation(pending, work, evidence);
  const [, chosen, title] = update?.levels ?? [];
  if (chosen) writer.say(chosen.id, description.expression);
  const known = { exported: evidence.manifested[0]?.expressions[0], formerly };
  const expression = chosen?.id ?? writer.express(work, description.expression, evidence, known);
  const titled = evidence.serial && !chosen;
  if (!update?.unmoved)
    writer.embody(
      titled
        ? placeSerialTitle(pending, writer, expression, description)
        : (title?.id ?? expression),
    );
  writer.say(writer.entity, description.manifestation);

  const [creator] = targetsOf(pending.entity(work)!, 'principal-creator');
  for (const value of description.work) {
    const principal = value.element === 'principal-creator';
    // The work has its creator from its name, and a record may enter it under someone else.
    if (principal && linker.value('work', value).target !== creator) {
      writer.say(work, [{ ...value, element: 'creator' }]);
    } else if (value.element === 'contents' && lesson?.attested) {
      // What one edition of a well-known work has in it is not the contents of the work.
      writer.note(work, value);
    } else writer.say(work, [value]);
  }

  const misleading = titles.filter((title) => misleads(linker, title, description));
  const leading = titles.filter((title) => !misleading.includes(title));
  writer.entitle(translated ? expression : work, work, leading);
  writer.entitle(writer.entity, work, misleading);
  writer.shelve(description.items, description.numbers);
  if (description.continued) expectCopies(pending, source, description.continued, writer.entity);

  if (!update?.unmoved) embodyContents(linker, writer, description, { work, lesson });
  relate(pending, writer, relatives, description);
  linker.recall([], undefined);
  return writer.finish(reason);
}
