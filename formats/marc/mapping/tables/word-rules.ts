// The facts that catalogers write in set words, in a physical description or a note.
import { terms } from '../../../../rules/vocabularies/terms.ts';
import type { Coded } from '../codes.ts';
import type { Example, Level, Rule } from './rule.ts';

export interface WordRule extends Rule {
  /** Tags, each with the subfields that are read: “300b”. */
  places: string[];
  /** The value is the term, or else what the pattern captures. The first of an element that fits counts. */
  words: RegExp;
  term?: string | undefined;
  when?: ((coded: Coded) => boolean) | undefined;
}

const at =
  (level: Level, when?: WordRule['when']) =>
  (element: string, places: string, words: RegExp, example: Example): WordRule => ({
    level,
    element,
    places: places.split(' '),
    words,
    example,
    term: words.source.includes('(?<value>') ? undefined : example[1],
    when,
  });

const isHeard = ({ type }: Coded): boolean => 'ij'.includes(type);
const isPlayed = (coded: Coded): boolean => coded.movingImage || isHeard(coded);
const isRead = ({ type }: Coded): boolean => 'at'.includes(type);
const isSeen = ({ type }: Coded): boolean => 'efgk'.includes(type);

const [played, seen, any] = [isPlayed, isSeen, undefined].map((when) =>
  at('manifestation', when),
) as [Maker, Maker, Maker];
type Maker = ReturnType<typeof at>;
const screened = at('expression', ({ movingImage }) => movingImage);
const heard = at('expression', isHeard);
const book = at('expression', (coded) => isRead(coded) && !coded.serial);
const work = at('work');

const video = (field: string): string => `LDR gm\n${field}`;
const disc = (field: string): string => `LDR jm\n${field}`;
const pattern = (source: string): RegExp => new RegExp(source, 'u');

const MONTH = String.raw`(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\p{L}*\.?`;
const YEAR = String.raw`(?:1[5-9]|20)\d\d`;
const DAYS = String.raw`\d\d?(?:-\d\d?)?`;
const DATE = String.raw`(?:(?:${DAYS} )?${MONTH},? (?:${DAYS},? )?)?${YEAR}(?:-\d{2,4})?`;
const PLACE = String.raw`(?:(?:at|in) (?:the )?)(?!${MONTH}|\d)(?<value>\p{Lu}(?:(?!${MONTH} \d| by | on | and | in \d)[^;:\d(])*?)`;
/** A note that gives several sessions, or speaks of some pieces only, dates none of them all. */
const RECORDED = String.raw`^(?!.*(?:;|\b(?:works?|tracks?|selections?|sides?)\b|${YEAR}[^-].*${YEAR}))(?:Originally r|R)ecorded\b`;

const ILLUSTRATIONS =
  terms(`illustrations: il{1,2}(?:us\\w*)?; maps: maps?; portraits: ports?|portraits?;
  music: music; plans: plans?; charts: charts?; facsimiles: facsims?|facsimiles?;
  photographs: photos?|photographs?; coats of arms: coats? of arms; forms: forms;
  genealogical tables: geneal\\S* tables?`).map((one) => one.split(': ') as [string, string]);

