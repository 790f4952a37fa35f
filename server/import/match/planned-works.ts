// The works that an import's records are of, each with the heading that it is to have.
import { newId } from '../../../events/ids.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import {
  provisionalQualifiers,
  targetsOf,
  textOf,
  withoutProvisional,
} from '../../../rules/entity.ts';
import type { Evidence, IncomingWork, WorkKey } from '../../../rules/incoming/description.ts';
import { titleKey } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { groupBy } from '../../../rules/matching/clusters.ts';
import { lastNameOf } from '../../../rules/matching/editions/profile.ts';
import { retitlings } from '../../../rules/matching/expressions/retitlings.ts';
import { titleOf } from '../../../rules/matching/titles/linked-titles.ts';
import type { WorkCluster } from '../../../rules/matching/works/cluster.ts';
import { consensusOf, type Consensus } from '../../../rules/matching/works/consensus.ts';
import { fullKey, keyText, type WorkNode } from '../../../rules/matching/works/profile.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import { FILM, filmQualifier, TELEVISION } from '../../../rules/vocabularies/moving-images.ts';
import type { PlannedWork, RecordPlan } from '../commit/plan.ts';
import type { WorkFacts } from '../describe/describe-record.ts';
import { parsed } from '../staging/scratch-db.ts';
import { requalify } from '../staging/exported-works.ts';
import type { CatalogLookup } from './catalog-lookup.ts';
import { movedTo } from './work-candidates.ts';

/** Stands before the id of an exported work that the catalog does not have yet. */
export const EXPORTED = 'exported ';

interface Member {
  rank: number;
  node: WorkNode;
  reason: string;
  facts: WorkFacts;
}

export interface Grouped extends Omit<WorkCluster, 'records' | 'head'> {
  members: Member[];
  /** The record that gives the heading, and by which of its titles. */
  lead: Member;
  by: 'named' | 'titled';
  /** For a serial, all its titles, the latest first. */
  titles: IncomingWork[];
}

/** A record that names its original's language counts for this many that are only in one. */
const OUTRIGHT = 3;

function languageOf(members: readonly Member[], heading: IncomingWork): string | undefined {
  const votes = new Map<string, number>();
  for (const { evidence } of members.map(({ facts }) => facts)) {
    const { originalLanguage, translated, named, titled, derives } = evidence;
    const isOwn =
      (named?.work ?? derives?.from ?? titled).key.title === heading.key.title ||
      members.length === 1;
    const language = originalLanguage ?? (translated || !isOwn ? undefined : evidence.language);
    if (language)
      votes.set(language, (votes.get(language) ?? 0) + (originalLanguage ? OUTRIGHT : 1));
  }
  return [...votes.keys()].sort().sort((a, b) => votes.get(b)! - votes.get(a)!)[0];
}

const creatorIn = ({ values }: IncomingWork) =>
  values.find(({ element }) => element === 'principal-creator')?.to;

function deathOf(work: IncomingWork): number | undefined {
  const dates = creatorIn(work)?.values.find(({ element }) => element === 'dates')?.text;
  return Number(/-(\d{4})/.exec(dates ?? '')?.[1]) || undefined;
}

const agreedQualifier = ({ work }: Consensus): string =>
  filmQualifier(work.includes(`form|${TELEVISION}`), /date\|\D*(\d{4})/.exec(work.join())?.[1]);

const requalified = (work: IncomingWork, film: string | undefined): IncomingWork => ({
  ...work,
  values: work.values.map((one) => (film && one.provisional ? { ...one, text: film } : one)),
});

/** Whether a film's qualifier gives another form or year than its records do. */
const isMisdated = (qualifier: string, film: string): boolean =>
  /^(?:Motion picture|Television program)/.test(qualifier) &&
  (!qualifier.startsWith(film) || /\d{4}/.test(qualifier.slice(film.length)));

export class PlannedWorks {
  constructor(
    private readonly db: Db,
    private readonly catalog: CatalogLookup,
  ) {
    db.connection.exec(`
      CREATE TABLE planned_works (id TEXT PRIMARY KEY, json TEXT);
      CREATE TABLE planned_keys (key TEXT PRIMARY KEY, own INTEGER, id TEXT) WITHOUT ROWID;
      CREATE TABLE cited_works (key TEXT PRIMARY KEY) WITHOUT ROWID;
      CREATE TABLE planned_sources (title TEXT, surname TEXT, id TEXT, PRIMARY KEY (title, surname, id)) WITHOUT ROWID;
      CREATE TABLE planned_records (rank INTEGER PRIMARY KEY, work TEXT, turn INTEGER, reason TEXT, title TEXT, was TEXT, disputed TEXT)`);
  }

