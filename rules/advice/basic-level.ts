// What FRBR's basic-level record asks for (tables 7.3 to 7.9), by the task that needs it. What
// only some publications have, such as an edition or a series, is not asked for: its absence may be
// the truth.
import { statementsOf, type Entity } from '../entity.ts';
import type { Material } from '../materials.ts';

type Level = 'work' | 'expression' | 'manifestation';

const TASKS = {
  '7.3': 'Identify the work',
  '7.4': 'Identify the expression',
  '7.5': 'Identify the manifestation',
  '7.6': 'Select the work',
  '7.7': 'Select the expression',
  '7.8': 'Select the manifestation',
  '7.9': 'Obtain the manifestation',
} as const;

type Need = [label: string, anyOf: string, tables: string, only?: (facts: Facts) => boolean];

interface Facts {
  material: Material;
  terms: string;
}

const of =
  (...materials: Material[]) =>
  (facts: Facts) =>
    materials.includes(facts.material);
const having = (term: RegExp) => (facts: Facts) => term.test(facts.terms);

const NEEDS: Record<Level, Need[]> = {
  work: [
    ['title', 'title whole material-from', '7.3 7.6'],
    ['creator', 'principal-creator creator whole material-from', '7.3 7.6'],
    ['medium of performance', 'medium', '7.3', of('score')],
    ['number or key', 'music-number key', '7.3', of('score')],
    ['coordinates', 'coordinates', '7.3 7.6', of('map')],
    ['subject', 'subject discipline', '7.6', of('book', 'serial', 'film', 'map', 'artwork')],
    ['form or genre', 'form genre', '7.6'],
  ],
  expression: [
    ['content type', 'content', '7.4 7.7'],
    [
      'language',
      'language sound-track-language intertitle-language',
      '7.4 7.7',
      of('book', 'serial', 'film'),
    ],
    ['translator or performer', 'contributor', '7.4 7.7', having(/translation|perform/)],
    ['playing time', 'extent', '7.4', of('film', 'trailer', 'recording')],
    ['scale', 'scale', '7.7', of('map')],
    ['expression it is based on', 'based-on', '7.7', having(/revised edition|arrangement/)],
  ],
  manifestation: [
    ['title', 'title', '7.5 7.9'],
    ['statement of responsibility', 'responsibility', '7.5 7.8 7.9'],
    ['place of publication', 'place', '7.9'],
    ['publisher', 'publisher', '7.5 7.9'],
    ['date', 'date copyright-date', '7.5 7.8 7.9'],
    ['carrier', 'carrier', '7.5 7.8 7.9'],
    ['extent', 'extent', '7.5'],
    [
      'standard number',
      'isbn issn issn-l upc publisher-number issue-number plate-number',
      '7.5 7.9',
      of('book', 'serial', 'recording', 'score'),
    ],
    ['numbering', 'numbering chronology', '7.5 7.9', of('serial')],
    ['frequency', 'frequency', '7.4 7.7 7.9', of('serial')],
    ['base', 'base-material', '7.8', having(/film reel/)],
    ['dimensions', 'dimensions', '7.8', having(/reel|cassette|disc/)],
    ['system requirements', 'system-requirements', '7.8', having(/computer|-ROM/)],
    ['address', 'url', '7.9', having(/online|streaming|downloadable/)],
  ],
};

export interface Lack {
  task: string;
  table: string;
  lacking: string[];
}

/** For a chain from a work downward, what each of its levels still lacks. */
export function lacksIn(chain: readonly Entity[], material: Material): Lack[] {
  const controlled = chain.flatMap((one) =>
    statementsOf(one, 'content', 'modification', 'carrier'),
  );
  const facts = { material, terms: controlled.map(({ text }) => text).join('; ') };
  const unmet = Object.entries(NEEDS).flatMap(([level, needs]) => {
    if (!chain.some(({ type }) => type === level)) return [];
    // What a manifestation needs may be recorded at any level below the work (Yee 0.15).
    const holders = chain.filter(({ type }) =>
      level === 'manifestation' ? type !== 'work' : type === level,
    );
    return needs.filter(
      ([, anyOf, , only]) =>
        (only?.(facts) ?? true) &&
        holders.every((one) => statementsOf(one, ...anyOf.split(' ')).length === 0),
    );
  });
  return Object.entries(TASKS)
    .map(([table, task]) => {
      const lacking = unmet
        .filter(([, , tables]) => tables.includes(table))
        .map(([label]) => label);
      return { task, table, lacking };
    })
    .filter(({ lacking }) => lacking.length > 0);
}