// prettier-ignore
export const WORD_RULES: WordRule[] = [
  played('playing-speed', '300b 305bcd', /(?<value>\b\d[\d /]* ?(?:rpm|ips|fps))/, [disc('300 ## $a 1 disc : $b analog, 33 1/3 rpm'), '33 1/3 rpm']),
  played('recording-type', '300b', /\b(?<value>analog|digital)/, [disc('300 ## $a 1 disc : $b digital, stereo.'), 'digital']),
  played('channels', '300b 305bcde', /^(?!.*mono).*\bstereo|estéreo/, [disc('305 ## $a 2 s. $e stereophonic.'), 'stereo']),
  played('channels', '300b 305bcde', /^(?!.*stereo).*\bmono/, [disc('300 ## $a 1 disc : $b 78 rpm, mono.'), 'mono']),
  seen('sound', '300b', /\b(?:sd|sound|son|lyd)\b/, [video('300 ## $a 1 reel : $b sound, color'), 'sd.']),
  seen('sound', '300b', /\b(?:si|silent|muda?|stum)\b/, [video('300 ## $a 1 reel : $b si., b&w'), 'si.']),
  seen('colour', '300b', /col\S* with b ?& ?w/, [video('300 ## $a 1 reel : $b col. with b&w sequences'), 'col. with b&w sequences']),
  seen('colour', '300b', /(?:b ?& ?w|and white).*\bcol|\bcol.*(?:b ?& ?w|and white)/, [video('300 ## $a 1 reel : $b color and b&w'), 'b&w and col.']),
  seen('colour', '300b', /b ?& ?w|black and white|bl\. y n|\bs(?:v\.)?[/-]hv?\b|n\. et b/, [video('300 ## $a 1 DVD $b son., bl. y n.'), 'b&w']),
  seen('colour', '300b', /(?<!hand[ -])\b[ck]ol(?:\b|ou?r)/, ['LDR em\n300 ## $a 1 map : $b color', 'col.']),
  played('broadcast-standard', '538a 500a', /^(?=.{0,80}$).*?\b(?<value>NTSC|PAL|SECAM)\b/, [video('500 ## $a VHS format [NTSC]'), 'NTSC']),
  played('sound', '538a', /\b(?<value>Dolby|DTS)\b/, [video('538 ## $a DVD, Dolby Digital.'), 'Dolby']),
  any('file-format', '300a 516a', /\b(?<value>PDF|EPUB|MP3|HTML)\b/, ['300 ## $a 1 online resource (1 PDF file)', 'PDF']),
  screened('extent', '300a', /\((?:[^()]*[(,] ?)?(?<value>(?:(?:ca\.|approximately) )?(?:\d+ h\w*\.?,? )?\d+ min(?:\.|utes)?(?:,? \d+ sec(?:\.|onds)?)?)\)/, [video('300 ## $a 1 videocassette (95 min.)'), '95 min.']),
  screened('subtitle-language', '546a 500a', /^(?!.*[Ss]pecial).*\bwith (?:optional )?(?<value>\p{Lu}\p{Ll}+) subtitles/u, [video('500 ## $a French with English subtitles.'), 'English']),
  screened('caption-language', '546a', /(?<value>\p{Lu}\p{Ll}+)(?<!Closed|Open|Optional) captions|(?<=captions (?:and audio description )?in )\p{Lu}\p{Ll}+/u, [video('546 ## $a Closed captions in English.'), 'English']),
  screened('intertitle-language', '546a 500a', /\b(?<value>\p{Lu}\p{Ll}+)(?<=with \w+) intertitles/u, [video('546 ## $a Silent with German intertitles.'), 'German']),
  heard('recording-date', '518a 500a', pattern(`${RECORDED}.*?(?<value>${DATE})`), [disc('518 ## $a Recorded at Carnegie Hall, New York, Jan. 16, 1938.'), 'Jan. 16, 1938']),
  heard('recording-place', '518a 500a', pattern(`${RECORDED}.*? ${PLACE}(?:,? (?:on |in )?${DATE}| by .*)?\\.?$`), [disc('518 ## $a Recorded live at Carnegie Hall, New York, Jan. 16, 1938.'), 'Carnegie Hall, New York']),
  ...ILLUSTRATIONS.map(([term, words]) => book('appendage', '300b', pattern(`\\b(?:${words})\\b`), [`300 ## $a 96 p. : $b ${term}`, term])),
  book('appendage', '504a', /bibliogra|referen|literaturverz/i, ['504 ## $a Includes bibliographical references.', 'bibliographical references']),
  book('appendage', '504a 500a', /^Includes .{0,60}index/, ['500 ## $a Includes index.', 'index']),
  work('date', '500a 534a 534p', pattern(`^["“]?(?:(?:First|Originally) published(?: in|:)?|Oorspr\\. uitg\\.:|1\\. (?:norske )?utg\\. på originalspråket|Erstausg(?:abe|\\.):?) (?:[^:;\\d]+ ?: [^:;\\d]+, )?c?(?<value>${YEAR})\\b`), ['500 ## $a First published in 1813.', '1813']),
  work('form', '502abcd', /^(?!.*(?:[Oo]riginally|[Bb]ased on|[Rr]evis))./, ['502 ## $a Thesis (Ph.D.)--Yale, 1970.', 'thesis']),
  work('form', '650av 655a', /comic books|graphic novels|^c[oó]mics|tegneserie|bandes dessin/i, ['655 #7 $a Graphic novels. $2 lcgft', 'comic strip']),
];
