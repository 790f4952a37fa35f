// Fits an untidy record to what a form can hold, keeping the data wherever there is room for it.
import type { AnyField, DataField, MarcRecord, Subfield } from '../../record.ts';

/** The tags, indicators and subfield codes that a form allows. */
export interface Allowed {
  controlTag: RegExp;
  dataTag: RegExp;
  indicator: RegExp;
  code: RegExp;
}

/** In the forms that are read by position, each must be a visible character of one byte. */
export const BY_POSITION: Allowed = {
  controlTag: /^00[!-~]$/,
  dataTag: /^(?!00|LDR)[!-~]{3}$/,
  indicator: /^[ -~]$/,
  code: /^[!-~]$/,
};

/** Every form is written in Unicode, with the structure that MARC 21 fixes. */
export function tidyLeader(given: string, character = /[ -~]/): string {
  const leader = given.padEnd(24);
  const codes = (from: number, to: number): string =>
    leader.slice(from, to).replace(/[^]/g, (one) => (character.test(one) ? one : ' '));
  const number = (from: number): string => /^\d{5}/.exec(leader.slice(from))?.[0] ?? '00000';
  const type = codes(6, 7).trim() || 'a';
  return `${number(0)}${codes(5, 6)}${type}${codes(7, 9)}a22${number(12)}${codes(17, 20)}4500`;
}

/** 886 is the field that MARC 21 keeps for fields that it has no tag for. */
function foreign(tag: string, kind: string, content: string, rest: Subfield[] = []): DataField {
  const subfields: Subfield[] = [['2', 'local'], ['a', tag], ['b', content], ...rest];
  return { tag: '886', indicators: `${kind} `, subfields };
}

function tidyField(field: AnyField, allowed: Allowed): AnyField[] {
  const { tag } = field;
  if ('value' in field) {
    if (allowed.controlTag.test(tag)) return [field];
    if (!allowed.dataTag.test(tag)) return [foreign(tag, '1', field.value)];
    return [{ tag, indicators: '  ', subfields: [['a', field.value]] }];
  }
  const subfields = field.subfields.map(([code, text]): Subfield =>
    allowed.code.test(code) ? [code, text] : ['?', code + text],
  );
  if (!allowed.dataTag.test(tag)) return [foreign(tag, '2', field.indicators, subfields)];
  const given = field.indicators.padEnd(2).slice(0, 2);
  const indicators = given.replace(/[^]/g, (one) => (allowed.indicator.test(one) ? one : ' '));
  // These are only other ways of writing a blank.
  const same = indicators === given.replace(/[#_\\^\p{Cc}\s]/gu, ' ') || indicators === given;
  return [{ tag, indicators, subfields }, ...(same ? [] : [foreign(tag, '2', given)])];
}

export function tidyFields({ fields }: MarcRecord, allowed: Allowed): AnyField[] {
  return fields.flatMap((field) => tidyField(field, allowed));
}
