// The works in the catalog that a record may be of.
import { isAboutTheForm } from '../../../formats/marc/mapping/title-words.ts';
import { manifestationsUnder } from '../../../projections/queries/exported.ts';
import { Reader } from '../../../projections/queries/reader.ts';
import { statementsOf, targetsOf, textOf, textsOf } from '../../../rules/entity.ts';
import type { Evidence, IncomingWork } from '../../../rules/incoming/description.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { SURE } from '../../../rules/matching/works/cluster.ts';
import { kinReason } from '../../../rules/matching/works/kin.ts';
import { yearAmong, type WorkForm, type WorkNode } from '../../../rules/matching/works/profile.ts';
import { alike, titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import { findHeading, nameKeyOf } from '../commit/heading-finder.ts';
import { relativesOf } from '../commit/kin.ts';
import { filedKey } from '../commit/work-keys.ts';
import type { WorkFacts } from '../describe/describe-record.ts';
import type { CatalogLookup } from './catalog-lookup.ts';

export interface Candidate {
  entity: string | undefined;
  strength: number;
  reason: string;
}

export const BY_SERIAL_LINKS = 'the links between a serial’s titles and formats';
export const BY_IDENTIFIER = 'the identifier of the work';
export const BY_DIRECTOR = 'title and director';

const MOST_SUBTITLES = 10;
const MOST_NAMESAKES = 30;

function sameFilm(
  { pending }: CatalogLookup,
  { directed }: Evidence,
  year: string | undefined,
): string | undefined {
  const films = new Set(directed.flatMap((key) => pending.grouped(`directed|${key}`)));
  const [only, another] = [...films].filter(
    (id) => !year || (yearAmong(statementsOf(pending.entity(id)!, 'qualifier')) ?? year) === year,
  );
  return another ? undefined : only;
}

function byKin({ pending }: CatalogLookup, facts: WorkFacts, { titled }: WorkNode): Candidate[] {
  const own = { ...facts, language: facts.evidence.language, creator: titled.creator };
  return relativesOf(pending, facts).flatMap(({ manifestation, relation }) => {
    const [work, expression] = ancestorsOf(manifestation, pending.entity);
    if (!work || !expression) return [];
    const [creator] = targetsOf(work, 'principal-creator');
    const reason = kinReason(relation, own, {
      title: textOf(manifestation, 'title'),
      content: textOf(expression, 'content'),
      language:
        textsOf(expression, 'language').find((one) => one === own.language) ??
        textOf(expression, 'language'),
      creator: creator ? nameKeyOf(pending, creator) : '',
    });
    return reason ? { entity: work.id, strength: 50, reason } : [];
  });
}

/** The works that something other than a plain title leads to. `titles` are all of a serial's. */
export function linkedWorks(
  catalog: CatalogLookup,
  facts: WorkFacts,
  node: WorkNode,
  titles: IncomingWork[],
): Candidate[] {
  const { works, pending } = catalog;
  const { evidence, numbers } = facts;
  const { titled, named, derives, distinction, subtitle, identifiers, serial } = evidence;
  const own = derives?.from ?? named?.work ?? titled;
  const chained = titles.length > 1 ? titles : [];
  const serialWork =
    chained.flatMap((title) => works.under('work', title))[0] ??
    works.citedBy([
      ...(serial?.own.numbers ?? []),
      ...chained.flatMap((title) => title.numbers ?? []),
    ]) ??
    works.workOf(chained.flatMap((title) => works.described(title))[0]);
  const suffix = distinction ?? (named ? undefined : subtitle);
  const cited = works.citedBy(numbers);
  const isCited = cited && !derives && alike(pending.ownFormOf(cited), titleOf(titled).text);
  return [
    {
      entity: works.identified({ ...own, identifiers })?.id,
      strength: SURE + 8,
      reason: BY_IDENTIFIER,
    },
    { entity: serialWork, strength: SURE + 6, reason: BY_SERIAL_LINKS },
    {
      entity: distinction === undefined ? works.authorized(own) : undefined,
      strength: SURE + 4,
      reason: 'an authority record for the work',
    },
    {
      entity: suffix === undefined ? undefined : works.under('work', own, suffix)[0],
      strength: SURE + 2,
      reason: '',
    },
    ...(derives ? [] : byKin(catalog, facts, node)),
    { entity: sameFilm(catalog, evidence, node.year), strength: 40, reason: BY_DIRECTOR },
    {
      entity: isCited ? cited : undefined,
      strength: 30,
      reason: 'its number, in another record’s link',
    },
  ];
}

/** A work of the catalog that is known only by a link to it. */
export function linkedNode(entity: string): WorkNode {
  const titled = { creator: '', title: '', form: '' };
  return {
    entity,
    titled,
    subtitles: [],
    bonds: [],
    untitled: true,
    inCatalog: { attested: false, taught: true },
  };
}

/** The works that have a title as their own, and those that have only had it on an edition. */
export function worksUnder(
  catalog: CatalogLookup,
  work: IncomingWork,
): { entity: string; taught: boolean }[] {
  const { works, pending } = catalog;
  const bearer = findHeading(pending, work)?.id;
  const filed = works.under('work', work);
  const own =
    filed.length === 0 && bearer && !pending.isFlagged('apart', bearer) ? [bearer] : filed;
  return [
    ...own.slice(0, MOST_NAMESAKES).map((entity) => ({ entity, taught: false })),
    ...works
      .under('title', work)
      .slice(0, 2)
      .map((entity) => ({ entity, taught: true })),
  ].filter(({ entity }) => catalog.counts(entity));
}

export function titledNode(
  catalog: CatalogLookup,
  entity: string,
  titled: WorkForm,
  taught: boolean,
): WorkNode {
  const { pending, view } = catalog;
  const attested = taught || pending.isFlagged('named', entity);
  const subtitled = !attested && pending.isFlagged('subtitled', entity);
  const editions = subtitled
    ? manifestationsUnder(new Reader(view.db), entity).slice(0, MOST_SUBTITLES)
    : [];
  const subtitles = editions
    .flatMap((id) => textOf(view.entity(id)!, 'subtitle') ?? [])
    .filter((text) => !isAboutTheForm(text));
  // What told it apart may have been no subtitle, but the issue that it stands in.
  return {
    entity,
    titled,
    subtitles: subtitled ? ['', ...subtitles.map(normalize)] : [],
    bonds: [],
    inCatalog: { attested, taught },
  };
}

/** Where catalogers have moved every record with a title out of a work, later ones follow. */
export function movedTo(
  { pending, works }: CatalogLookup,
  work: string,
  evidence: Evidence,
): string | undefined {
  const [first, ...others] = pending.groupedWith(work, (id) => filedKey(id, evidence));
  const now = works.workOf(pending.entity(first ?? ''));
  return now !== work && others.every((id) => works.workOf(pending.entity(id)) === now)
    ? now
    : undefined;
}
