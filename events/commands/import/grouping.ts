// Which work and which expression a record belongs to. A false merge is worse than a miss.
import { textOf, type Value } from '../../../rules/entity.ts';
import { normalize } from '../../../rules/normalize.ts';
import type { Evidence, WorkProposal } from '../../../rules/proposal.ts';
import type { Intake } from './intake.ts';
import { keyText, type Linker } from './linker.ts';

export interface Grouped {
  work: string;
  reason: string;
}

/** A work that is known only under a key of its own, so that no likeness of heading joins it. */
function apart(linker: Linker, key: string, proposal: WorkProposal, evidence: Evidence): string {
  const { intake } = linker;
  const { qualifiers, alwaysQualified } = evidence;
  const [known] = intake.grouped(key);
  const work = known ?? linker.create(linker.sketchWork(proposal), qualifiers, alwaysQualified);
  intake.group(`apart|${work}`, work);
  return intake.group(key, work);
}

function existing(linker: Linker, proposal: WorkProposal, evidence: Evidence): string | undefined {
  const { intake } = linker;
  const [known] = intake.grouped(`work|${keyText(proposal.key)}`);
  if (known) return known;
  const [taught, another] = evidence.named ? [] : intake.grouped(`title|${keyText(proposal.key)}`);
  if (taught && !another) return taught;
  const bearer = linker.bearer(linker.sketchWork(proposal))?.id;
  return bearer && intake.grouped(`apart|${bearer}`).length === 0 ? bearer : undefined;
}

export function groupWork(linker: Linker, evidence: Evidence): Grouped {
  const { intake } = linker;
  const { titled, named, distinction, subtitle } = evidence;
  if (distinction !== undefined) {
    const work = apart(linker, `work|${keyText(titled.key)}|${distinction}`, titled, evidence);
    return { work, reason: 'a title too weak to stand alone, with the names and dates beside it' };
  }

  const given = named?.work ?? titled;
  const lesson = linker.lessons(given.key);
  const proposal = lesson?.work ?? given;
  const key = keyText(proposal.key);
  const found = existing(linker, proposal, evidence);

  // One title with two subtitles is two works, unless some record has named the work outright.
  const attested = lesson?.attested || (found && intake.grouped(`named|${found}`).length > 0);
  const subtitled = subtitle !== undefined && !attested ? `work|${key}|${subtitle}` : undefined;
  if (found && subtitled && intake.grouped(`subtitled|${found}`).length > 0) {
    if (!intake.grouped(subtitled).includes(found)) {
      const { subtitleQualifier: first, qualifiers } = evidence;
      const split = first ? { ...evidence, qualifiers: [first, ...qualifiers] } : evidence;
      return { work: apart(linker, subtitled, proposal, split), reason: 'title and subtitle' };
    }
  }

  const work = found ?? linker.create(linker.sketchWork(proposal), evidence.qualifiers);
  intake.group(`work|${key}`, work);
  if (subtitled) for (const one of [subtitled, `subtitled|${work}`]) intake.group(one, work);
  if (named) intake.group(`named|${work}`, work);
  if (named && titled.key.creator && keyText(titled.key) !== key) {
    intake.group(`title|${keyText(titled.key)}`, work);
  }
  const taught = !named && keyText(titled.key) !== key;
  const own = titled.key.creator ? 'creator and title' : 'title';
  return { work, reason: named?.where ?? (taught ? 'another record with the same title' : own) };
}

const IDENTIFYING = [
  'language',
  'subtitle-language',
  'content',
  'version',
  'edition',
  'contributor',
];

/** The expression with this language, content and edition, and these contributors. */
export function groupExpression(intake: Intake, work: string, values: readonly Value[]): string {
  const identifying = values.filter(({ element }) => IDENTIFYING.includes(element));
  const traits = identifying.map(({ text = '', target }) => target ?? normalize(text));
  const arranged = values.some(({ text }) => text === 'arrangement') ? ['arrangement'] : [];
  const key = ['expression', work, ...new Set(traits.sort()), ...arranged].join('|');
  const known = intake
    .grouped(key)
    .find((id) =>
      intake
        .entity(id)!
        .statements.some(({ element, target }) => element === 'work' && target === work),
    );
  const link = { element: 'work', target: work };
  return intake.group(key, known ?? intake.keep(intake.sketch('expression', [link])));
}

export function isTranslation(intake: Intake, work: string, evidence: Evidence): boolean {
  const original = textOf(intake.entity(work)!, 'language');
  if (original === undefined || evidence.language === undefined) return evidence.translated;
  return original !== evidence.language;
}
