// What becomes of an imported field that supplied links.
import { textOf, type Entity } from '../../../../rules/entity.ts';
import { PERFORMER_ROLES } from '../../../../rules/vocabularies/relators.ts';
import type { DataField } from '../../record.ts';
import { relatorCode, roleOf, thesaurusOf } from '../fields/access-points.ts';
import { closed, closingOf, isText } from '../fields/subfields.ts';
import { unpunctuated } from '../../mapping/punctuation.ts';
import { OWN_ID } from '../levels.ts';
import type { RecordBuilder } from '../record-builder.ts';
import { reviseHeading, versionsOf } from './headings.ts';
import type { Provenance, CatalogStates } from './source.ts';
import { replaceSubfields } from './splice.ts';
import { redesignate } from './texts.ts';

/** The links whose roles a field gives as relator terms. */
const RELATED_BY_TERM = /^(principal-creator|creator|contributor|issuer|owner|subject)$/;

/** Writes the field that one of today's statements would have in a new record. */
export type Rewrite = (provenance: Provenance) => DataField | undefined;

/** A role that was read from the credits is written out once the name no longer leads to them. */
function reviseRoles(
  field: DataField,
  tag: string,
  provenances: Provenance[],
  renamed: boolean,
): void {
  const [before, after] = [provenances.map(({ was }) => was), provenances.map(({ is }) => is)].map(
    (all) => all.flatMap((one) => one?.roles ?? []),
  ) as [string[], string[]];
  const isCredited = (role: string): boolean =>
    tag.startsWith('7') || PERFORMER_ROLES.includes(role);
  const termOf = (subfield: DataField['subfields'][number]) => roleOf(tag, subfield)?.term ?? '';
  for (const role of new Set(
    after.filter((one) => !before.includes(one) || (renamed && isCredited(one))),
  )) {
    if (field.subfields.some((one) => termOf(one) === role)) continue;
    const at = field.subfields.findLastIndex(isText);
    const last = field.subfields[at]!;
    field.subfields.splice(at + 1, 0, [relatorCode(tag), closed(role, closingOf(last[1]) || '.')]);
    last[1] = closed(unpunctuated(last[1]), ',');
  }
  for (const subfield of field.subfields) {
    const role = termOf(subfield);
    if (before.includes(role) && !after.includes(role)) replaceSubfields(field, [subfield], []);
  }
}

function reviseScheme(
  field: DataField,
  { was, is }: Provenance,
  { now, received }: CatalogStates,
): void {
  const [indicator, ...source] = thesaurusOf(now(is!.target!));
  const old = received(was.target!);
  if (!old || thesaurusOf(old).join() === [indicator, ...source].join()) return;
  field.indicators = field.indicators.charAt(0) + indicator;
  field.subfields = [...field.subfields.filter(([code]) => code !== '2'), ...source];
}

/** The 880 of a heading names the same thing, so it goes too. */
function withdraw(builder: RecordBuilder, field: DataField, successor?: DataField): void {
  if (field.tag !== '880') for (const partner of builder.partnersOf(field)) builder.remove(partner);
  if (successor) builder.fields.splice(builder.fields.indexOf(field), 0, successor);
  builder.remove(field);
}

/** A 440 is both a transcription and a heading, so it is split in two once either is edited. */
export function splitSeries(
  builder: RecordBuilder,
  field: DataField,
  heading: DataField | undefined,
): void {
  builder.retag(field, '490', heading ? '1 ' : '0 ');
  field.subfields = field.subfields.reduce<DataField['subfields']>((kept, subfield) => {
    const last = kept.at(-1);
    if (last?.[0] !== 'a' || !/^[np]$/.test(subfield[0])) return [...kept, subfield];
    last[1] += ` ${subfield[1]}`;
    return kept;
  }, []);
  if (heading) builder.add(heading);
}

/** A 780 cites the title that its link leads to, and a 785 the one that holds the link. */
function reviseSerialTitle(
  field: DataField,
  tag: string,
  { holder, was }: Provenance,
  states: CatalogStates,
): void {
  const [before, after] = [states.unedited, states.now].map((lookup) => {
    const cited = lookup(tag === '780' ? was.target! : holder.id);
    return cited && textOf(cited, 'title');
  });
  const given = field.subfields.filter(([code]) => code === 't').slice(0, 1);
  if (after && after !== before && given.length > 0) replaceSubfields(field, given, [['t', after]]);
}

/** The id that another Collocate catalog gave a work becomes this one's, as in the 758s. */
function reviseWorkId({ subfields }: DataField, target: Entity | undefined): void {
  const id = subfields.find(([code, text]) => code === '0' && text.startsWith(OWN_ID));
  if (id && target?.type === 'work') id[1] = OWN_ID + target.id;
}

export function reviseLinks(
  builder: RecordBuilder,
  field: DataField,
  provenances: Provenance[],
  states: CatalogStates,
  rewrite: Rewrite,
): void {
  const tag = builder.tagOf(field);
  const standing = provenances.filter(({ is }) => is);
  const roles = (one: Provenance['is']) => one?.roles?.join() ?? '';
  // A link to something else takes none of the old field's identifiers with it.
  const redirected = standing.filter(
    ({ was, is }) =>
      states.now(was.target!)?.id !== states.now(is!.target!)?.id ||
      (!RELATED_BY_TERM.test(was.element) && roles(was) !== roles(is)),
  );
  const [kept] = standing.filter((provenance) => !redirected.includes(provenance));
  const successors = redirected.flatMap((provenance) => rewrite(provenance) ?? []);
  const versions = kept && versionsOf(kept.is!.target!, states, kept.was.target);

  if (tag === '440') {
    const trial = structuredClone(field);
    if (versions) reviseHeading(builder, trial, versions, states);
    if (kept && JSON.stringify(trial.subfields) === JSON.stringify(field.subfields)) return;
    return splitSeries(builder, field, kept ? rewrite(kept) : successors[0]);
  }
  if (!kept) withdraw(builder, field, successors.shift());
  builder.add(...successors);
  if (!kept) return;
  if (kept.was.element === 'continues') return reviseSerialTitle(field, tag, kept, states);
  const given = field.subfields.join();
  if (versions) reviseHeading(builder, field, versions, states);
  const renamed = field.subfields.join() !== given;
  reviseWorkId(field, states.now(kept.is!.target!));
  if (tag.startsWith('6')) reviseScheme(field, kept, states);
  const own = provenances.map((provenance) =>
    redirected.includes(provenance) ? { ...provenance, is: undefined } : provenance,
  );
  if (RELATED_BY_TERM.test(kept.was.element))
    reviseRoles(field, builder.tagOf(field), own, renamed);
  redesignate(field, kept);
}
