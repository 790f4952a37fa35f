// Follows the 776s, 780s and 785s of all an import's serials, to find each one's every title.
import { fullKey } from '../../../rules/matching/works/profile.ts';
import type { Db } from '../../../projections/database/db.ts';
import { sql } from '../../../projections/database/sql.ts';
import { compareText } from '../../../rules/entity.ts';
import { couldBeFormats } from '../../../rules/matching/titles/linked-titles.ts';
import type { SerialEvidence, IncomingWork } from '../../../rules/incoming/description.ts';

type Relation = SerialEvidence['links'][number]['relation'];

const OPPOSITE = { earlier: 'later', later: 'earlier', format: 'format' } as const;

export class SerialChains {
  private settled = false;
  private empty = true;

  constructor(private readonly db: Db) {
    db.connection.exec(`
      CREATE TABLE serial_titles (title TEXT, year INTEGER, work TEXT, PRIMARY KEY (title, work));
      CREATE TABLE serial_numbers (number TEXT, title TEXT, PRIMARY KEY (number, title));
      CREATE INDEX serial_numbers_by_title ON serial_numbers (title);
      CREATE TABLE serial_links (title TEXT, relation TEXT, work TEXT);
      CREATE TABLE serial_steps (
        title TEXT, relation TEXT, other TEXT, PRIMARY KEY (title, relation, other))`);
  }

  learn({ own, year, links }: SerialEvidence): void {
    this.empty = false;
    const title = this.enter(own, year ?? 0);
    for (const { relation, work } of links) {
      this.db.run(
        sql`INSERT INTO serial_links VALUES (${title}, ${relation}, ${JSON.stringify(work)})`,
      );
    }
  }

  /** A title that is only cited has no year. */
  private enter(
    { numbers = [], ...work }: IncomingWork,
    year: number | null,
    title = fullKey(work),
  ): string {
    if (year !== null || !this.formOf(title)) {
      this.db.run(sql`INSERT INTO serial_titles VALUES (${title}, ${year}, ${JSON.stringify(work)})
        ON CONFLICT DO UPDATE SET year = max(year, excluded.year)`);
    }
    for (const number of numbers) {
      this.db.run(sql`INSERT OR IGNORE INTO serial_numbers VALUES (${number}, ${title})`);
    }
    return title;
  }

  private formOf(title: string) {
    return this.db.row<{ year: number | null; work: string }>(sql`
      SELECT year, work FROM serial_titles WHERE title = ${title} ORDER BY year DESC, work`);
  }

  /** The title with one of these numbers. An ISSN is often kept through a change of title. */
  private numbered({ numbers = [] }: IncomingWork, except = ''): string | undefined {
    return numbers.flatMap((number) =>
      this.db.column<string>(sql`SELECT title FROM serial_numbers
        WHERE number = ${number} AND title <> ${except} ORDER BY title`),
    )[0];
  }

  /** Once every record is read, each link can be matched with the title that it cites. */
  private settle(): void {
    this.settled = true;
    const links = this.db.rows<{ title: string; relation: Relation; work: string }>(
      sql`SELECT * FROM serial_links ORDER BY relation = 'format', title, relation, work`,
    );
    for (const { title, relation, work: json } of links) {
      const work = JSON.parse(json) as IncomingWork;
      const cited = this.numbered(work, title);
      const form = cited && (JSON.parse(this.formOf(cited)!.work) as IncomingWork);
      // A number may be mistyped, or be that of a set that holds this serial among others.
      if (relation === 'format' && form && !couldBeFormats(work, form)) continue;
      const other = this.enter(work, null, cited ?? fullKey(work));
      if (other === title) continue;
      this.db.run(sql`INSERT OR IGNORE INTO serial_steps
        VALUES (${title}, ${relation}, ${other}), (${other}, ${OPPOSITE[relation]}, ${title})`);
    }
  }

  titlesOf(serial: IncomingWork): IncomingWork[] {
    if (this.empty) return [];
    if (!this.settled) this.settle();
    const own = fullKey(serial);
    const start = this.formOf(own) ? own : this.numbered(serial);
    const chain = new Set(start === undefined ? [] : [start]);
    const titles = [];
    for (const title of chain) {
      const steps = this.db.rows<{ relation: Relation; other: string }>(
        sql`SELECT relation, other FROM serial_steps WHERE title = ${title}`,
      );
      for (const { other } of steps) chain.add(other);
      const has = (one: Relation): number => Number(steps.some(({ relation }) => relation === one));
      const { year, work } = this.formOf(title)!;
      const numbers = this.db.column<string>(sql`SELECT number FROM serial_numbers
        WHERE title = ${title} ORDER BY number`);
      const incoming = { ...(JSON.parse(work) as IncomingWork), numbers };
      titles.push({
        title,
        incoming,
        year: year ?? 0,
        ended: has('later'),
        follows: has('earlier'),
        steps,
      });
    }
    // A title has ended in all its formats, though the record for only one of them says so.
    const ended = new Set(titles.flatMap((one) => (one.ended ? one.title : [])));
    for (const one of titles) {
      if (one.steps.some(({ relation, other }) => relation === 'format' && ended.has(other)))
        one.ended = 1;
    }
    // The latest title is continued by none. Where links are missing or circular, dates decide.
    titles.sort(
      (a, b) =>
        a.ended - b.ended ||
        b.year - a.year ||
        b.follows - a.follows ||
        compareText(a.title, b.title),
    );
    return titles.map(({ incoming }) => incoming);
  }
}