  cite(key: WorkKey): void {
    this.db.run(sql`INSERT OR IGNORE INTO cited_works VALUES (${keyText(key)})`);
  }

  isCited(key: WorkKey): boolean {
    return !!this.db.value(sql`SELECT 1 FROM cited_works WHERE key = ${keyText(key)}`);
  }

  has(id: string): boolean {
    return !!this.db.value(sql`SELECT 1 FROM planned_works WHERE id = ${id}`);
  }

  withId(id: string | undefined): PlannedWork | undefined {
    return parsed(this.db.value(sql`SELECT json FROM planned_works WHERE id = ${id}`));
  }

  under(key: string): PlannedWork | undefined {
    return this.withId(this.db.value(sql`SELECT id FROM planned_keys WHERE key = ${key}`));
  }

  /** A work's `own` title outranks a title that some edition of another has. */
  private file(key: string, id: string, own: boolean): void {
    this.db.run(sql`INSERT INTO planned_keys VALUES (${key}, ${+own}, ${id})
      ON CONFLICT DO UPDATE SET (own, id) = (excluded.own, excluded.id) WHERE excluded.own > own`);
  }

  /** In a regrouping, the work that these records were of, if it has the right heading and is free. */
  private formerWork(
    members: readonly Member[],
    heading: IncomingWork,
    film?: string,
  ): string | undefined {
    const { pending, works } = this.catalog;
    const wanted = normalize(
      incomingHeading({ ...heading, values: heading.values.filter((one) => !one.provisional) }),
    );
    const fits = (id: string): boolean => {
      const [qualifier] = provisionalQualifiers(pending.entity(id)!);
      if (film && qualifier && isMisdated(qualifier, film)) return false;
      const work = withoutProvisional(pending.entity(id)!);
      const { text, own = '' } = pending.headingOf(work);
      // A part is named after whichever title its whole has come to have.
      const [whole] = targetsOf(work, 'whole');
      const named = heading.values.find(({ element }) => element === 'whole')?.to?.key;
      if (whole && named && this.under(keyText(named))?.id === whole)
        return heading.key.title === `${named.title} ${titleKey(own)}`;
      const renamed = works.keysOf(heading).length > 1 && titleKey(own) === heading.key.title;
      return (
        normalize(text) === wanted ||
        (renamed && this.catalog.counts(targetsOf(work, 'principal-creator')[0]))
      );
    };
    const were = [...groupBy(members, ({ node }) => node.was)].sort(
      (a, b) => b[1].length - a[1].length,
    );
    const free = were.flatMap(([id]) => (id && !this.has(id) && fits(id) ? id : []));
    return (
      free.find((id) => !pending.entity(id)!.statements.some((one) => one.provisional)) ?? free[0]
    );
  }

