// Decides which of the catalog's records each changed record is a new version of, if any.
import type { RecordMetadata } from '../../../events/state/view.ts';
import { identifierKey } from '../../../formats/marc/mapping/identifiers.ts';
import { byCopies, haveCommonWords, haveOneSource } from '../../../formats/updates/likeness.ts';
import { haveOneTitle, likenessOf, share, traitsOf } from '../../../formats/updates/likeness.ts';
import type { Traits } from '../../../formats/updates/likeness.ts';
import { formerNumbersOf, formsOf } from '../../../formats/updates/record-numbers.ts';
import { Snapshot } from '../../../projections/state/snapshot.ts';
import { textOf } from '../../../rules/entity.ts';
import { sourceRecord } from '../../catalog/source-records.ts';
import type { Received } from '../commit/build-change.ts';
import type { Arrival, Contest } from '../staging/arrivals.ts';
import type { Staged } from '../staging/staged-records.ts';
import { heldHarvestedAs, heldNumbered } from './find-held.ts';
import { stageInstalments } from './instalments.ts';
import type { Pass } from './pass.ts';

/** The catalog's records that a record may be a version of, by its numbers alone. */
export function candidatesFor({ view: { db } }: Pass, record: Received): RecordMetadata[] {
  const { kind = null, controlNumber, harvestedAs, marc } = record;
  const numbers = controlNumber ? [controlNumber, ...formerNumbersOf(marc)].flatMap(formsOf) : [];
  const found = [...heldHarvestedAs(db, harvestedAs), ...heldNumbered(db, numbers)];
  return found.filter((one) => one.kind === kind);
}

/**
 * - `same`, `doubtful`: a version of it, or perhaps one.
 * - `other`: something else under its source and number.
 * - `elsewhere`: the same under its number, but from what may be another library.
 */
type Relation = 'same' | 'doubtful' | 'other' | 'elsewhere';

interface Candidate {
  held: RecordMetadata;
  traits: Traits;
  relation: Relation;
  /** The record of this import that it is already, or is about to become. */
  taken: Arrival | undefined;
}

const isNamesake = (a: Received, b: RecordMetadata): boolean =>
  a.source === b.source && a.controlNumber !== null && a.controlNumber === b.controlNumber;

/** The rows of sheets are numbered from 1 again and again, so their numbers prove little. */
function namesakesAre(ours: Traits, theirs: Traits, isRow: boolean): Relation {
  const likeness = likenessOf(ours, theirs);
  const unproven = isRow && !share(ours, theirs, 'barcodes');
  return likeness === 'doubtful' && unproven ? 'other' : likeness;
}

/** For a record with another source, or whose number is written otherwise or has been replaced. */
function strangersAre(record: Received, held: RecordMetadata, ours: Traits, theirs: Traits) {
  if (likenessOf(ours, theirs) !== 'same') return undefined;
  const number = held.controlNumber ?? '';
  if (!formsOf(record.controlNumber ?? '').includes(number)) {
    const isItsOwn = (former: string): boolean =>
      formsOf(former).includes(number) && theirs.numbers.includes(identifierKey(former) ?? '');
    const succeeds = formerNumbersOf(record.marc).some(isItsOwn) && haveOneTitle(ours, theirs);
    return succeeds && haveOneSource(ours, theirs) ? 'same' : undefined;
  }
  // Two names or two copies have a word or a shelf in common too easily.
  if (ours.kind === 'authority' && !haveOneTitle(ours, theirs) && !share(ours, theirs, 'numbers'))
    return undefined;
  if (haveOneSource(ours, theirs)) return 'same';
  const twoLibraries = (ours.named && theirs.named) || byCopies(ours, theirs) === false;
  return twoLibraries ? undefined : 'elsewhere';
}

