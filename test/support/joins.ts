// Records that an import joins, and the joins that then stand.
import { joinsOf } from '../../projections/queries/joins.ts';
import { sourceRecords } from '../../server/catalog/source-records.ts';
import { fixed, record } from './marc.ts';

export const [FULL, BARE] = ['Ames, Josephine, 1900-1980', 'Ames, Josephine'];
export const fullName = (tag = '100') => `${tag} 1# $a Ames, Josephine, $d 1900-1980.`;
export const bareName = (tag = '100') => `${tag} 1# $a Ames, Josephine.`;
export const TITLE = 'Northern lakes and their boatmen';

/** A record of the edition of one year, with one copy. Lines replace those with their tag. */
export function edition(number, year, ...lines) {
  const usual = [
    `001 ${number}`,
    fixed(year, 'eng'),
    fullName(),
    `245 10 $a ${TITLE} / $c Josephine Ames.`,
    `260 ## $a London : $b Dent, $c ${year}.`,
    `300 ## $a ${year - 1700} p. ; $c 22 cm.`,
    `852 ## $a Branch ${number}`,
  ];
  const kept = usual.filter((line) => !lines.some((one) => one.startsWith(line.slice(0, 3))));
  const tagOf = (line) => Number(line.slice(0, 3));
  return record([...kept, ...lines].sort((a, b) => tagOf(a) - tagOf(b)).join('\n'));
}

/** The joins that are listed on the page of a record's manifestation. */
export async function joinsAround(catalog, number) {
  const reader = catalog.reader();
  const manifestation = reader.entity(catalog.group(number).manifestation);
  const notes = reader.recordsOf(manifestation.id).filter(({ kind }) => !kind);
  return joinsOf(reader, manifestation, await sourceRecords(catalog.catalog.store, notes));
}

export const kindsAround = async (catalog, number) =>
  (await joinsAround(catalog, number)).map(({ kind }) => kind);

/** Undoes a join of a record, or of its whole edition, and gives the change. */
export async function undo(catalog, number, kind) {
  const ofEdition = kind === 'work' || kind === 'expression';
  const { record, field } = (await joinsAround(catalog, number)).find(
    (one) => one.kind === kind && (ofEdition || one.controlNumber === number),
  );
  const entity = catalog.group(number).manifestation;
  return catalog.ask({ action: 'undo-join', entity, kind, record, field });
}
