// What a column such as Item Type, Format or Binding says of a publication.
import type { Cell } from './cells.ts';

export interface Kind {
  /** Leader/06. */
  type?: string;
  /** Leader/07. */
  level?: string;
  /** The RDA carrier type. */
  carrier?: string;
  /** The word says no more than the leader does, and needs no note. */
  plain?: boolean;
}

export const ONLINE = 'online resource';

/** Whole values, in lower case and with nothing but their letters. */
const KINDS: [words: string, Kind][] = [
  ['books? bk monograph editedbook edbook', { level: 'm', plain: true }],
  ['serial jfull journal periodical magazine newspaper', { level: 's', plain: true }],
  [
    '(?:journal|magazine|newspaper|electronic)?article jour ejour mgzn news',
    { level: 'b', plain: true },
  ],
  ['booksection (?:book)?chapter incollection e?chap', { level: 'a', plain: true }],
  [
    'conferencepaper inproceedings encyclopediaarticle dictionaryentry cpaper conf encyc dict',
    { level: 'a' },
  ],
  ['ejournal', { level: 's', carrier: ONLINE }],
  [
    'ebook electronicbook kindle(?:edition)? nook digital online webpage blogpost elec blog',
    { carrier: ONLINE },
  ],
  ['manuscript letter manscpt', { type: 't' }],
  ['audio audiobook audibleaudio digitalaudiobook podcast', { type: 'i' }],
  ['audiocd cdaudiobook mpcd', { type: 'i', carrier: 'audio disc' }],
  ['music audiorecording soundrecording sound', { type: 'j' }],
  ['cd musiccd lp vinyl(?:record)?', { type: 'j', carrier: 'audio disc' }],
  ['score musicscore sheetmusic', { type: 'c' }],
  ['film movie video(?:recording)? tvbroadcast mpct filmorbroadcast', { type: 'g' }],
  ['dvd bluray', { type: 'g', carrier: 'videodisc' }],
  ['vhs videocassette', { type: 'g', carrier: 'videocassette' }],
  ['maps? atlas', { type: 'e' }],
  ['artwork photograph poster', { type: 'k' }],
  ['computerprogram software videogame', { type: 'm' }],
];

const PATTERNS = KINDS.map(
  ([words, kind]) => [new RegExp(`^(?:${words.replaceAll(' ', '|')})$`), kind] as const,
);

export function kindNamed(text: string): Kind | undefined {
  const word = text.toLowerCase().replace(/[^a-z]/g, '');
  return PATTERNS.find(([pattern]) => pattern.test(word))?.[1];
}

/** What all of a row's formats say. Where they differ, the first prevails. */
export function kindIn(cells: readonly Cell[]): Kind {
  const kinds = cells.flatMap(
    ({ reading, text }) => (reading === 'format' && kindNamed(text)) || [],
  );
  return kinds.reduceRight((all, kind) => ({ ...all, ...kind }), {});
}