async function weigh(pass: Pass, one: Staged, ours: Traits, contest: Contest) {
  const { catalog, arrivals, report } = pass;
  const [{ record }, view] = [one, new Snapshot(pass.view.db)];
  const harvested = heldHarvestedAs(view.db, record.harvestedAs).map(({ id }) => id);
  const isRow = report.sheets.some(({ file }) => file === one.file);
  const candidates: Candidate[] = [];
  for (const held of [...new Set(contest.candidates)].flatMap((id) => view.record(id) ?? [])) {
    const direct = contest.reread || isNamesake(record, held) || harvested.includes(held.id);
    // Libraries share small numbers by the thousand, and a title is quicker to read than a record.
    const entity = direct || held.kind ? undefined : view.logged(held.entity);
    const title = entity && textOf(entity, 'title');
    if (title && !haveCommonWords(title, ours.title)) continue;
    const traits = traitsOf((await sourceRecord(catalog.store, held)).marc, held.source);
    const relation = contest.reread
      ? 'same'
      : direct
        ? namesakesAre(ours, traits, isRow)
        : strangersAre(record, held, ours, traits);
    if (relation) candidates.push({ held, traits, relation, taken: arrivals.standingFor(held.id) });
  }
  const nearness = ({ held, traits }: Candidate): number =>
    2 * Number(isNamesake(record, held)) + Number(share(ours, traits, 'barcodes'));
  return candidates.sort(
    (a, b) => nearness(b) - nearness(a) || b.traits.changed.localeCompare(a.traits.changed),
  );
}

/** Trims the punctuation that leads to the next part of a title statement. */
export const quoted = ({ title }: Traits): string => `“${title.replace(/[\s/:;=,.]+$/, '')}”`;

export const sharedNumber = ({ controlNumber }: Received): string =>
  `A different record in this import also has the number ${controlNumber}. Both are kept.`;

function whyNew({ record }: Staged, contest: Contest, candidates: Candidate[]): string | undefined {
  if (contest.namesake) return sharedNumber(record);
  const other = candidates.find(({ relation, taken }) => relation === 'other' && !taken);
  if (other) {
    const advice = 'If they are from two libraries or lists, give each its own source.';
    return `The catalog has ${quoted(other.traits)} under the number ${record.controlNumber}, and this is not a version of it. Both are kept. ${advice}`;
  }
  const { held } = candidates.find((one) => one.relation === 'elsewhere' && !one.taken) ?? {};
  const from = held?.source ? `the source “${held.source}”` : 'no named source';
  return (
    held &&
    `The catalog has a record with this number and title from ${from}. Both are kept. To update that one, import under its source.`
  );
}

function cautionOn({ record }: Staged, ours: Traits, { held, traits, relation }: Candidate) {
  if (relation === 'doubtful' && !ours.kind)
    return `It updates ${quoted(traits)}, which has its number but little else in common with it. Check that they are one.`;
  if (held.controlNumber && !formsOf(held.controlNumber).includes(record.controlNumber ?? ''))
    return `It takes the place of the record with the number ${held.controlNumber}.`;
  return ours.changed && ours.changed < traits.changed
    ? 'By its 005 it is older than the version that it replaces.'
    : undefined;
}

async function resolve(pass: Pass, contest: Contest & Arrival): Promise<void> {
  const { staged, arrivals, report } = pass;
  const one = staged.record(contest.n);
  const { record } = one;
  const ours = traitsOf(record.marc, record.source);
  const candidates = await weigh(pass, one, ours, contest);
  const versions = candidates.filter(({ relation }) => relation === 'same');
  const isDated = ({ taken, traits }: Candidate): boolean =>
    !!ours.changed && !!taken?.changed && byCopies(ours, traits) !== false;
  const alone = (): boolean => arrivals.numbered([record.controlNumber ?? '']).length < 2;
  const chosen =
    versions.find(({ taken }) => !taken) ??
    versions.find(
      (it) => isDated(it) && it.taken!.n === null && it.taken!.changed < ours.changed,
    ) ??
    candidates.find(({ relation, taken }) => relation === 'doubtful' && !taken && alone());
  const skip = (why: string): void => (staged.drop(one.n), report.skip(one, why));

  if (!chosen) {
    if (versions.some((it) => isDated(it) && it.taken!.changed > ours.changed))
      return skip('This import also has a later version of it, by its 005.');
    const warning = whyNew(one, contest, candidates);
    if (warning) report.warn(one, warning);
    return stageInstalments(pass, one, record);
  }
  const { held, traits } = chosen;
  if (!ours.kind && ((ours.fullness === 0 && traits.fullness > 1) || (!ours.title && traits.title)))
    return skip(
      `It is a stub, and would wipe the description of ${quoted(traits)}, which is kept. If it stands for a deletion, import it as one.`,
    );
  arrivals.claim(contest.turn, held.id);
  staged.replace(one.n, held);
  stageInstalments(pass, one, record, held);
  const caution = cautionOn(one, ours, chosen);
  if (caution) report.warn(one, caution);
}

export async function resolveUpdates(pass: Pass): Promise<void> {
  for (const contest of pass.arrivals.contests()) await resolve(pass, contest);
}
