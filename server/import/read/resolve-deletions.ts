// Finds the records that each deletion names, in the catalog and in the import itself.
import type { RecordMetadata } from '../../../events/state/view.ts';
import { identifierKey } from '../../../formats/marc/mapping/identifiers.ts';
import { claimOneLibrary, haveCommonWords } from '../../../formats/updates/likeness.ts';
import { haveOneSource, likenessOf, share, traitsOf } from '../../../formats/updates/likeness.ts';
import type { Traits } from '../../../formats/updates/likeness.ts';
import { formsOf, partsOfHarvested, withAgency } from '../../../formats/updates/record-numbers.ts';
import { saysDeleted } from '../../../formats/updates/status.ts';
import { sourceRecord } from '../../catalog/source-records.ts';
import type { Received } from '../commit/build-change.ts';
import type { Arrival, Deletion } from '../staging/arrivals.ts';
import { heldCiting, heldHarvestedAs, heldNumbered, sourcesHarvestedFrom } from './find-held.ts';
import type { Pass } from './pass.ts';
import { quoted } from './resolve-updates.ts';

/** A record that is in the catalog, in the import, or in both. */
interface Candidate {
  record: Received;
  traits: Traits;
  held?: RecordMetadata;
  arrival: Arrival | undefined;
}

const numberOf = ({ controlNumber, harvestedAs }: Received): string | undefined =>
  controlNumber ?? (harvestedAs && partsOfHarvested(harvestedAs)[1]);

/** A line of a list, or an OAI-PMH header alone, does not say what kind of record it names. */
const isBare = ({ listed, record }: Deletion): boolean => listed || record.marc.fields.length === 0;

async function candidatesFor(pass: Pass, { record }: Deletion): Promise<Candidate[]> {
  const { catalog, view, staged, arrivals } = pass;
  const number = numberOf(record);
  const [forms, cited] = [number ? formsOf(number) : [record.digest], withAgency(number ?? '')];
  const held = [
    ...heldHarvestedAs(view.db, record.harvestedAs),
    ...heldNumbered(view.db, forms),
    ...(cited ? heldCiting(view.db, cited) : []),
  ];
  const found: Omit<Candidate, 'traits'>[] = [];
  for (const one of new Map(held.map((each) => [each.id, each])).values()) {
    const arrival = arrivals.standingFor(one.id);
    found.push({ held: one, record: await sourceRecord(catalog.store, one), arrival });
  }
  for (const arrival of arrivals.numbered(forms, record.harvestedAs))
    if (arrival.n !== null) found.push({ record: staged.record(arrival.n).record, arrival });
  return found.map((one) => ({ ...one, traits: traitsOf(one.record.marc, one.record.source) }));
}

/** Whether a record has the deletion's number, and not merely the same digits from another agency. */
function hasItsNumber(deletion: Deletion, ours: Traits, { record, traits }: Candidate): boolean {
  const number = numberOf(deletion.record);
  if (!number) return record.source === deletion.record.source;
  // Bibliographic, holdings and authority records are often numbered in three series of their own.
  const isKind = isBare(deletion)
    ? !record.kind || (record.kind === 'authority' && /^(\(.+\) ?)?[a-z]/i.test(number))
    : record.kind === deletion.record.kind;
  if (!isKind || record.controlNumber === number) return isKind;
  const cited = withAgency(number);
  if (!cited) return !withAgency(record.controlNumber ?? '') || share(ours, traits, 'numbers');
  const key = identifierKey(cited) ?? '';
  return traits.numbers.includes(key) || key.startsWith(`(${traits.numberedBy})`);
}

function isFromItsSource(pass: Pass, { record }: Deletion, ours: Traits, theirs: Candidate) {
  if (ours.named) return haveOneSource(ours, theirs.traits);
  if (!record.harvestedAs)
    return ours.source === theirs.traits.source || claimOneLibrary(ours, theirs.traits);
  // A harvest tells of many deleted records that it never brought, whose numbers others may have.
  const [repository] = partsOfHarvested(record.harvestedAs);
  const sources = pass.repositories.get(repository)!;
  return !theirs.record.harvestedAs && (sources.size === 0 || sources.has(theirs.record.source));
}

