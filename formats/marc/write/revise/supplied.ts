// Applies to each imported field what has become of the statements that it supplied.
import type { Entity } from '../../../../rules/entity.ts';
import type { DataField } from '../../record.ts';
import { isText } from '../fields/subfields.ts';
import { COPY_AREAS } from '../fields/table.ts';
import type { RecordBuilder } from '../record-builder.ts';
import { reviseLinks, splitSeries, type Rewrite } from './links.ts';
import { isEdited, type Provenance, type CatalogStates } from './source.ts';
import { reviseText } from './texts.ts';

/**
 * A 245 also gives its work a variant title, and a 250 its expression an edition. The field is the
 * manifestation's transcription, so an edit at the other level leaves it alone.
 */
function isEcho(provenance: Provenance, tag: string, all: Provenance[]): boolean {
  if (provenance.holder.type === 'manifestation' && provenance.was.element !== 'variant-title')
    return false;
  const transcribes = (other: Provenance): boolean =>
    other !== provenance &&
    other.holder.type === 'manifestation' &&
    other.subfields.some((at) => provenance.subfields.includes(at));
  return tag === '245' || (provenance.holder.type !== 'manifestation' && all.some(transcribes));
}

/** An address may be both a manifestation's and its online copy's. It goes only when both do. */
function outweighed(provenances: Provenance[]): Provenance[] {
  const weight = (provenance: Provenance): number =>
    !provenance.is ? 0 : isEdited(provenance) ? 2 : 1;
  const ranked = provenances.toSorted((a, b) => weight(b) - weight(a));
  const first = ({ subfields }: Provenance) =>
    ranked.find((one) => one.subfields.join() === subfields.join());
  return provenances.filter((provenance) => first(provenance) !== provenance);
}

export interface SuppliedResult {
  /** The fields that supplied links, and so are up to date. */
  linked: Set<DataField>;
  /** Edited statements that their fields could not take, and that need fields of their own. */
  unplaced: Provenance[];
}

function reviseTexts(
  builder: RecordBuilder,
  field: DataField,
  provenances: Provenance[],
  states: CatalogStates,
  rewrite: Rewrite,
): Provenance[] {
  const tag = builder.tagOf(field);
  // An edited extent no longer fits the captions of its 853, so it is given in words.
  if (/^86[345]$/.test(tag)) return (builder.remove(field), provenances.filter(({ is }) => is));
  const echoes =
    tag === '856'
      ? outweighed(provenances)
      : provenances.filter((provenance) => isEcho(provenance, tag, provenances));
  const own = provenances.filter((provenance) => !echoes.includes(provenance));
  const isCopy = ({ holder }: Provenance): boolean => holder.type === 'item';
  // Several copies may share one 852, which changes only when they all agree.
  const shared = (provenance: Provenance): boolean =>
    isCopy(provenance) &&
    own.some(
      (other) =>
        other.holder.id !== provenance.holder.id &&
        other.was.element === provenance.was.element &&
        other.is &&
        other.is.text !== provenance.is?.text,
    );
  const edited = own.filter((provenance) => isEdited(provenance) && !shared(provenance));
  const given = [...field.subfields];
  const done = new Set<string>();
  for (const provenance of edited) {
    const said = `${provenance.subfields.join()} ${tag === '245' ? provenance.was.text : ''}`;
    if (done.has(said)) continue;
    done.add(said);
    const old = provenance.subfields.flatMap((at) => (given[at] ? [given[at]] : []));
    const reference =
      builder.leader[6] === 'z' && tag.startsWith('4') && provenance.is && rewrite(provenance);
    if (reference) {
      if (reference.tag !== tag) builder.retag(field, reference.tag, reference.indicators);
      const controls = field.subfields.filter((one) => !old.includes(one));
      const fresh = reference.subfields.filter(([code]) => code !== 'w');
      field.subfields = controls.toSpliced(
        Math.max(field.subfields.indexOf(old[0]!), 0),
        0,
        ...fresh,
      );
    } else reviseText(field, tag, old, provenance, states.now);
  }
  const deleted = own.every(
    (provenance) => isCopy(provenance) && !states.now(provenance.holder.id),
  );
  const left = field.subfields.filter((one) => isText(one) && !/^[iw]$/.test(one[0]));
  if (
    edited.length > 0 &&
    own.every(({ is }) => !is) &&
    (deleted || left.length === 0 || /^(24[67]|5..|856)$/.test(tag))
  ) {
    builder.remove(field);
  }
  return [...echoes, ...own.filter(shared)].filter(
    (provenance) => provenance.is && isEdited(provenance),
  );
}

export function reviseSupplied(
  builder: RecordBuilder,
  provenances: Provenance[],
  states: CatalogStates,
  rewrite: Rewrite,
): SuppliedResult {
  const outcome: SuppliedResult = {
    linked: new Set(),
    unplaced: provenances.filter(({ homeless }) => homeless),
  };
  for (const [place, field] of [...builder.fields.entries()]) {
    const own = provenances.filter((provenance) => provenance.field === place);
    if (own.length === 0 || !('subfields' in field)) continue;
    const links = own.filter(({ was }) => was.target !== undefined);
    const texts = own.filter(({ was }) => was.target === undefined);
    const copies: Entity[] = texts
      .map(({ holder }) => holder)
      .filter(({ type }) => type === 'item');
    const shelves = COPY_AREAS.some(({ tag }) => tag === field.tag);
    for (const { id } of shelves ? copies : [])
      if (!builder.copies.has(id)) builder.copies.set(id, field);
    // The series heading must not follow an edit of the series statement.
    if (field.tag === '440' && texts.some(isEdited) && links[0]) {
      outcome.unplaced.push(...reviseTexts(builder, field, texts, states, rewrite));
      splitSeries(builder, field, links[0].is && rewrite(links[0]));
      continue;
    }
    if (texts.some(isEdited))
      outcome.unplaced.push(...reviseTexts(builder, field, texts, states, rewrite));
    if (links.length === 0 || !builder.fields.includes(field)) continue;
    outcome.linked.add(field);
    reviseLinks(builder, field, links, states, rewrite);
  }
  for (const [id, field] of builder.copies)
    if (!builder.fields.includes(field)) builder.copies.delete(id);
  return outcome;
}
