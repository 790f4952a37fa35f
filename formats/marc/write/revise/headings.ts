// Brings the heading in an imported field up to date, part by part. What has not changed stays
// byte for byte, and so do relator terms, subdivision codes and control subfields.
import { statementsOf, type Entity } from '../../../../rules/entity.ts';
import { MATCHED_FORM } from '../../../../rules/vocabularies/relators.ts';
import { unpunctuated } from '../../mapping/punctuation.ts';
import type { DataField, Subfield } from '../../record.ts';
import { relatorCode } from '../fields/access-points.ts';
import { marcHeading, spelled, type MarcHeading, type MarcHeadingPart } from '../fields/heading.ts';
import { closed, valueIn } from '../fields/subfields.ts';
import type { RecordBuilder } from '../record-builder.ts';
import { respelled } from './respell.ts';
import type { CatalogStates } from './source.ts';
import { keyOf, spellingsIn, wordsOf, type Spelling } from './spelling.ts';
import { replaceSubfields } from './splice.ts';

/** One heading in each state of the catalog. */
export interface Versions {
  now: MarcHeading;
  received: MarcHeading | undefined;
  unedited: MarcHeading | undefined;
  imported: MarcHeading | undefined;
  /** Whether the field is known to spell a form that the catalog does not use. */
  superseded?: boolean;
}

export function versionsOf(
  id: string,
  { now, received, unedited, imported }: CatalogStates,
  was = id,
): Versions | undefined {
  const heading = marcHeading(id, now);
  return (
    heading && {
      now: heading,
      received: marcHeading(was, received),
      unedited: marcHeading(id, unedited),
      imported: marcHeading(was, imported),
    }
  );
}

const textOfAll = (parts: readonly Spelling[] = []): string => parts.map(wordsOf).join('|');
const whole = (parts: readonly Spelling[]): Spelling => ({
  kind: 'term',
  subfields: parts.flatMap(({ subfields }) => subfields),
});

/** A form in another script is no error to put right, nor is one that an import only matched. */
function isVariantOf(entity: Entity, given: Spelling): boolean {
  return statementsOf(entity, 'variant-name').some(
    ({ text = '', script, roles }) =>
      !script &&
      !roles?.includes(MATCHED_FORM) &&
      keyOf({ ...given, subfields: [['a', text]] }) === keyOf(given),
  );
}

/** Whether a person has merged the very form that a field has. That settles no other form. */
function wasMergedInto({ id }: Entity, given: Spelling, states: CatalogStates): boolean {
  return states.merged(id).some((member) => {
    const parts = marcHeading(member, states.imported)?.parts ?? [];
    return [...parts, whole(parts)].some(
      (one) => keyOf({ ...one, kind: given.kind }) === keyOf(given),
    );
  });
}

/** Whether a field's text must be replaced by some parts of today's heading. */
export function isStale(
  given: Spelling,
  versions: Versions,
  pick: (all: MarcHeadingPart[]) => MarcHeadingPart[],
  states: CatalogStates,
): boolean {
  const parts = pick(versions.now.parts);
  const differs = (other: MarcHeading | undefined) =>
    textOfAll(other && pick(other.parts)) !== textOfAll(parts);
  // A heading that imports alone would have made is a guess, and alters no record.
  if (versions.received && differs(versions.received) && differs(versions.imported)) {
    return unpunctuated(wordsOf(given)) !== wordsOf({ subfields: spelled(parts) });
  }
  // The record may have come with a form that the catalog had already given up.
  const outdated =
    versions.superseded === true ||
    differs(versions.unedited) ||
    parts.some(({ entity }) => wasMergedInto(entity, given, states) || isVariantOf(entity, given));
  return outdated && keyOf(given) !== keyOf({ ...whole(parts), kind: given.kind });
}

/** A name's dates are the same in any script. */
function carryDates(
  builder: RecordBuilder,
  field: DataField,
  old: Spelling,
  fresh: MarcHeadingPart,
): void {
  const dates = ({ subfields }: Spelling) => subfields.find(([code]) => code === 'd')?.[1];
  const [before, after] = [old, fresh].map(dates).map((text) => text && unpunctuated(text));
  if (!before || before === after || !builder.tagOf(field).endsWith('00')) return;
  for (const partner of builder.partnersOf(field)) {
    const held = partner.subfields.filter(([code]) => code === 'd').slice(0, 1);
    replaceSubfields(partner, held, after ? [['d', after]] : []);
  }
}

