// One number is written in many ways: "(DLC)n  79-21164" is "http://id.loc.gov/…/n79021164".
import { controlValue, type MarcRecord } from '../record.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { codedView } from './unimarc.ts';

export interface Identity {
  source: string;
  controlNumber: string | null;
  /** The same for every serialization of the same content. */
  digest: string;
}

/** The agency whose numbers stand at the end of each kind of address. */
const AGENCY_BY_ADDRESS: [RegExp, string][] = [
  [/^(?:id\.loc\.gov\/(?:authorities|rwo)\/(?:\w+\/)?|lccn\.loc\.gov\/)([a-z]*\d+)/, 'dlc'],
  [/^d-nb\.info\/gnd\/([\dx-]+)/, 'de-588'],
  [/^id\.worldcat\.org\/fast\/(\d+)/, 'fast'],
  [/^id\.nlm\.nih\.gov\/mesh\/(?:\d{4}\/)?(\w+)/, 'dnlm'],
  [/^viaf\.org\/viaf\/(\d+)/, 'viaf'],
  [/^isni\.org\/(?:isni\/)?([\dx]+)/, 'isni'],
  [/^orcid\.org\/([\dx-]+)/, 'orcid'],
  [/^wikidata\.org\/(?:entity|wiki)\/(q\d+)/, 'wikidata'],
  [/^datos\.bne\.es\/\w+\/(xx\d+)/, ''],
];

/** Other codes for one agency. The empty one is for numbers that are telling without any. */
const SAME_AGENCY: Record<string, string> = { gnd: 'de-588', lccn: 'dlc', spmabn: '', bne: '' };

function numberFrom(agency: string, number: string): string {
  const fast = agency === 'fast' || (agency === 'ocolc' && number.startsWith('fst'));
  if (fast) return `(fast)${number.replace(/^(fst)?0*/, '')}`;
  if (agency === 'ocolc') return `(ocolc)${number.replace(/^(ocm|ocn|ocl7|on)?0*/, '')}`;
  if (agency !== 'dlc') return `(${agency})${number}`;
  const padded = (_: string, serial: string): string => serial.padStart(6, '0');
  return `(dlc)${number.replace(/\/.*/, '').replace(/-(\d+)$/, padded)}`;
}

/** An identifier as matching compares it, or undefined if it could be anyone's. */
export function identifierKey(written: string): string | undefined {
  const text = written.toLowerCase().replace(/^\(uri\)|\s|[.,]$/g, '');
  const address = /^https?:\/\/(?:www\.)?(.+?\/.+?)\/?$/.exec(text)?.[1];
  if (address) {
    const [pattern, agency = ''] = AGENCY_BY_ADDRESS.find(([one]) => one.test(address)) ?? [];
    return pattern ? numberFrom(agency, pattern.exec(address)![1]!) : address;
  }
  const [, agency, number] = /^\(([^)]+)\)(?=.*[1-9])(.*)$/.exec(text) ?? [];
  if (agency && number) return numberFrom(SAME_AGENCY[agency] ?? agency, number);
  if (/^(n[bors]?|s[hj]|gf)\d{8,10}$/.test(text)) return numberFrom('dlc', text);
  return /^[a-z]{2,}\d{5,}$/.test(text) ? numberFrom('', text) : undefined;
}

export const keysOf = (texts: string[]): string[] => [
  ...new Set(texts.flatMap((text) => identifierKey(text) ?? [])),
];

export const identifiersIn = (field: Field): string[] =>
  keysOf(piecesOf(field, '01').map(({ text }) => text));

/** The id that Collocate's export puts in a field. */
export const collocateId = (field: Field, code = '0'): string | undefined =>
  piecesOf(field, code).flatMap(({ text }) => /^\(Collocate\) ?(\S+)$/i.exec(text)?.[1] ?? [])[0];

/** The agency that gave the number in each field's $a. An 035 names its own. */
const AGENCIES: Record<string, (field: Field) => string | undefined> = {
  '010': () => '(DLC)',
  '016': (field) => `(${firstOf(field, '2') ?? 'CaOONL'})`,
  '022': () => '(ISSN)',
  '035': (field) => (firstOf(field, 'a')?.startsWith('(') ? '' : undefined),
};

/** The numbers that agencies have given to a record, each as "(agency)number". */
export function controlNumbers(
  record: MarcRecord,
  fields: Field[],
): { text: string; field?: Field }[] {
  const [agency, number] = ['003', '001'].map((tag) =>
    controlValue(codedView(record), tag)?.trim(),
  );
  const given = tagged(fields, '010 016 022 035').flatMap((field) => {
    const [prefix, text] = [AGENCIES[field.tag]!(field), firstOf(field, 'a')];
    return prefix !== undefined && text ? { text: prefix + text, field } : [];
  });
  return agency && number ? [...given, { text: `(${agency})${number}` }] : given;
}

/** A record's 001 as another record of its library cites it. With no source, of any library. */
export const localNumber = (source: string, number: string): string => `[${source}]${number}`;

export function recordNumbers(record: MarcRecord, fields: Field[], identity: Identity): string[] {
  const { source, controlNumber } = identity;
  // A monograph's ISSN is that of its series.
  const own = record.leader[7] === 's' ? fields : fields.filter(({ tag }) => tag !== '022');
  const local = controlNumber ? [source, ''].map((one) => localNumber(one, controlNumber)) : [];
  return [...new Set([...local, ...keysOf(controlNumbers(record, own).map(({ text }) => text))])];
}
