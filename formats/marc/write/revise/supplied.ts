// Applies to each imported field what has become of the statements that it supplied.
import type { Entity } from '../../../../rules/entity.ts';
import type { DataField } from '../../record.ts';
import { isText } from '../fields/subfields.ts';
import { COPY_AREAS } from '../fields/table.ts';
import type { Sheet } from '../sheet.ts';
import { reviseLinks, splitSeries, type Rewrite } from './links.ts';
import { isEdited, type Fate, type States } from './source.ts';
import { reviseText } from './texts.ts';

/**
 * A 245 also gives its work a variant title, and a 250 its expression an edition. The field is the
 * manifestation's transcription, so an edit at the other level leaves it alone.
 */
function isEcho(fate: Fate, tag: string, all: Fate[]): boolean {
  if (fate.holder.type === 'manifestation' && fate.was.element !== 'variant-title') return false;
  const transcribes = (other: Fate): boolean =>
    other !== fate &&
    other.holder.type === 'manifestation' &&
    other.subfields.some((at) => fate.subfields.includes(at));
  return tag === '245' || (fate.holder.type !== 'manifestation' && all.some(transcribes));
}

/** An address may be both a manifestation's and its online copy's. It goes only when both do. */
function outweighed(fates: Fate[]): Fate[] {
  const weight = (fate: Fate): number => (!fate.is ? 0 : isEdited(fate) ? 2 : 1);
  const ranked = fates.toSorted((a, b) => weight(b) - weight(a));
  const first = ({ subfields }: Fate) =>
    ranked.find((one) => one.subfields.join() === subfields.join());
  return fates.filter((fate) => first(fate) !== fate);
}

export interface Outcome {
  /** The fields that supplied links, and so are up to date. */
  linked: Set<DataField>;
  /** Edited statements that their fields could not take, and that need fields of their own. */
  unplaced: Fate[];
}

function reviseTexts(
  sheet: Sheet,
  field: DataField,
  fates: Fate[],
  states: States,
  rewrite: Rewrite,
): Fate[] {
  const tag = sheet.tagOf(field);
  // An edited extent no longer fits the captions of its 853, so it is given in words.
  if (/^86[345]$/.test(tag)) return (sheet.remove(field), fates.filter(({ is }) => is));
  const echoes =
    tag === '856' ? outweighed(fates) : fates.filter((fate) => isEcho(fate, tag, fates));
  const own = fates.filter((fate) => !echoes.includes(fate));
  const isCopy = ({ holder }: Fate): boolean => holder.type === 'item';
  // Several copies may share one 852, which changes only when they all agree.
  const shared = (fate: Fate): boolean =>
    isCopy(fate) &&
    own.some(
      (other) =>
        other.holder.id !== fate.holder.id &&
        other.was.element === fate.was.element &&
        other.is &&
        other.is.text !== fate.is?.text,
    );
  const edited = own.filter((fate) => isEdited(fate) && !shared(fate));
  const given = [...field.subfields];
  const done = new Set<string>();
  for (const fate of edited) {
    if (done.has(fate.subfields.join())) continue;
    done.add(fate.subfields.join());
    const old = fate.subfields.flatMap((at) => (given[at] ? [given[at]] : []));
    const reference = sheet.leader[6] === 'z' && tag.startsWith('4') && fate.is && rewrite(fate);
    if (reference) {
      if (reference.tag !== tag) sheet.retag(field, reference.tag, reference.indicators);
      const controls = field.subfields.filter((one) => !old.includes(one));
      const fresh = reference.subfields.filter(([code]) => code !== 'w');
      field.subfields = controls.toSpliced(
        Math.max(field.subfields.indexOf(old[0]!), 0),
        0,
        ...fresh,
      );
    } else reviseText(field, tag, old, fate, states.now);
  }
  const deleted = own.every((fate) => isCopy(fate) && !states.now(fate.holder.id));
  const left = field.subfields.filter((one) => isText(one) && !/^[iw]$/.test(one[0]));
  if (
    edited.length > 0 &&
    own.every(({ is }) => !is) &&
    (deleted || left.length === 0 || /^(24[67]|5..|856)$/.test(tag))
  ) {
    sheet.remove(field);
  }
  return [...echoes, ...own.filter(shared)].filter((fate) => fate.is && isEdited(fate));
}

export function reviseSupplied(
  sheet: Sheet,
  fates: Fate[],
  states: States,
  rewrite: Rewrite,
): Outcome {
  const outcome: Outcome = {
    linked: new Set(),
    unplaced: fates.filter(({ homeless }) => homeless),
  };
  for (const [place, field] of [...sheet.fields.entries()]) {
    const own = fates.filter((fate) => fate.field === place);
    if (own.length === 0 || !('subfields' in field)) continue;
    const links = own.filter(({ was }) => was.target !== undefined);
    const texts = own.filter(({ was }) => was.target === undefined);
    const copies: Entity[] = texts
      .map(({ holder }) => holder)
      .filter(({ type }) => type === 'item');
    const shelves = COPY_AREAS.some(({ tag }) => tag === field.tag);
    for (const { id } of shelves ? copies : [])
      if (!sheet.copies.has(id)) sheet.copies.set(id, field);
    // The series heading must not follow an edit of the series statement.
    if (field.tag === '440' && texts.some(isEdited) && links[0]) {
      outcome.unplaced.push(...reviseTexts(sheet, field, texts, states, rewrite));
      splitSeries(sheet, field, links[0].is && rewrite(links[0]));
      continue;
    }
    if (texts.some(isEdited))
      outcome.unplaced.push(...reviseTexts(sheet, field, texts, states, rewrite));
    if (links.length === 0 || !sheet.fields.includes(field)) continue;
    outcome.linked.add(field);
    reviseLinks(sheet, field, links, states, rewrite);
  }
  for (const [id, field] of sheet.copies)
    if (!sheet.fields.includes(field)) sheet.copies.delete(id);
  return outcome;
}
