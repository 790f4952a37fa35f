import { terms } from './terms.ts';

export const PRINCIPAL_CREATOR_ROLES = terms(`architect; artist; author; cartographer;
  choreographer; collector; compiler; compiling performer; composer; dissertant; editor; engraver;
  etcher; jurisdiction; landscape architect; librettist; lithographer; lyricist; novelist; painter;
  person or body bringing the action; person or body prosecuted; photographer; playwright; poet;
  programmer; reviewer; sculptor; wood-engraver; woodcutter`);

/** Yee 1.3.2, with the further functions of AMIA CAP.3. */
export const CREATOR_ROLES: readonly string[] = [
  ...PRINCIPAL_CREATOR_ROLES,
  ...terms(`actor; adapter; animator; art director; assistant director; associate producer;
    broadcasting agency; cast; casting director; cinematographer; collaborator; commissioner;
    conductor; contributor; costume designer; curator of an exhibition; dancer; debater; director;
    distributor; executive producer; fictitious character performer; film editor; filmmaker; guest;
    hair stylist; host; illustrator; instrumentalist; interviewee; interviewer; issuing body;
    lighting designer; make-up artist; metal-engraver; moderator; musical director; narrator;
    news anchor; news commentator; performer; performing animal; presenter; producer;
    production company; production personnel; publisher; puppeteer; reporter; researcher;
    scientific advisor; screenwriter; set decorator; set designer; singer; sound designer;
    sound engineer; speaker; special effects designer; spokesperson; sponsor; storyteller;
    stunt arranger; teleplay writer; title designer; videographer; videorecording engineer;
    voice actor`),
].sort();

export const PERFORMER_ROLES = terms(`conductor; instrumentalist; musician; narrator; performer;
  singer; vocalist`);

export const CONTRIBUTOR_ROLES: readonly string[] = [
  ...PERFORMER_ROLES,
  ...terms(`abridger; annotator; arranger; author of afterword; author of introduction;
    book designer; commentator; designer; distributor; editor; engraver; etcher; host; illustrator;
    lithographer; presenter; sound recording producer; translator`),
].sort();

export const PUBLISHER_ROLES = terms(`broadcaster; distributor; issuing body; manufacturer; printer;
  publisher; releaser`);

export const OWNER_ROLES = terms('custodian; depositor; donor; former owner; owner');

export const SUBJECT_ROLES = terms('depicted; discussed; dramatized; fictionalized');

/** The kinds of subdivision. They do not show in a heading. */
export const SUBDIVISION_ROLES = terms('topical; geographic; chronological; form');

/** Relations of one subject to another (Yee 1.3.3.3). They are spelled out in the heading. */
export const SUBJECT_RELATIONS = terms(`activity of; audience for; cause of; co-occurrence with;
  compared to; created by; depiction in; effect on; influence on; made of; participation in;
  regulation by; use in; located in; occurring in; nationality; originating in; produced in;
  under jurisdiction of`);

/** A variant with this type is chosen first for readers of its language or script (Yee 12). */
export const AGREED_FORM = 'agreed form';
/** A title that some edition has, which stands in for the heading in no language. */
export const ALTERNATE_TITLE = 'alternate title';
/** A work has it for readers of a language. A search for it still leads to the translations. */
export const TRANSLATED_TITLE = 'title of its translations';
export const FORMER_HEADING = 'former heading';
/** The whole heading, creator and all, of a work that was merged into this one. */
export const FORMER_ENTRY = 'formerly entered as';
/** An authority record's own heading, where the catalog has the entity under another. */
export const AUTHORIZED_FORM = 'authorized form';
/** A fuller form that an import took for this name. Records that have it go out with it. */
export const MATCHED_FORM = 'matched form';
/** Keeps a work's medium, number or key out of its heading, for a distinctive title. */
export const DESCRIPTION_ONLY = 'description only';

export const VARIANT_NAME_TYPES = terms(`${AGREED_FORM}; ${FORMER_HEADING}; acronym;
  ${AUTHORIZED_FORM}; earlier name; pseudonym; real name`);

export const VARIANT_TITLE_TYPES = terms(`${AGREED_FORM}; ${FORMER_HEADING}; abbreviated title;
  added title page title; ${ALTERNATE_TITLE}; ${AUTHORIZED_FORM};
  caption title; cover title; distinctive title; earlier title; key title;
  original title; parallel title; part title; portion of title; running title; spine title;
  subtitle; ${TRANSLATED_TITLE}; title on container; title on label; title with numerals spelled out;
  title with spelled out numerals given as numbers; title with variant spelling;
  translation of title by cataloging agency`);

