// Puts each title of a bound volume in the copy that has it, in whatever order their records come.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { targetsOf, textOf, type Entity } from '../../../rules/entity.ts';
import type { BoundRelation, BoundWith, Citation } from '../../../rules/incoming/bound-with.ts';
import type { Description } from '../../../rules/incoming/description.ts';
import { citationsIn, citedBy, citersOf, fileCitation } from './cited-records.ts';
import { replaceStandIns } from './cited-works.ts';
import type { PendingImport } from './pending-import.ts';
import { barcodeKey, isClaimed } from './shared-copies.ts';
import { bind, shelvedCopiesOf, unbind } from './volume-links.ts';

/** `host` is a manifestation, or the very copy. If `either`, the part may be the one with the copy. */
interface Pair {
  host: string;
  part: string;
  either?: boolean;
}

const pairOf = (citing: string, relation: BoundRelation, cited: string): Pair =>
  relation === 'within'
    ? { host: cited, part: citing }
    : { host: citing, part: cited, either: relation === 'with' };

const bothWays = (pair: Pair): Pair[] =>
  pair.either ? [pair, { host: pair.part, part: pair.host, either: true }] : [pair];

/** Kept for the holdings records that come later. */
const partsKey = (host: string, either = false): string =>
  `volume|${either ? 'with' : 'parts'}|${host}`;

const isSerial = (pending: PendingImport, manifestation: Entity): boolean =>
  targetsOf(manifestation, 'embodies').some((id) => pending.entity(id)?.type === 'serial-title');

function copiesOf(pending: PendingImport, host: string): Entity[] {
  const entity = pending.entity(host)!;
  if (entity.type === 'item') return [entity];
  return isSerial(pending, entity) ? [] : shelvedCopiesOf(pending, host);
}

/** Whether the part is surely in each of the host's copies. Otherwise it is put in none. */
function isInAll(pending: PendingImport, { host, part, either }: Pair, copies: Entity[]): boolean {
  if (either) return copies.length === 1 && shelvedCopiesOf(pending, part).length === 0;
  // They may be the volumes of a set, or other libraries' copies of the edition.
  const alike =
    pending.membersOf(host).length === 1 && !copies.some((one) => textOf(one, 'holdings'));
  return copies.length === 1 || alike;
}

function release(pending: PendingImport, { host, part }: Pair): void {
  for (const { id } of copiesOf(pending, host))
    if (!isClaimed(pending, id, part)) unbind(pending, id, part);
}

function link(pending: PendingImport, pair: Pair): void {
  const copies = copiesOf(pending, pair.host);
  if (copies.length > 0 && isInAll(pending, pair, copies))
    for (const { id } of copies) bind(pending, id, pair.part);
}

function settle(pending: PendingImport, pairs: Pair[], former: Pair[]): void {
  const idsOf = ({ host, part }: Pair): string[] =>
    [host, part].map((id) => pending.entity(id)!.id);
  const keyed = (all: Pair[]): [string, Pair][] =>
    all
      .flatMap(bothWays)
      .filter((pair) => new Set(idsOf(pair)).size === 2)
      .map((pair) => [`${idsOf(pair).join()} ${!!pair.either}`, pair]);
  const wanted = new Map(keyed(pairs));
  for (const [key, pair] of keyed(former)) if (!wanted.has(key)) release(pending, pair);
  for (const pair of wanted.values()) {
    const host = pending.entity(pair.host)!;
    if (isSerial(pending, host)) continue;
    if (host.type !== 'item') pending.group(partsKey(pair.host, pair.either), pair.part);
    link(pending, pair);
  }
}

const pairsCited = (pending: PendingImport, citing: string, citations: Citation[]): Pair[] =>
  citations.flatMap((citation) => {
    const cited = citedBy(pending, citation);
    return cited ? pairOf(citing, citation.relation, cited) : [];
  });

const pairsByBarcode = (pending: PendingImport, part: string, keys: string[]): Pair[] =>
  keys
    .flatMap((key) => pending.grouped(key))
    .flatMap((host) => (pending.entity(host)?.type === 'item' ? { host, part } : []));

/** Notes cite by title alone, so they count only where each of two records names the other. */
function pairsNoted(pending: PendingImport, host: string, { library, note }: BoundWith): Pair[] {
  const keyOf = (...titles: string[]): string => `bound|note|${library}|${titles.join('|')}`;
  return (note?.named ?? []).flatMap((title) => {
    pending.group(keyOf(note!.own, title), host);
    const [part, another] = pending.grouped(keyOf(title, note!.own));
    return part && !another ? { host, part, either: true } : [];
  });
}

/** For a bibliographic record, once it has its copies. `old` is its last version. */
export function linkBoundTitles(
  pending: PendingImport,
  {
    manifestation,
    work,
    old,
  }: { manifestation: string; work: string; old?: SourceRecord | undefined },
  { boundWith, numbers }: Description,
): void {
  const { library, numbers: more = [], citations = [], barcodes = [] } = boundWith;
  const title = textOf(pending.logged(manifestation)!, 'title');
  const citers = citersOf(pending, [...numbers, ...more], title);
  const hostKeys = barcodes.map((barcode) => barcodeKey(library, barcode));
  const pairs = [
    ...pairsCited(pending, manifestation, citations),
    ...citers.map(({ id, relation }) => pairOf(id, relation, manifestation)),
    ...pairsByBarcode(pending, manifestation, hostKeys),
    ...pairsNoted(pending, manifestation, boundWith),
  ];
  const keys = old?.grouping.keys.filter(({ entity }) => entity === manifestation) ?? [];
  const oldHostKeys = keys.map(({ key }) => key).filter((key) => key.startsWith('barcode|'));
  const noted = keys.some(({ key }) => key.startsWith('bound|note|'))
    ? pending.groupedWith(manifestation, (id) => partsKey(id, true))
    : [];
  settle(pending, pairs, [
    ...pairsCited(pending, manifestation, citationsIn(keys)),
    ...pairsByBarcode(pending, manifestation, oldHostKeys),
    ...noted.map((part) => pairOf(manifestation, 'with', part)),
  ]);
  for (const citation of citations) fileCitation(pending, citation, manifestation);
  for (const key of [...hostKeys, ...more.map((number) => `number|${number}`)])
    pending.group(key, manifestation);
  // A regrouping merges what it leaves behind, so that every id still leads somewhere.
  if (!pending.regrouping)
    replaceStandIns(
      pending,
      citers.map(({ number }) => number),
      work,
    );
}

/** For a holdings record, once its items have their statements. */
export function linkBoundCopies(
  pending: PendingImport,
  {
    manifestation,
    items,
    old,
  }: { manifestation: string | undefined; items: string[]; old?: SourceRecord | undefined },
  { citations = [] }: BoundWith,
): void {
  const former = citationsIn(old?.grouping.keys ?? []);
  for (const item of items) {
    settle(pending, pairsCited(pending, item, citations), pairsCited(pending, item, former));
    for (const citation of citations) fileCitation(pending, citation, item);
  }
  if (!manifestation) return;
  const partsOf = (host: string, either: boolean): string[] =>
    pending.groupedWith(host, (id) => partsKey(id, either));
  for (const part of partsOf(manifestation, false)) link(pending, { host: manifestation, part });
  for (const part of partsOf(manifestation, true)) {
    // It was put in the other's copy for want of one of its own.
    if (!partsOf(part, false).includes(manifestation))
      release(pending, { host: part, part: manifestation });
    link(pending, { host: manifestation, part, either: true });
  }
}