  add({ members, lead, by, titles, entity, attested, apart }: Grouped): void {
    const { db, catalog } = this;
    const [{ evidence }, first] = [lead.facts, members[0]!.facts.evidence];
    const own = by === 'named' ? evidence.named!.work : (evidence.derives?.from ?? evidence.titled);
    const consensus = consensusOf(
      members.map(({ facts }) => facts),
      deathOf(own),
    );
    const film = evidence.film ? agreedQualifier(consensus) : undefined;
    const heading = titles.length > 1 ? titles[0]! : requalified(own, film);
    const exportedAs = entity?.startsWith(EXPORTED) ? entity.slice(EXPORTED.length) : undefined;
    const known =
      entity ?? (catalog.regrouping ? this.formerWork(members, heading, film) : undefined);
    const { qualifiers, alwaysQualified } = evidence.alwaysQualified ? evidence : first;
    const work: PlannedWork = {
      id: known ?? newId(),
      held: known !== undefined && !exportedAs,
      exportedAs:
        exportedAs ?? members.map(({ facts }) => facts.evidence.manifested[0]?.id).find(Boolean),
      heading,
      qualifiers: [
        first.genre === 'play' ? 'Play' : [],
        first.distinction === undefined ? (first.subtitleQualifier ?? []) : [],
        film ? qualifiers.map((one) => one.replace(FILM, film)) : qualifiers,
      ].flat(),
      alwaysQualified: alwaysQualified && by === 'titled',
      apart: titles.length > 1 ? heading.distinction !== undefined : apart,
      attested,
      eponymous: members.some(({ facts }) => facts.evidence.eponymous),
      language: languageOf(members, heading),
      titles,
    };
    if (catalog.regrouping && work.held) work.exportedAs = undefined;
    if (film && exportedAs) requalify(db, exportedAs, work.qualifiers);
    this.enter(work, members);
    const leads = (rank: number): boolean =>
      db.value(sql`SELECT leads FROM editions WHERE rank = ${rank}`) !== 0;
    const editions =
      members.length < 2
        ? []
        : members.filter(({ rank, facts }) => !facts.evidence.gathered && leads(rank));
    const retitled = retitlings(editions, ({ facts }) => [
      facts.expression,
      titleOf(facts.evidence.titled),
    ]);
    const moves = new Map<string, string | undefined>();
    for (const [i, member] of members.entries()) {
      const { rank, facts, node } = member;
      const asked = `${node.titled.title}|${node.subtitles[0]}`;
      if (work.held && !work.exportedAs && !catalog.regrouping && !moves.has(asked))
        moves.set(asked, movedTo(catalog, work.id, facts.evidence));
      const moved = moves.get(asked);
      if (moved) this.enter({ ...work, id: moved, heading: facts.evidence.titled, titles: [] }, []);
      const reason = moved
        ? 'a cataloger’s decision about the other records with its title'
        : facts.evidence.manifested.length > 0
          ? 'the id that its work had in the catalog that exported it'
          : member.reason;
      const title = retitled.has(member) ? JSON.stringify(retitled.get(member)) : undefined;
      db.run(sql`INSERT INTO planned_records
        VALUES (${rank}, ${moved ?? work.id}, ${members[0]!.rank}, ${reason}, ${title}, ${node.was},
          ${JSON.stringify(consensus.disputed[i])})`);
    }
  }

  private enter(work: PlannedWork, members: readonly Member[]): void {
    const { id, heading, titles, apart } = work;
    this.db.run(sql`INSERT OR IGNORE INTO planned_works VALUES (${id}, ${JSON.stringify(work)})`);
    for (const title of titles) {
      this.file(fullKey(title), id, true);
      for (const number of title.numbers ?? []) this.file(`serial ${number}`, id, true);
    }
    const surname = lastNameOf(
      creatorIn(heading)?.values.find(({ element }) => element === 'name')?.text ?? '',
    );
    const plain = members.filter(({ node }) => node.distinction === undefined && !apart);
    const forms = new Map(
      plain.flatMap(({ node: { titled, named } }) =>
        [titled, named ?? []].flat().map((one) => [keyText(one), one.title]),
      ),
    );
    for (const [key, title] of forms) {
      this.file(key, id, title === heading.key.title);
      if (surname)
        this.db.run(
          sql`INSERT OR IGNORE INTO planned_sources VALUES (${title}, ${surname}, ${id})`,
        );
    }
  }

  /** The one work that has one of these titles, and an author among those credited. */
  sourceOf({ source, derives }: Evidence, own: PlannedWork): RecordPlan['source'] {
    if (!source) return undefined;
    const { catalog } = this;
    const author = lastNameOf(
      creatorIn(own.heading)?.values.find(({ element }) => element === 'name')?.text ?? '',
    );
    const credited = source.credits.split(' ').filter((word) => derives || word !== author);
    const isCredited = (surname = ''): boolean =>
      credited.includes(surname) || credited.includes(`${surname}s`);
    const held = (title: string): string[] =>
      (catalog.empty ? [] : catalog.worksTitled(title)).flatMap((work) => {
        const creator = catalog.view.entity(targetsOf(work, 'principal-creator')[0] ?? '');
        const plain =
          !work.statements.some(({ provisional }) => provisional) && catalog.counts(work.id);
        return plain && creator && isCredited(lastNameOf(textOf(creator, 'name') ?? ''))
          ? work.id
          : [];
      });
    for (const title of source.titles) {
      const rows = this.db.rows<{ surname: string; id: string }>(
        sql`SELECT * FROM planned_sources WHERE title = ${title} LIMIT 100`,
      );
      const planned = rows.filter(({ surname }) => isCredited(surname)).map(({ id }) => id);
      const [only, another] = new Set([...planned, ...held(title)]);
      if (only && !another) return { work: this.withId(only) ?? only, role: source.role };
    }
    return undefined;
  }
}