function retype(
  builder: RecordBuilder,
  field: DataField,
  { ending, nameType, nonfiling }: MarcHeading,
  authority: boolean,
): void {
  const tag = builder.tagOf(field);
  const second = field.indicators.charAt(1);
  const counts = authority || tag.startsWith('8') ? ` ${nonfiling}` : nonfiling + second;
  // A body entered under a jurisdiction still is, and the catalog does not record which are.
  const type = ending === '10' && tag.endsWith('10') ? field.indicators.charAt(0) : nameType;
  const counted = tag.endsWith('30') && (authority || tag.startsWith('8'));
  const to = tag.charAt(0) + ending;
  for (const subfield of field.subfields) {
    if (relatorCode(tag) !== relatorCode(to) && subfield[0] === relatorCode(tag))
      subfield[0] = relatorCode(to);
  }
  const indicators = ending === '30' ? counts : type + (counted ? ' ' : second);
  if (to === tag) field.indicators = indicators;
  else builder.retag(field, to, indicators);
}

/** "Selections" stays where it is, unless it was part of the work's own heading. */
function withoutForm(given: Spelling, { parts }: MarcHeading): Spelling {
  const own = parts.map(wordsOf).join(' ');
  const foreign = ([code, text]: Subfield) => code === 'k' && !own.includes(unpunctuated(text));
  return { ...given, subfields: given.subfields.filter((one) => !foreign(one)) };
}

const ofKind = (kind: MarcHeadingPart['kind'], place: number) => (all: MarcHeadingPart[]) =>
  all.filter((part) => part.kind === kind).slice(place, place + 1);

/** `only` limits the change to one kind of part, for a field that names more than the entity. */
export function reviseHeading(
  builder: RecordBuilder,
  field: DataField,
  versions: Versions,
  states: CatalogStates,
  only?: MarcHeadingPart['kind'],
): void {
  const tag = builder.tagOf(field);
  const authority = builder.leader[6] === 'z';
  const { now, received = now } = versions;
  let given = spellingsIn(field, tag, authority || tag.startsWith('6')).map((one) =>
    withoutForm(one, received),
  );
  const has = (parts: readonly Spelling[], kind: MarcHeadingPart['kind']) =>
    parts.some((one) => one.kind === kind);
  // A uniform title, a linking field or a generic music title leaves the name to another field.
  const nameless = !has(given, 'name') && (has(received.parts, 'name') || !/^[1-8]30$/.test(tag));
  // A main entry may carry a title, though it links only to the name.
  const nameAlone = [now, received].every(({ parts }) =>
    parts.every(({ kind }) => kind === 'name'),
  );
  const linked = nameless ? 'title' : nameAlone ? 'name' : undefined;
  const kept = only ?? (has(given, 'title') ? linked : undefined);
  const wanted = (all: MarcHeadingPart[]): MarcHeadingPart[] =>
    all.filter(({ kind }) => !kept || kind === kept);
  given = given.filter(({ kind }) => !kept || kind === kept);
  const parts = wanted(now.parts);
  if (given.length === 0 || parts.length === 0) return;
  const typed = /^[14-8](00|1[01]|30|4[78]|5[015])$/.test(tag) && kept !== 'title';

  if (given.map(({ kind }) => kind).join() !== parts.map(({ kind }) => kind).join()) {
    if (!isStale(whole(given), versions, wanted, states)) return;
    const fresh = spelled(parts).map(([code, text]): Subfield => {
      const same = given.find(
        (one) => one.kind === 'subdivision' && unpunctuated(wordsOf(one)) === text,
      );
      return [same?.subfields[0]![0] ?? code, text];
    });
    if (typed) retype(builder, field, now, authority);
    return replaceSubfields(field, whole(given).subfields, fresh);
  }

  given.forEach((old, i) => {
    const part = parts[i]!;
    const place = given.slice(0, i).filter(({ kind }) => kind === old.kind).length;
    if (!isStale(old, versions, ofKind(old.kind, place), states)) return;
    const fresh = respelled(
      old.subfields,
      /^7[6-8]/.test(tag) ? [['t', wordsOf(part)]] : part.subfields,
    );
    if (old.kind === 'name') carryDates(builder, field, old, part);
    if (i === 0 && typed) retype(builder, field, now, authority);
    if (old.kind === 'title' && /^(240|.30)$/.test(tag) && !typed) {
      const at = authority || /^(240|830)$/.test(tag) ? 1 : 0;
      field.indicators = [...field.indicators].with(at, now.nonfiling).join('');
    }
    replaceSubfields(field, old.subfields, fresh);
    // A name that ended in a parenthesis or an open date had no full stop before its title.
    const last = field.subfields[field.subfields.findIndex(([code]) => code === 't') - 1];
    if (old.kind === 'name' && last && valueIn(field, 't') && !/[,:]$/.test(last[1]))
      last[1] = closed(last[1], '.');
  });
}
