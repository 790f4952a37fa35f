// Asks the Library of Congress again about the headings that have its numbers. What it answers is
// imported, so a heading that it has changed or cancelled becomes a proposal.
import { authorityIn } from '../../formats/marc/mapping/authorities.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { replacementsIn, statusOf } from '../../formats/updates/status.ts';
import { headingsWithIdentifiers } from '../../projections/queries/authority-numbers.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import { targetsOf, type Entity } from '../../rules/entity.ts';
import { couldBe } from '../import/commit/identifiers.ts';
import type { FetchedAuthority, FetchedImport } from '../import/import-fetched.ts';
import type { AuthorityCheck } from './answers.ts';
import { isLcNumber, lcNumberOf } from './lc-records.ts';
import { SourceFault } from './source-client.ts';

/** With the successors of a few, this stays within what a source is asked in a minute. */
export const MOST_CHECKED = 100;

export interface Checker {
  read: <Result>(query: (reader: Reader) => Result) => Result;
  /** Throws a `SourceFault` in words that begin with the source's name. */
  fetch: (number: string) => Promise<MarcRecord | undefined>;
  importRecords: (records: FetchedAuthority[]) => Promise<FetchedImport>;
}

interface Linked {
  entity: Entity;
  heading: string;
  number: string;
}

function linkedAmong(reader: Reader, ids: readonly string[]): Linked[] {
  return ids.flatMap((id) => {
    const entity = reader.entity(id);
    const number = entity && lcNumberOf(entity);
    return number ? { entity, number, heading: reader.of(id)!.text } : [];
  });
}

function nextLinked({ read }: Checker, cursor: string): Linked[] {
  const found: Linked[] = [];
  for (
    let after: string | undefined = cursor;
    after !== undefined && found.length <= MOST_CHECKED;
  ) {
    const ids: string[] = read((reader) => headingsWithIdentifiers(reader, after!, 500));
    found.push(...read((reader) => linkedAmong(reader, ids)));
    after = ids.at(-1);
  }
  return found;
}

/** A record often gives a subdivided heading the number of its first part alone. */
function isOf(marc: MarcRecord, entity: Entity): boolean {
  const heading = authorityIn(marc)?.heading;
  if (!heading) return false;
  const subdivided = heading.values.some(({ element }) => element === 'base');
  return couldBe(entity, heading) && (subdivided || targetsOf(entity, 'base').length === 0);
}

/** Checks the entities that are named, or else the catalog's next hundred after a cursor. */
export async function checkAuthorities(
  checker: Checker,
  { entities, cursor = '' }: { entities?: string[] | undefined; cursor?: string | undefined },
): Promise<AuthorityCheck> {
  const linked = entities
    ? checker.read((reader) => linkedAmong(reader, entities))
    : nextLinked(checker, cursor);
  const [records, warnings]: [FetchedAuthority[], AuthorityCheck['warnings']] = [[], []];
  let [checked, error]: [number, string | undefined] = [0, undefined];
  try {
    for (const { entity, heading, number } of linked.slice(0, MOST_CHECKED)) {
      const marc = await checker.fetch(number);
      const fits = marc && isOf(marc, entity);
      const cited = fits && statusOf(marc) ? replacementsIn(marc).numbers : [];
      const successors: FetchedAuthority[] = [];
      for (const other of cited.filter((one) => one !== number && isLcNumber(one))) {
        const successor = await checker.fetch(other);
        if (successor) successors.push({ marc: successor });
      }
      if (fits) records.push({ marc, entity: entity.id }, ...successors);
      else {
        const message = marc
          ? 'Its number is that of another kind of heading, or of a part of it.'
          : 'The Library of Congress has no record with its number.';
        warnings.push({ entity: { id: entity.id, type: entity.type, heading }, message });
      }
      checked++;
    }
  } catch (fault) {
    if (!(fault instanceof SourceFault)) throw fault;
    error = fault.message;
  }
  const more = !entities && checked < linked.length;
  const next = more ? (linked[checked - 1]?.entity.id ?? cursor) : null;
  return { checked, ...(await checker.importRecords(records)), warnings, error, next };
}
