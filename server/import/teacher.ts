// What one record teaches about another: if a title is elsewhere given as the translation of a
// work, a record that has only the title belongs to that work too. The majority decides.
import type { Exported, Lesson, Teaching } from './commit/teaching.ts';
import type { Db } from '../../projections/database/db.ts';
import { sql } from '../../projections/database/sql.ts';
import type { Evidence, WorkKey, IncomingWork } from '../../rules/incoming/description.ts';
import { ExportedWorks } from './staging/exported-works.ts';
import { SerialChains } from './match/serial-chains.ts';

type Question = 'work' | 'named' | 'form' | 'language' | 'spelling' | 'eponymous';

const MOST_REMEMBERED = 5000;
/** A record that names something outright counts for this many that only imply it. */
const OUTRIGHT = 3;

const hasWords = (title: string, words: string): boolean => ` ${title} `.includes(` ${words} `);

export class Teacher implements Teaching {
  readonly exported: ExportedWorks;
  private readonly chains: SerialChains;
  private readonly remembered = new Map<string, Lesson | undefined>();

  constructor(private readonly db: Db) {
    db.connection.exec(`CREATE TABLE votes (
      creator TEXT, title TEXT, question TEXT, answer TEXT, weight INTEGER,
      PRIMARY KEY (creator, title, question, answer)) WITHOUT ROWID`);
    this.exported = new ExportedWorks(db);
    this.chains = new SerialChains(db);
  }

  private vote({ creator, title }: WorkKey, question: Question, answer: string, weight = 1): void {
    this.db
      .run(sql`INSERT INTO votes VALUES (${creator}, ${title}, ${question}, ${answer}, ${weight})
      ON CONFLICT DO UPDATE SET weight = weight + excluded.weight`);
  }

  private tally({ creator, title }: WorkKey, question: Question) {
    return this.db.rows<{ answer: string; weight: number }>(sql`SELECT answer, weight FROM votes
      WHERE creator = ${creator} AND title = ${title} AND question = ${question}
      ORDER BY weight DESC, answer`);
  }

  learn(evidence: Evidence): void {
    const { titled, named, respelled, translated, language, originalLanguage } = evidence;
    if (evidence.serial) this.chains.learn(evidence.serial);
    if (evidence.eponymous) this.vote(titled.key, 'eponymous', '');
    if (evidence.distinction !== undefined) return;
    const work = named?.work ?? titled;
    if (respelled) {
      this.vote(work.key, 'spelling', respelled);
      this.vote({ ...work.key, title: respelled }, 'spelling', work.key.title);
    }
    this.vote(work.key, 'form', JSON.stringify(work), named ? OUTRIGHT : 1);
    if (originalLanguage) this.vote(work.key, 'language', originalLanguage, OUTRIGHT);
    else if (language && !translated) this.vote(work.key, 'language', language);
    if (!named) return;
    this.vote(work.key, 'named', '');
    const sameCreator = titled.key.creator !== '' && titled.key.creator === work.key.creator;
    // A volume of a set may carry the set's title, which is no reason to put the set under it.
    const part = work.key.title.startsWith(`${titled.key.title} `);
    if (sameCreator && !part && work.key.title !== titled.key.title) {
      this.vote(titled.key, 'work', work.key.title);
    }
  }

  /** Of two spellings that one record gives, the one that more of the others have. */
  private commonerSpelling(key: WorkKey): string | undefined {
    const [other] = this.tally(key, 'spelling');
    if (!other) return undefined;
    const weightOf = (title: string, question: Question): number =>
      this.tally({ ...key, title }, question).reduce((sum, one) => sum + one.weight, 0);
    const [own, rival] = [
      weightOf(key.title, 'form') - OUTRIGHT * other.weight,
      weightOf(other.answer, 'form'),
    ];
    return rival > 0 && rival >= own ? other.answer : undefined;
  }

  /** The title that most records put in place of this one, if they outnumber its own witnesses. */
  private successor(key: WorkKey): string | undefined {
    const spelling = this.commonerSpelling(key);
    if (spelling) return spelling;
    const [best, ...others] = this.tally(key, 'work');
    if (!best) return undefined;
    // "Huckleberry Finn" for "Adventures of Huckleberry Finn" is one name in two lengths.
    const shortened = best.weight > 1 && hasWords(key.title, best.answer);
    const against = [...others, ...(shortened ? [] : this.tally(key, 'named'))];
    return best.weight > against.reduce((sum, one) => sum + one.weight, 0)
      ? best.answer
      : undefined;
  }

  private teach({ creator, title }: WorkKey): Lesson | undefined {
    const path = [title];
    let next: string | undefined;
    while ((next = this.successor({ creator, title: path.at(-1)! })) && !path.includes(next)) {
      path.push(next);
    }
    // Titles that lead round to one another all settle on the same one.
    const key = { creator, title: next ? path.slice(path.indexOf(next)).sort()[0]! : path.at(-1)! };
    const [form] = this.tally(key, 'form');
    if (!form) return undefined;
    return {
      work: JSON.parse(form.answer) as IncomingWork,
      attested: this.tally(key, 'named').length > 0,
      eponymous: this.tally(key, 'eponymous').length > 0,
      language: this.tally(key, 'language')[0]?.answer,
    };
  }

  lesson(key: WorkKey): Lesson | undefined {
    const name = `${key.creator}|${key.title}`;
    if (this.remembered.size > MOST_REMEMBERED) this.remembered.clear();
    if (!this.remembered.has(name)) this.remembered.set(name, this.teach(key));
    return this.remembered.get(name);
  }

  titlesOf(serial: IncomingWork): IncomingWork[] {
    return this.chains.titlesOf(serial);
  }

  isManifested(id: string): boolean {
    return this.exported.isDescribed(id) !== undefined;
  }

  isDescribed(id: string): boolean {
    return this.exported.isDescribed(id) === true;
  }

  exportedWork(id: string): Exported | undefined {
    return this.exported.withId(id);
  }

  exportedUnder(key: WorkKey): Exported | undefined {
    return this.exported.under(key);
  }
}
