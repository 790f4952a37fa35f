// Carries edits of language, version, content, carrier and date into the fields that code them.
import { textsOf } from '../../../../rules/entity.ts';
import { LANGUAGE_ELEMENTS } from '../../../../rules/lineage.ts';
import type { Subfield } from '../../record.ts';
import * as codes from '../fields/codes.ts';
import type { Levels } from '../levels.ts';
import type { RecordBuilder } from '../record-builder.ts';
import { termFields } from '../fields/carriers.ts';
import { valueIn } from '../fields/subfields.ts';
import { replaceSubfields } from './splice.ts';

/** The old code and its source go with the old term. */
function reviseTerm(builder: RecordBuilder, tag: '336' | '338', term: string | undefined): void {
  const [field, ...others] = builder.tagged(new RegExp(`^${tag}$`));
  const [first, ...narrower] = termFields(tag, term);
  for (const one of others) if (valueIn(one, '2') === 'local') builder.remove(one);
  if (field && first)
    field.subfields = [
      ...field.subfields.filter(([code]) => !/^[ab012]$/.test(code)),
      ...first.subfields,
    ];
  else if (field) builder.remove(field);
  else if (first) builder.add(first);
  builder.add(...narrower);
}

function reviseLanguages(builder: RecordBuilder, now: Levels, before: Levels): void {
  const [old, fresh] = [before, now].map(codes.languagesOf) as [Subfield[], Subfield[]];
  const main = codes.mainLanguage(fresh);
  if (main !== codes.mainLanguage(old)) {
    builder.overwriteFixed(35, main);
    const [name] = now.expression ? textsOf(now.expression, 'language') : [];
    for (const uniform of builder.tagged(/^(130|240)$/)) {
      const stated = uniform.subfields.filter(([code]) => code === 'l');
      replaceSubfields(uniform, stated, name ? [['l', name]] : []);
    }
  }
  const [field] = builder.tagged(/^041$/);
  if (!field) return builder.add(...codes.languageField(fresh));
  for (const kinds of ['ad', 'j', 'h']) {
    const among = (all: Subfield[]) => all.filter(([code]) => kinds.includes(code));
    if (among(old).join() === among(fresh).join()) continue;
    const held = among(field.subfields);
    const listed = among(fresh).map(([code, text]): Subfield => [held[0]?.[0] ?? code, text]);
    if (held.length > 0) replaceSubfields(field, held, listed);
    else field.subfields.push(...listed);
  }
  if (field.subfields.some(([code]) => code === 'h'))
    field.indicators = `1${field.indicators.charAt(1)}`;
  if (field.subfields.length === 0) builder.remove(field);
}

/** `before` is the description as imports alone would have left it. */
export function reviseCodes(builder: RecordBuilder, now: Levels, before: Levels): void {
  const changed = (read: (levels: Levels) => unknown): boolean =>
    String(read(now)) !== String(read(before));
  const named = ({ work, expression }: Levels) =>
    [work, expression].map((one) => one && textsOf(one, ...LANGUAGE_ELEMENTS, 'subtitle-language'));
  if (changed(named) && changed(codes.languagesOf)) reviseLanguages(builder, now, before);
  const version = ({ expression }: Levels) => (expression ? textsOf(expression, 'version') : []);
  for (const uniform of changed(version) ? builder.tagged(/^(130|240)$/) : []) {
    const stated = uniform.subfields.filter(([code]) => code === 's');
    replaceSubfields(
      uniform,
      stated,
      version(now).map((text) => ['s', text]),
    );
  }
  if (changed(codes.contentOf)) {
    reviseTerm(builder, '336', codes.contentOf(now));
    if (changed(codes.typeOfRecord))
      builder.leader = codes.overwritten(builder.leader, 6, codes.typeOfRecord(now));
  }
  if (changed(codes.carrierOf)) {
    reviseTerm(builder, '338', codes.carrierOf(now));
    builder.overwriteFixed(codes.formPosition(builder.leader.charAt(6)), codes.formOfItem(now));
  }
  const dated = ({ manifestation }: Levels) => textsOf(manifestation, 'date');
  if (changed(dated) && changed(codes.datesOf) && /\d/.test(codes.datesOf(now))) {
    // A reprint or a serial has a type of date, and a second date, that the statement does not give.
    const simple = /^[snqm| ]/.test(builder.fixed?.slice(6) ?? '');
    const dates = codes.datesOf(now);
    builder.overwriteFixed(simple ? 6 : 7, simple ? dates : dates.slice(1, 5));
  }
}
