// Relator codes and terms, and the level of description at which each role belongs.
import { normalize } from '../../../rules/text/normalize.ts';
import { firstOf, piecesOf, type Field } from './field.ts';
import { unpunctuated } from './punctuation.ts';

export type Level = 'work' | 'expression' | 'manifestation' | 'item';

/** Each role, with its MARC codes and its terms in other catalogs. */
const ROLES: Record<Level, Record<string, string>> = {
  work: {
    author: 'aut, joint author, writer, autor, autora, auteur, forfatter, verfasser, verfasserin',
    adapter: 'adp, adaptador',
    addressee: 'rcp',
    animator: 'anm',
    architect: 'arc',
    artist: 'art, dibujante',
    'author of the original': 'ant, bibliographic antecedent',
    'attributed author': 'att, dub, attributed name, dubious author',
    calligrapher: 'cll',
    cartographer: 'ctg',
    cast: 'act, actor, actriz, skuespiller',
    choreographer: 'chr',
    cinematographer: 'cng, director of photography',
    collector: 'col',
    compiler: 'com, comp',
    composer: 'cmp, compositor, komponist',
    correspondent: 'crp',
    creator: 'cre',
    curator: 'cur',
    dedicatee: 'dte',
    'degree granting institution': 'dgg',
    'degree supervisor': 'dgs, ths, thesis advisor',
    director: 'drt, fmd, tld, rdd, film director, television director, director de cine, regissor',
    dissertant: 'dis',
    'enacting jurisdiction': 'enj',
    'executive producer': '',
    'film editor': 'flm, edm, editor of moving image work',
    filmmaker: 'fmk',
    honoree: 'hnr, honouree',
    'host institution': 'his',
    interviewee: 'ive',
    interviewer: 'ivr',
    inventor: 'inv',
    'issuing body': 'isb',
    librettist: 'lbt',
    lyricist: 'lyr',
    organizer: 'orm',
    photographer: 'pht',
    producer: 'pro, fmp, tlp, rpc, film producer, television producer, productor',
    'production company': 'prn',
    'production designer': 'prs',
    programmer: 'prg',
    reporter: 'rpt',
    researcher: 'res',
    screenwriter: 'aus, aud, sce, guionista',
    sculptor: 'scl',
    sponsor: 'spn, fnd, funder, sponsoring body',
    videographer: 'vdg',
  },
  expression: {
    abridger: 'abr',
    annotator: 'ann',
    arranger: 'arr, arranger of music',
    'author of afterword': 'aft, writer of afterword',
    'author of introduction':
      'aui, win, wpr, writer of introduction, writer of foreword, writer of preface, prologuista',
    'author of supplementary text': 'wam, wat, wst, writer of supplementary textual content',
    colorist: 'clr',
    commentator: 'cmm, cwt, wac, writer of added commentary',
    conductor: 'cnd',
    contributor: 'ctb, medarb, oth, other',
    dancer: 'dnc',
    editor: 'edt, edc, pbd, ed, red, editor literario, herausgeber, hrsg, editor of compilation',
    engraver: 'egr, mte, wde, wood engraver',
    etcher: 'etr',
    host: 'hst',
    illustrator: 'ill, illus, ilustrador, illustrateur',
    instrumentalist: 'itr',
    lithographer: 'ltg',
    moderator: 'mod',
    'musical director': 'msd',
    musician: 'mus',
    narrator: 'nrt, reader',
    panelist: 'pan',
    performer: 'prf, utover, interprete',
    presenter: 'pre, osp, onscreen presenter, on screen presenter',
    'recording engineer': 'rce, rcd',
    singer: 'sng, voc, sang, vocalist',
    speaker: 'spk',
    storyteller: 'stl',
    transcriber: 'trc',
    translator: 'trl, tr, trans, trad, traductor, traductora, traducteur, overs, ubersetzer',
    'voice actor': 'vac',
  },
  manifestation: {
    'book designer': 'bkd, bjd, cov',
    bookseller: 'bsl',
    broadcaster: 'brd',
    distributor: 'dst, fds, film distributor',
    manufacturer: 'mfr',
    printer: 'prt',
    publisher: 'pbl',
  },
  item: {
    binder: 'bnd',
    depositor: 'dpt',
    donor: 'dnr',
    'former owner': 'fmo',
    inscriber: 'ins',
    owner: 'own',
    signer: 'sgn, ato, autographer',
  },
};