export const CONTAINMENT_ROLES = terms('anthology; located together; physically part');

export const EMBODIMENT_ROLES = terms(`hardback simultaneously released with paperback;
  one of several formats simultaneously issued or released;
  paperback simultaneously released with hardback; preservation reproduction; reproduction`);

/** A relator term, with the words that introduce the other entity from each end of the link. */
export interface Relationship {
  term: string;
  forward: string;
  inverse: string;
}

const pair = (term: string, forward: string, inverse: string): Relationship => ({
  term,
  forward,
  inverse,
});

export const DERIVATIONS =
  terms(`abstract; adaptation; adaptation for children; digest; dramatization;
  adaptation from one medium of the graphic arts to another; free transcription; imitation;
  improvisation; moving image adaptation; musical medley; musical variation; novelization;
  paraphrase; parody; remake; rewriting; summary; versification`);

export const SEQUELS = terms('sequel; prequel');

/** The roles by which a work links to one that came before it. */
export const FOLLOWS_FROM = [
  ...DERIVATIONS,
  ...SEQUELS,
  ...terms('about; depicted; supplement; index'),
];

const SUCCESSIONS: [earlier: string, later: string][] = [
  ['absorbed', 'absorbed by'],
  ['absorbed in part', 'absorbed in part by'],
  ['continues', 'continued by'],
  ['continues in part', 'continued in part by'],
  ['formed by the union of', 'merged to form'],
  ['separated from', 'split into'],
  ['supersedes', 'superseded by'],
  ['supersedes in part', 'superseded in part by'],
  ['changed back from', 'changed back to'],
];

export const WORK_RELATIONSHIPS: readonly Relationship[] = [
  pair('about', 'about', 'subject of'),
  pair('depicted', 'depicts', 'depicted in'),
  ...DERIVATIONS.map((term) => pair(term, `${term} of`, term)),
  pair('sequel', 'sequel to', 'sequel'),
  pair('supplement', 'supplement to', 'supplement'),
  pair('supplemented by', 'supplemented by', 'supplement to'),
  pair('prequel', 'prequel to', 'prequel'),
  pair('index', 'index to', 'index'),
  pair('companion', 'companion to', 'companion to'),
  pair('adapted as', 'adapted as', 'adaptation of'),
  pair('issued with', 'issued with', 'issued with'),
  pair('merged with', 'merged with', 'merged with'),
  pair('music for words', 'music for', 'set to music as'),
  pair('words for music', 'words for', 'given words as'),
  ...SUCCESSIONS.flatMap(([earlier, later]) => [
    pair(`preceding--${earlier}`, earlier, later),
    pair(`succeeding--${later}`, later, earlier),
  ]),
];

const REPRODUCTION = pair('reproduction', 'reproduction of', 'reproduced as');

export const MANIFESTATION_RELATIONSHIPS: readonly Relationship[] = [
  pair('alternate', 'also issued as', 'also issued as'),
  pair('facsimile', 'facsimile of', 'facsimile'),
  REPRODUCTION,
];

export const ITEM_RELATIONSHIPS: readonly Relationship[] = [
  pair('bound with', 'bound with', 'bound with'),
  pair('extract', 'extracted from', 'extract'),
  REPRODUCTION,
];

export const CREATOR_RELATIONSHIPS: readonly Relationship[] = [
  pair('member', 'member of', 'member'),
  pair('product of merger', 'formed by the merger of', 'merged into'),
  pair('product of split', 'split from', 'split into'),
  pair('subordinate', 'subordinate to', 'subordinate body'),
  pair('successor', 'successor to', 'succeeded by'),
  pair('real identity', 'a pseudonym of', 'also wrote as'),
  pair('alternate identity', 'also wrote as', 'a pseudonym of'),
];

const BY_ELEMENT = new Map([
  ['related-work', WORK_RELATIONSHIPS],
  ['related-manifestation', MANIFESTATION_RELATIONSHIPS],
  ['related-item', ITEM_RELATIONSHIPS],
  ['see-also', CREATOR_RELATIONSHIPS],
]);

/** How a role reads from one end of its link. A composed term reads the same from both. */
export function roleLabel(element: string, role: string, end: 'forward' | 'inverse'): string {
  return BY_ELEMENT.get(element)?.find(({ term }) => term === role)?.[end] ?? role;
}

/** Whether a variant is an entity's own, and not borrowed from a work's translations. */
export const isOwnVariant = ({ roles }: { roles?: readonly string[] | undefined }): boolean =>
  !roles?.includes(TRANSLATED_TITLE);
