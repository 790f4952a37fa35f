// The positions of the leader, the 007 and the 008 that stand for a term.
import { terms } from '../../../../rules/vocabularies/terms.ts';
import type { Example, Level, Rule } from './rule.ts';

export interface CodeRule extends Rule {
  /** “LDR”, an 007 by its first letter, or an 008 by its kind of material: “007v”, “008book”. */
  fields: string[];
  /** Each of these positions opens a code. */
  places: number[];
  terms: Map<string, string>;
}

/** `codes` is a list of codes, each followed by its term. */
const at =
  (level: Level) =>
  (element: string, where: string, codes: string, example: Example): CodeRule => {
    const [fields = '', span = ''] = where.split('/');
    const [first = 0, last = first] = span.split('-').map(Number);
    return {
      level,
      element,
      example,
      fields: fields.split(' '),
      places: Array.from({ length: last - first + 1 }, (_, i) => first + i),
      terms: new Map(terms(codes).map((one) => one.split(/ (.*)/, 2) as [string, string])),
    };
  };
const [work, expression, manifestation] = [at('work'), at('expression'), at('manifestation')];

/** An example's 008, from its positions 18 to 34. */
const fixed = (leader: string, middle: string): string =>
  `LDR ${leader}\n008 000101s1999    xx ${middle.replaceAll('#', ' ').padEnd(17)}eng d`;
const physical = (leader: string, codes: string): string => `LDR ${leader}\n007 ${codes}`;

const CHANNELS = 'm mono; q surround; s stereo';
const POLARITIES = 'a positive; b negative; m mixed polarity';
const FILM_BASES = 'a safety base; c acetate; d diacetate; i nitrate; p polyester; t triacetate';
const SUPPORTS =
  'a canvas; b Bristol board; c cardboard; d glass; e synthetic; f skin; g textile; h metal; o paper; p plaster; q hardboard; r porcelain; s stone; t wood; v leather; w parchment';
const NATURES = `a abstract/summary; c catalog; d dictionary; e encyclopedia; g legal article;
  j patent document; l legislation; m thesis; n survey of literature in a subject area; o review;
  p programmed text; r directory; s statistics; t technical report; u standards/specifications;
  v legal case and case notes; w law report and digest; z treaty; 5 calendar; 6 comic strip`;
const COMPOSITIONS = `an anthem; bd ballad; bg bluegrass music; bl blues; bt ballet; ca chaconne;
  cb chant; cc chant; cg concerto grosso; ch chorale; cl chorale prelude; cn canon and round;
  co concerto; cp chanson, polyphonic; cr carol; cs chance composition; ct cantata; cy country music;
  cz canzona; df dance form; fg fugue; fl flamenco; fm folk music; ft fantasia; gm gospel music;
  hy hymn; jz jazz; mc musical revue and comedy; md madrigal; mi minuet; mo motet;
  mp motion picture music; mr march; ms mass; mz mazurka; nc nocturne; op opera; or oratorio;
  ov overture; pg program music; pm passion music; po polonaise; pp popular music; pr prelude;
  ps passacaglia; pt part-song; pv pavan; rc rock music; rd rondo; rg ragtime music; ri ricercar;
  rp rhapsody; rq requiem; sd square dance music; sg song; sn sonata; sp symphonic poem;
  st study and exercise; su suite; sy symphony; tc toccata; ts trio-sonata; vr variation; wz waltz;
  za zarzuela`;
const GOVERNMENT = [...'acfilmosz'].map((code) => `${code} government publication`).join(';');