/** Whether what little the deletion says is of another record. */
function contradicts(ours: Traits, { traits }: Candidate): boolean {
  if (share(ours, traits, 'numbers')) return false;
  const oclc = ({ numbers }: Traits): boolean => numbers.some((one) => one.startsWith('(ocolc)'));
  if (!ours.title || saysDeleted(ours.title)) return oclc(ours) && oclc(traits);
  const likeness = likenessOf(ours, traits);
  const isStub = ours.names.length === 0;
  return likeness === 'other' && !(isStub && haveCommonWords(ours.title, traits.title));
}

/** Those that pass a test, if any does. */
function preferring<Item>(all: Item[], test: (item: Item) => boolean): Item[] {
  return all.some(test) ? all.filter(test) : all;
}

/** The records that it names, or why it is skipped. */
async function named(pass: Pass, deletion: Deletion): Promise<Candidate[] | string> {
  const { record } = deletion;
  const [ours, number] = [traitsOf(record.marc, record.source), numberOf(record)];
  const all = await candidatesFor(pass, deletion);
  const harvested = all.filter(
    ({ record: { harvestedAs, source } }) =>
      !!harvestedAs && harvestedAs === record.harvestedAs && (pass.source ?? source) === source,
  );
  if (harvested.length > 0) return harvested;
  const numbered = all.filter((one) => hasItsNumber(deletion, ours, one));
  if (numbered.length === 0) return [];
  const sourced = numbered.filter((one) => isFromItsSource(pass, deletion, ours, one));
  const sources = (some: Candidate[]): string =>
    [...new Set(some.map((one) => `“${one.record.source}”`))].join(', ');
  if (sourced.length === 0)
    return `The record with the number ${number} is from another source (${sources(numbered)}), so it is kept. To withdraw it, name that source.`;
  let found = sourced.filter((one) => !contradicts(ours, one));
  if (found.length === 0)
    return `The record with the number ${number} is another one, ${quoted(sourced[0]!.traits)}, so it is kept.`;
  if (record.source) found = preferring(found, (one) => one.record.source === record.source);
  found = preferring(found, (one) => !one.record.kind);
  const { traits } = found[0]!;
  const areOne = found.every(
    (one) =>
      haveOneSource(traits, one.traits) &&
      (one.traits === traits || likenessOf(traits, one.traits) === 'same'),
  );
  if (areOne) return found;
  const titles = found.slice(0, 3).map((one) => quoted(one.traits));
  return `${found.length} records have the number ${number} (${titles.join(', ')}), so all are kept. Name the source, or give the title.`;
}

async function resolve(pass: Pass, deletion: Deletion): Promise<void> {
  const { staged, arrivals, report } = pass;
  const skip = (why: string): void => (
    arrivals.removeDeletion(deletion),
    report.skip(deletion, why)
  );
  const found = await named(pass, deletion);
  if (typeof found === 'string') return skip(found);

  const { changed } = traitsOf(deletion.record.marc, '');
  const isLater = (one: Arrival): boolean =>
    changed && one.changed && changed !== one.changed
      ? one.changed > changed
      : one.turn > deletion.turn;
  if (found.some(({ arrival }) => arrival && isLater(arrival)))
    return skip('It is a deletion, but this import has a later version of the record.');
  for (const { turn, n } of found.flatMap(({ arrival }) => arrival ?? [])) {
    if (n === null) continue;
    arrivals.remove(turn);
    staged.drop(n);
    report.skip(staged.record(n), 'This import also has a later deletion of it.');
  }
  arrivals.saveDeletion({ ...deletion, targets: found.flatMap(({ held }) => held?.id ?? []) });
}

export async function resolveDeletions(pass: Pass): Promise<void> {
  const { view, arrivals, repositories } = pass;
  const completed = new Set<string>();
  for (const deletion of arrivals.deletions()) {
    const [repository] = partsOfHarvested(deletion.record.harvestedAs ?? '');
    if (deletion.record.harvestedAs && !completed.has(repository)) {
      const held = repository ? sourcesHarvestedFrom(view.db, repository) : [];
      repositories.set(repository, new Set([...(repositories.get(repository) ?? []), ...held]));
      completed.add(repository);
    }
    await resolve(pass, deletion);
  }
}
