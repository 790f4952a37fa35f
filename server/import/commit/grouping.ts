// Which work a record belongs to. A false merge is worse than a miss.
import { statementsOf, type Value } from '../../../rules/entity.ts';
import { alike, titleOf } from '../../../rules/incoming/likeness.ts';
import type { Description, Evidence, WorkProposal } from '../../../rules/incoming/description.ts';
import { mark } from './identifiers.ts';
import type { Intake } from './intake.ts';
import { workOfKin, type Relative } from './kin.ts';
import type { Linker } from './linker.ts';
import { exportedWork } from './manifested.ts';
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
function sameFilm(intake: Intake, { directed, named }: Evidence): Grouped | undefined {
  const year = yearIn(named?.work.values ?? []);
  const films = new Set(directed.flatMap((key) => intake.grouped(`directed|${key}`)));
  const [only, another] = [...films].filter(
    (id) => !year || (yearIn(statementsOf(intake.entity(id)!, 'qualifier')) ?? year) === year,
  );
  return another ? undefined : by('title and director', only);
}

/** The work that was made for another record's link to this one. */
function cited({ intake, works }: Linker, { numbers, evidence }: Description): Grouped | undefined {
  const id = works.serialNumbered(numbers);
  const same = id && alike(intake.ownFormOf(id), titleOf(evidence.titled).text);
  return same && !evidence.adapts ? by('its number, in another record’s link', id) : undefined;
}

/** A work that is known only under a key of its own, so that no likeness of heading joins it. */
function apart(
  linker: Linker,
  proposal: WorkProposal,
  evidence: Evidence & { distinction: string },
  [reason, lastResort]: [string, LastResort],
): Grouped {
  const { intake, works } = linker;
  const { qualifiers, alwaysQualified, distinction } = evidence;
  const found = by(reason, works.under('work', proposal, distinction)[0]) ?? lastResort();
  const work = found?.work ?? linker.create(works.sketch(proposal), qualifiers, alwaysQualified);
  if (!found || intake.isFlagged('apart', work)) intake.flag('apart', work);
  works.file('work', proposal, work, distinction);
  return found ?? { work, reason };
}

function existing(linker: Linker, proposal: WorkProposal, evidence: Evidence): string | undefined {
  const { intake, works } = linker;
  const [known] = works.under('work', proposal);
  if (known) return known;
  const [taught, another] = evidence.named ? [] : works.under('title', proposal);
  if (taught && !another) return taught;
  const bearer = linker.bearer(works.sketch(proposal))?.id;
  return bearer && !intake.isFlagged('apart', bearer) ? bearer : undefined;
}

function byTitle(
  linker: Linker,
  evidence: Evidence,
  settled: Grouped | undefined,
  lastResort: LastResort,
): Grouped {
  const { intake, works } = linker;
  const { titled, named, subtitle } = evidence;
  const given = named?.work ?? titled;
  const lesson = works.lesson(given);
  const proposal = lesson?.work ?? given;
  const retitled = titled.key.title !== proposal.key.title;
  const own = titled.key.creator ? 'creator and title' : 'title';
  const reason = named?.where ?? (retitled ? 'another record with the same title' : own);
  const sure =
    settled ??
    by(
      'an authority record for the work',
      works.authorized(given) ??
        (given.key.title === proposal.key.title ? undefined : works.authorized(proposal)),
    );
  const found = sure ?? by(reason, existing(linker, proposal, evidence)) ?? lastResort();

  // One title with two subtitles is two works, unless some record has named the work outright.
  const attested = lesson?.attested || (found && intake.isFlagged('named', found.work));
  const telling = attested ? undefined : subtitle;
  if (!sure && found && telling && intake.isFlagged('subtitled', found.work)) {
    if (!works.under('work', proposal, telling).includes(found.work)) {
      const qualifiers = [evidence.subtitleQualifier ?? [], evidence.qualifiers].flat();
      const split = { ...evidence, qualifiers, distinction: telling };
      return apart(linker, proposal, split, ['title and subtitle', lastResort]);
    }
  }

  const work = found?.work ?? linker.create(works.sketch(proposal), evidence.qualifiers);
  works.fileIfFree(proposal, work);
  if (telling) intake.flag('subtitled', works.file('work', proposal, work, telling));
  if (named) intake.flag('named', work);
  if (named && titled.key.creator && keyText(titled.key) !== keyText(proposal.key)) {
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
function fileExported({ intake, works, teaching }: Linker, evidence: Evidence, work: string): void {
  const { titled, named, adapts, distinction, subtitle, serial } = evidence;
  const apart = intake.isFlagged('apart', work);
  const suffix = distinction ?? (apart ? subtitle : undefined);
  if (suffix !== undefined || !apart)
    works.fileIfFree(adapts ?? named?.work ?? titled, work, suffix);
  if (named) intake.flag('named', work);
  for (const title of serial ? teaching.titlesOf(serial.own) : []) works.fileSerial(title, work);
}

function decide(linker: Linker, description: Description, relatives: readonly Relative[]): Grouped {
  const { intake, works } = linker;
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
    sameFilm(intake, evidence) ??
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
  const { intake } = linker;
  const { identifiers, directed } = description.evidence;
  const grouped = decide(linker, description, relatives);
  for (const key of directed) intake.group(`directed|${key}`, grouped.work);
  mark(intake, grouped.work, identifiers);
  return grouped;
}