// prettier-ignore
export const CODE_RULES: CodeRule[] = [
  work('encoding', 'LDR/6', 'a linguistic (words); t linguistic (words); c music; d music; j music; e cartographic; f cartographic; k still image; r three-dimensional form', ['LDR em', 'cartographic']),
  manifestation('mode-of-issuance', 'LDR/7', 's issued in successive parts; i issued as an integrating resource', ['LDR ai', 'issued as an integrating resource']),

  work('form', '008book/33', '1 fiction; d drama; e essay; f novel; h humor, satire, etc.; i letters; j short story; p poetry; s speech', [fixed('am', '###########000#f#'), 'novel']),
  work('form', '008book/34', 'a autobiography; b biography; c biography', [fixed('am', '###########000#0b'), 'biography']),
  work('form', '008book 008serial/24-27', NATURES, [fixed('am', '######bt###000#0#'), 'technical report']),
  work('form', '008book 008serial 008map/28', GOVERNMENT, [fixed('am', '##########f000#0#'), 'government publication']),
  work('form', '008book 008serial/29', '1 conference publication', [fixed('am', '###########100#0#'), 'conference publication']),
  work('form', '008book/30', '1 festschrift', [fixed('am', '###########010#0#'), 'festschrift']),
  work('form', '008serial/21', 'd database; l updating loose-leaf; m monographic series; n newspaper; p journal/periodical; w web site', [fixed('as', 'dr#n'), 'newspaper']),
  work('form', '008music/18', COMPOSITIONS, [fixed('jm', 'synn'), 'symphony']),
  work('form', '008speech/30-31', 'a autobiography; b biography; d drama; e essay; f fiction; i instruction; j language instruction; k comedy; l lecture; m memoir; o folktale; p poetry; t interview', [fixed('im', 'nnnn########p'), 'poetry']),
  work('form', '008visual/33', 'a art original; d diorama; g game; i picture; l technical drawing; n chart; o flash card; q model; w toy', [fixed('km', 'nnn############ln'), 'technical drawing']),
  work('form', '007k/1', 'c collage; d drawing; e painting; k poster; p postcard; q icon; r radiograph; v photograph', [physical('km', 'kk co'), 'poster']),
  work('encoding', '008file/26', 'a computer dataset; b computer program; g computer program; i multimedia; j web site', [fixed('mm', '########b'), 'computer program']),
  expression('appendage', '008book/18-21', 'a illustrations; b maps; c portraits; d charts; e plans; f plates; g music; h facsimiles; i coats of arms; j genealogical tables; k forms; l samples; o photographs; p illuminations', [fixed('am', 'ab#########000#0#'), 'maps']),
  expression('appendage', '008book/31', '1 index', [fixed('am', '###########001#0#'), 'index']),
  expression('appendage', '008music/24-29', 'a discography; b bibliography; c thematic index; d libretto; e biographical information; f biographical information; h technical information; i historical information; k ethnological information; r instructional materials', [fixed('jm', 'opnn##d'), 'libretto']),
  at('serial-title')('frequency', '008serial/18', 'a Annual; b Bimonthly; c Semiweekly; d Daily; e Biweekly; f Semiannual; g Biennial; h Triennial; m Monthly; q Quarterly; s Semimonthly; t Three times a year; w Weekly', [fixed('as', 'qr#p'), 'Quarterly']),

  manifestation('playing-speed', '007s/3', 'a 16 rpm; b 33 1/3 rpm; c 45 rpm; d 78 rpm; k 15/16 ips; l 1 7/8 ips; m 3 3/4 ips; o 7 1/2 ips; p 15 ips; r 30 ips', [physical('jm', 'sd bsmennmplue'), '33 1/3 rpm']),
  manifestation('channels', '007s/4', CHANNELS, [physical('jm', 'sd bsmennmplue'), 'stereo']),
  manifestation('generation', '007s/9', 'a master tape; b tape duplication master; d disc master; r mother; s stamper; t test pressing', [physical('jm', 'sd bsmenntplue'), 'test pressing']),
  manifestation('base-material', '007s/10', 's shellac; w wax', [physical('jm', 'sd dmsdnnmslua'), 'shellac']),
  manifestation('recording-type', '007s/12', 'e digital', [physical('jm', 'sd fsngnnmmned'), 'digital']),
  manifestation('colour', '007v 007m/3', 'b b&w; c col.; h hand colored; m b&w and col.', [physical('gm', 'vf bbahom'), 'b&w']),
  manifestation('sound', '007v 007m/5', 'a sd.; b sd.', [physical('gm', 'vd cvaizs'), 'sd.']),
  manifestation('channels', '007v 007m/8', CHANNELS, [physical('gm', 'vf bbahom'), 'mono']),
  manifestation('projection-trait', '007m/4', 'b non-anamorphic wide screen; c 3-D; d scope', [physical('gm', 'mr cdaafs'), 'scope']),
  manifestation('recording-type', '007m/6', 'a optical; b magnetic', [physical('gm', 'mr cdaafs'), 'optical']),
  manifestation('polarity', '007m/10', 'a positive; b negative', [physical('gm', 'mr baaafmnbdi'), 'negative']),
  manifestation('generation', '007m/11', 'd duplicate; e master; o original; r viewing copy', [physical('gm', 'mr baaafmnbdi'), 'duplicate']),
  manifestation('base-material', '007m 007h/12', FILM_BASES, [physical('gm', 'mr baaafmnbdi'), 'nitrate']),
  manifestation('polarity', '007h/3', POLARITIES, [`${fixed('am', '#####b')}\n007 he bmb024bbca`, 'negative']),
  manifestation('applied-material', '007h/10', 'a silver halide; b diazo; c vesicular', [`${fixed('am', '#####b')}\n007 he bmb024bbca`, 'diazo']),
  manifestation('generation', '007h/11', 'a first generation; b printing master; c service copy; m mixed generation', [`${fixed('am', '#####b')}\n007 he bmb024bbca`, 'service copy']),
  manifestation('colour', '007a 007k 007g/3', 'b b&w; c col.; h hand colored', [physical('em', 'aj canzn'), 'col.']),
  manifestation('base-material', '007a/4', 'a paper; b wood; c stone; d metal; e synthetic; f skin; g textile; i plastic; j glass; l vinyl; n vellum; p plaster', [physical('em', 'aj canzn'), 'paper']),
  manifestation('process', '007a/6', 'a blueline; b photocopy', [physical('em', 'aj aafan'), 'blueline']),
  manifestation('base-material', '007k/4', SUPPORTS, [physical('km', 'ke ca'), 'canvas']),
];