export interface Role {
  term: string;
  /** Unknown for a term that is not in the table. */
  level?: Level;
}

const KNOWN = new Map(
  Object.entries(ROLES).flatMap(([level, roles]) =>
    Object.entries(roles).flatMap(([term, forms]) =>
      [term, ...forms.split(', ')]
        .filter(Boolean)
        .map((form): [string, Role] => [form, { term, level: level as Level }]),
    ),
  ),
);

export const roleNamed = (term: string): Role => KNOWN.get(term) ?? { term };

export function rolesIn(field: Field): Role[] {
  const roles = piecesOf(field, field.tag.endsWith('11') ? 'j4' : 'e4').flatMap(
    ({ code, text }) => {
      const known = KNOWN.get(normalize(text.replace(/^https?:.*\/relators\//, '')));
      // A code that is not known would mean nothing to a reader.
      return known ?? (code === '4' ? [] : { term: unpunctuated(text).slice(0, 200) });
    },
  );
  return [...new Map(roles.map((role) => [role.term, role])).values()].filter(({ term }) => term);
}

const STATED: [RegExp, string][] = [
  [
    /\b(transl|tr by|tradu|trad\b|ubers|overs|vertaa?l|przel|przekl|tlum|prelo|prevo|suom|fordit)/,
    'trl',
  ],
  [/\b(illus|ill by|ilus|drawings|pictures|dessins)/, 'ill'],
  [/\b(introd|foreword|preface|prolog|vorwort|forord)/, 'aui'],
  [/\b(edited|editors?|eds?\b|edicion|herausg|hrsg|redig)/, 'edt'],
  [/\b(abridged|retold|simplified)/, 'abr'],
  [/\b(compiled|compilers?|comp by)\b/, 'com'],
  [/\b(arranged|arr)\b/, 'arr'],
  [/\b(annotated|notes by)\b/, 'ann'],
  [/\b(read|narrated) by/, 'nrt'],
];

export const surnameIn = (field: Field | undefined): string =>
  firstOf(field, 'a')?.split(',')[0] ?? '';

/** Words that introduce the author of what a book was made from, who had no hand in the book. */
const SOURCE = /\b(based (up)?on|adapted from|inspired by|from the \w+ by|dapres|basad[ao] en)\b/;

/**
 * The role that a statement of responsibility gives to a name with no relator: that of the nearest
 * words before it, or a share in the work if it stands in the first statement, beside any `author`.
 * Unless `onlyBefore` is set, words after it count where there are none before.
 */
export function statedRole(
  surname: string,
  responsibility: string,
  author?: string,
  onlyBefore = false,
): Partial<Role> | undefined {
  const statements = responsibility.split(';').map((one) => ` ${normalize(one)} `);
  const name = ` ${normalize(surname)} `;
  const place = statements.findIndex((one) => one.includes(name));
  const statement = statements[place];
  if (statement === undefined) return undefined;
  const before = statement.slice(0, statement.indexOf(name));
  if (SOURCE.test(before)) return { level: 'expression' };
  const [nearest] = STATED.map(([words, code]) => ({ code, at: before.search(words) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => b.at - a.at);
  const code = nearest?.code ?? STATED.find(([words]) => !onlyBefore && words.test(statement))?.[1];
  const shared = place === 0 && (!author || statement.includes(` ${normalize(author)} `));
  return code ? KNOWN.get(code) : { level: shared ? 'work' : 'expression' };
}
