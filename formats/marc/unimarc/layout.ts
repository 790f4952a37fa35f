// UNIMARC has a subfield where MARC 21 has a mark of punctuation. A layout trades one for the other.
import type { Subfield } from '../record.ts';
import type { EditedSubfield, Layout, TranslatedSubfield } from './rule.ts';
import type { SourceSubfield } from './text.ts';

/** A UNIMARC code's MARC 21 code, and the mark that stands before it. */
export type Slots = Record<string, [code: string, mark?: string]>;

/** Less the punctuation that some libraries key, although the format leaves it to programs. */
export const bare = (text: string): string => text.replace(/^[=:;/] +|[ ,;:/=]+$/g, '');

/** The kind of material, which belongs in a subfield of its own, keyed at the end of a title. */
export const withoutMaterial = (title: string): string =>
  title.replace(/(?<=\S) ?\[(?:Ressource électronique|Texte imprimé|Microforme)\]$/i, '');

function marked(text: string, mark: string): string {
  // A stop after a single letter would make an initial of it.
  const spared = mark === '.' ? /(?:[.?!-]|(?:^| )\p{L})$/u : mark === ',' ? /\d-$/ : undefined;
  return spared?.test(text) ? text : text + mark;
}

/** Adds a subfield after a mark. One that is `joined` goes on in the last. */
export function append(
  subfields: TranslatedSubfield[],
  mark: string,
  next: TranslatedSubfield,
  joined = false,
): void {
  const last = subfields.findLast(({ code }) => /[a-z]/.test(code));
  if (!next.text) return;
  if (last) last.text = marked(last.text, mark);
  if (!last || !joined) return void subfields.push(next);
  last.text += ` ${next.text}`;
  last.sources = [...last.sources, ...next.sources];
}

export const translated = (
  code: string,
  { text, index }: SourceSubfield,
  tidy: (text: string) => string = bare,
): TranslatedSubfield => ({ code, text: tidy(text), sources: [index] });

/** A subfield that no one subfield of the field gave. */
export const supplied = (code: string, text: string): TranslatedSubfield => ({
  code,
  text,
  sources: [],
});

/** Cuts a text at the marks of `slots`, which are those that it may hold. */
export function cutAtMarks(
  first: string,
  text: string,
  slots: [code: string, mark: string | undefined][],
): Subfield[] {
  const spaced = slots.filter(([, mark]) => mark?.startsWith(' '));
  const [opening = '', ...rest] = text.split(/( (?:[;:=/+]|--)) /);
  const subfields: Subfield[] = [[first, opening]];
  for (let i = 0; i < rest.length; i += 2) {
    const [code] = spaced.find(([, mark]) => mark === rest[i]) ?? [];
    if (code) subfields.push([code, rest[i + 1]!]);
    else subfields.at(-1)![1] += `${rest[i]} ${rest[i + 1]}`;
  }
  return subfields;
}

function writeSlots(slots: Slots, { code, text, mark }: EditedSubfield, replaced: string) {
  const own = Object.entries(slots)
    .filter(([, [to]]) => to === code)
    .map(([from, [, before]]): [string, string | undefined] => [from, before]);
  const [first] =
    own.find(([, before]) => before?.trim() === mark) ??
    own.find(([from]) => replaced.includes(from)) ??
    own[0] ??
    [];
  return first === undefined ? undefined : cutAtMarks(first, text, own);
}

/** `once` are the MARC 21 codes that do not repeat, so that a second text joins the first. */
export const punctuated = (slots: Slots, once = ''): Layout => ({
  read(subfields) {
    const result: TranslatedSubfield[] = [];
    for (const subfield of subfields) {
      const [code, mark = ''] = slots[subfield.code] ?? [];
      const joined = code !== undefined && once.includes(code) && result.at(-1)?.code === code;
      if (code) append(result, mark, translated(code, subfield), joined);
    }
    return result;
  },
  write: (subfield, _written, replaced) => writeSlots(slots, subfield, replaced),
});

/** Subfields that only change their codes, given in pairs: "aa dc" keeps $a and makes $d a $c. */
export function recoded(pairs: string): Layout {
  const slots: Slots = Object.fromEntries(pairs.split(' ').map(([from, to]) => [from!, [to!]]));
  return {
    verbatim: true,
    read: (subfields) =>
      subfields.flatMap((one) => {
        const [code] = slots[one.code] ?? [];
        return code ? translated(code, one, (text) => text) : [];
      }),
    write: (subfield, _written, replaced) => writeSlots(slots, subfield, replaced),
  };
}

/** A layout with a subfield before the rest, such as the words that say what a link means. */
export const introduced = (code: string, text: string, layout: Layout): Layout => ({
  ...layout,
  read(subfields, record) {
    const rest = layout.read(subfields, record);
    return rest.length > 0 ? [supplied(code, text), ...rest] : [];
  },
  write: (subfield, written, replaced) =>
    subfield.code === code ? [] : layout.write(subfield, written, replaced),
});
