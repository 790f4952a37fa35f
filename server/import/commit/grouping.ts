// Which work a record belongs to. A false merge is worse than a miss.
import { statementsOf, type Value } from '../../../rules/entity.ts';
import { alike, titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import type { Description, Evidence, IncomingWork } from '../../../rules/incoming/description.ts';
import { mark } from './identifiers.ts';
import type { PendingImport } from './pending-import.ts';
import { workOfKin, type Relative } from './kin.ts';
import type { Linker } from './linker.ts';
import { exportedWork } from './exported-ids.ts';
import { keyText } from './teaching.ts';

export interface Grouped {
  work: string;
  /** Continues “It was put with its work by”. */
  reason: string;
}

/** Weaker evidence, which counts only where a new work would otherwise be made. */
type LastResort = () => Grouped | undefined;

const by = (reason: string, work: string | undefined): Grouped | undefined =>
  work === undefined ? undefined : { work, reason };

/** What settles the matter whatever the title: a number, or a link between a serial's titles. */
function outright({ works, teaching }: Linker, evidence: Evidence): Grouped | undefined {
  const { titled, named, identifiers, serial, qualifiers } = evidence;
  const titles = serial ? teaching.titlesOf(serial.own) : [];
  if (titles.length > 1) {
    return by('the links between a serial’s titles and formats', works.serial(titles, qualifiers));
  }
  return (
    by(
      'the identifier of the work',
      works.identified({ ...(named?.work ?? titled), identifiers })?.id,
    ) ??
    by('the links between a serial’s titles and formats', works.serialNumbered(serial?.own.numbers))
  );
}

const yearIn = (values: readonly Value[]): string | undefined =>
  values.flatMap(({ element, text = '', provisional }) =>
    element === 'qualifier' && !provisional ? (/\b\d{4}\b/.exec(text)?.[0] ?? []) : [],
  )[0];

/** The one film with this title and director. A director may remake a film, so years must agree. */
function sameFilm(pending: PendingImport, { directed, named }: Evidence): Grouped | undefined {
  const year = yearIn(named?.work.values ?? []);
  const films = new Set(directed.flatMap((key) => pending.grouped(`directed|${key}`)));
  const [only, another] = [...films].filter(
    (id) => !year || (yearIn(statementsOf(pending.entity(id)!, 'qualifier')) ?? year) === year,
  );
  return another ? undefined : by('title and director', only);
}

/** The work that was made for another record's link to this one. */
function cited(
  { pending, works }: Linker,
  { numbers, evidence }: Description,
): Grouped | undefined {
  const id = works.serialNumbered(numbers);
  const same = id && alike(pending.ownFormOf(id), titleOf(evidence.titled).text);
  return same && !evidence.adapts ? by('its number, in another record’s link', id) : undefined;
}

/** A work that is known only under a key of its own, so that no likeness of heading joins it. */
function apart(
  linker: Linker,
  incoming: IncomingWork,
  evidence: Evidence & { distinction: string },
  [reason, lastResort]: [string, LastResort],
): Grouped {
  const { pending, works } = linker;
  const { qualifiers, alwaysQualified, distinction } = evidence;
  const found = by(reason, works.under('work', incoming, distinction)[0]) ?? lastResort();
  const work = found?.work ?? linker.create(works.sketch(incoming), qualifiers, alwaysQualified);
  if (!found || pending.isFlagged('apart', work)) pending.flag('apart', work);
  works.file('work', incoming, work, distinction);
  return found ?? { work, reason };
}

function existing(linker: Linker, incoming: IncomingWork, evidence: Evidence): string | undefined {
  const { pending, works } = linker;
  const [known] = works.under('work', incoming);
  if (known) return known;
  const [taught, another] = evidence.named ? [] : works.under('title', incoming);
  if (taught && !another) return taught;
  const bearer = linker.bearer(works.sketch(incoming))?.id;
  return bearer && !pending.isFlagged('apart', bearer) ? bearer : undefined;
}

function byTitle(
  linker: Linker,
  evidence: Evidence,
  settled: Grouped | undefined,
  lastResort: LastResort,
): Grouped {
  const { pending, works } = linker;
  const { titled, named, subtitle } = evidence;
  const given = named?.work ?? titled;
  const lesson = works.lesson(given);
  const incoming = lesson?.work ?? given;
  const retitled = titled.key.title !== incoming.key.title;
  const own = titled.key.creator ? 'creator and title' : 'title';
  const reason = named?.where ?? (retitled ? 'another record with the same title' : own);
  const sure =
    settled ??
    by(
      'an authority record for the work',
      works.authorized(given) ??
        (given.key.title === incoming.key.title ? undefined : works.authorized(incoming)),
    );
  const found = sure ?? by(reason, existing(linker, incoming, evidence)) ?? lastResort();

  // One title with two subtitles is two works, unless some record has named the work outright.
  const attested = lesson?.attested || (found && pending.isFlagged('named', found.work));
  const telling = attested ? undefined : subtitle;
  if (!sure && found && telling && pending.isFlagged('subtitled', found.work)) {
    if (!works.under('work', incoming, telling).includes(found.work)) {
      const qualifiers = [evidence.subtitleQualifier ?? [], evidence.qualifiers].flat();
      const split = { ...evidence, qualifiers, distinction: telling };
      return apart(linker, incoming, split, ['title and subtitle', lastResort]);
    }
  }

  const work = found?.work ?? linker.create(works.sketch(incoming), evidence.qualifiers);
  works.fileIfFree(incoming, work);
  if (telling) pending.flag('subtitled', works.file('work', incoming, work, telling));
  if (named) pending.flag('named', work);
  if (named && titled.key.creator && keyText(titled.key) !== keyText(incoming.key)) {
    works.file('title', titled, work);
  }
  return { work, reason: found?.reason ?? reason };
}

function weakReason({ adapts, directed }: Evidence): string {
  if (adapts) return 'title and adapter, as a work apart from the one adapted';
  if (directed.length > 0) return 'title and director';
  return 'a title too weak to stand alone, with the names and dates beside it';
}

/** Lets records with no id find a work that came with one, as they would have where it came from. */
function fileExported(
  { pending, works, teaching }: Linker,
  evidence: Evidence,
  work: string,
): void {
  const { titled, named, adapts, distinction, subtitle, serial } = evidence;
  const apart = pending.isFlagged('apart', work);
  const suffix = distinction ?? (apart ? subtitle : undefined);
  if (suffix !== undefined || !apart)
    works.fileIfFree(adapts ?? named?.work ?? titled, work, suffix);
  if (named) pending.flag('named', work);
  for (const title of serial ? teaching.titlesOf(serial.own) : []) works.fileSerial(title, work);
}

function decide(linker: Linker, description: Description, relatives: readonly Relative[]): Grouped {
  const { pending, works } = linker;
  const { evidence } = description;
  const { titled, distinction, manifested } = evidence;
  if (manifested[0]) {
    const work = exportedWork(linker, manifested[0].id)!;
    fileExported(linker, evidence, work);
    return { work, reason: 'the id that its work had in the catalog that exported it' };
  }
  const settled = outright(linker, evidence);
  const lastResort = () =>
    workOfKin(linker, relatives, description) ??
    sameFilm(pending, evidence) ??
    cited(linker, description);
  if (distinction === undefined) return byTitle(linker, evidence, settled, lastResort);
  if (settled) return { ...settled, work: works.fileIfFree(titled, settled.work, distinction) };
  return apart(linker, evidence.adapts ?? titled, { ...evidence, distinction }, [
    weakReason(evidence),
    lastResort,
  ]);
}

export function groupWork(
  linker: Linker,
  description: Description,
  relatives: readonly Relative[],
): Grouped {
  const { pending } = linker;
  const { identifiers, directed } = description.evidence;
  const grouped = decide(linker, description, relatives);
  for (const key of directed) pending.group(`directed|${key}`, grouped.work);
  mark(pending, grouped.work, identifiers);
  return grouped;
}
