// Writes one MARC 21 field in UNIMARC: afresh, or into the field that it was translated from.
import { SCHEME_BY_INDICATOR } from '../../coded-terms.ts';
import { unpunctuated } from '../../mapping/punctuation.ts';
import type { DataField, Subfield } from '../../record.ts';
import { RELATORS } from '../../unimarc/relators.ts';
import type { EditedSubfield, Layout, TranslatedSubfield } from '../../unimarc/rule.ts';
import type { SourceSubfield } from '../../unimarc/text.ts';
import { relatorCode, roleOf } from '../fields/access-points.ts';
import { closingOf, isText } from '../fields/subfields.ts';

/** A UNIMARC field as it came, and how it was read. */
export interface Original {
  subfields: Subfield[];
  read: SourceSubfield[];
  translated: TranslatedSubfield[];
}

const NO_ORIGINAL: Original = { subfields: [], read: [], translated: [] };

export interface Written {
  subfields: Subfield[];
  /** The MARC 21 subfields that the field has no place for. */
  rest: Subfield[];
}

/** The code of a role, if UNIMARC has one. */
function relatorFor(tag: string, subfield: Subfield): string | undefined {
  const term = roleOf(tag, subfield)?.term;
  if (term === 'creator') return 'cre';
  const codes = [...RELATORS.values()].filter(
    (code) => term && roleOf(tag, ['4', code])?.term === term,
  );
  // Several codes may come to one term, and one that opens as the term does is the nearest.
  return codes.find((code) => term?.startsWith(code.slice(0, 2))) ?? codes[0];
}

/** With roles as codes and the vocabulary in $2, which are the only ways that UNIMARC has. */
export function inCodes(field: DataField): DataField {
  const { tag, indicators } = field;
  if (!/^[167](?:00|1[01]|30|4[78]|5[015])$/.test(tag)) return field;
  const subfields = field.subfields.map((subfield): Subfield => {
    const code = subfield[0] === relatorCode(tag) && relatorFor(tag, subfield);
    return code ? ['4', code] : subfield;
  });
  const scheme = tag.startsWith('6') && SCHEME_BY_INDICATOR[indicators.charAt(1)];
  if (!scheme) return { ...field, subfields };
  const source: Subfield = ['2', scheme.toLowerCase()];
  return { tag, indicators: `${indicators.charAt(0)}7`, subfields: [...subfields, source] };
}

/** A stop before another mark belongs to an abbreviation. */
function withoutMark(text: string): string {
  const bare = text.replace(/(?:,| [;:/=+])$/, '');
  return bare === text ? unpunctuated(text) : bare;
}

function edited(subfields: Subfield[], { verbatim }: Layout): EditedSubfield[] {
  return subfields.map(([code, text], i) => ({
    code,
    text: verbatim || !isText([code, text]) ? text : withoutMark(text),
    mark: closingOf(subfields.slice(0, i).findLast(isText)?.[1] ?? '').trim(),
  }));
}

/** For each subfield, the translated one that it still is. What came from one source goes together. */
function unchanged(fresh: EditedSubfield[], old: TranslatedSubfield[], layout: Layout) {
  const texts = edited(
    old.map(({ code, text }) => [code, text]),
    layout,
  );
  const isSame = (a: string, b: string): boolean =>
    layout.verbatim ? a === b : unpunctuated(a) === unpunctuated(b);
  const left = new Set(old);
  const found = fresh.map(({ code, text }) => {
    const same = old.find(
      (one, i) => left.has(one) && one.code === code && isSame(texts[i]!.text, text),
    );
    return same && left.delete(same) ? same : undefined;
  });
  const stale = [...left].flatMap(({ sources }) => sources);
  return found.map((one) => (one?.sources.some((at) => stale.includes(at)) ? undefined : one));
}

/** Only the subfields that differ are written. The others stay, with those that are never read. */
export function writeField(subfields: Subfield[], layout: Layout, original = NO_ORIGINAL): Written {
  const fresh = edited(subfields, layout);
  const kept = unchanged(fresh, original.translated, layout);
  const gone = original.translated.filter((one) => !kept.includes(one));
  const vacated = original.read.filter(({ index }) =>
    gone.some(({ sources }) => sources.includes(index)),
  );
  // What stands in each place of the original, after one more place for what precedes them all.
  const places = [[], ...original.subfields.map(([code, text]): Subfield[] => [[code, text]])];
  for (const { index } of vacated) places[index + 1] = [];
  const asItCame = (subfield: Subfield): Subfield => {
    const same = vacated.find(({ code, text }) => code === subfield[0] && text === subfield[1]);
    return same ? [...original.subfields[same.index]!] : subfield;
  };

  const rest: Subfield[] = [];
  let at = Math.max(original.subfields.findIndex(isText), 0);
  fresh.forEach((subfield, i) => {
    if (kept[i]) return void (at = Math.max(at, ...kept[i].sources.map((place) => place + 1)));
    const replaced = gone.find(({ code }) => code === subfield.code);
    if (replaced) gone.splice(gone.indexOf(replaced), 1);
    const sources = replaced?.sources ?? [];
    if (sources.length > 0) at = Math.min(...sources) + 1;
    const codes = sources.map((place) => original.subfields[place]![0]).join('');
    const written = layout.write(subfield, places.slice(0, at + 1).flat(), codes);
    if (written) places[at]!.push(...written.map(asItCame));
    else rest.push(subfields[i]!);
  });
  return { subfields: places.flat(), rest };
}
