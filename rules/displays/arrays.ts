// The separate arrays that each kind of entity is displayed with (Yee 13, 14), as paths of links.
import { CREATOR_TYPES, SUBJECT_TYPES, type EntityType } from '../entity.ts';
import { DERIVATIONS, SEQUELS } from '../vocabularies/relators.ts';
import { MOVING_IMAGE } from './formats.ts';

/** One move from a set of entities to another. */
export type Step =
  | {
      /** `forth` goes to what the entities link to, and `back` to what links to them. */
      way: 'forth' | 'back';
      elements: readonly string[];
      /** Follows only the links with one of these roles. */
      only?: readonly string[];
      /** Follows only the links with none of these roles. */
      except?: readonly string[];
    }
  /** Goes up to the works under which the entities stand. */
  | { way: 'works' };

export type Path = Step[];

export interface ArrayRule {
  name: string;
  label: string;
  paths: Path[];
  /** Its members are works, so the array can be limited by controlled terms. */
  ofWorks?: boolean;
  /** A search within the entity covers these works. */
  own?: boolean;
  /** What to do with volumes that only gather other works, under all their titles: “A ; B ; C”. */
  volumes?: 'only' | 'without';
  /** Narrower arrays that together make up this one. A member is in the first that takes it. */
  kinds?: ArrayRule[];
  /** It has only the works with an expression of this content. */
  content?: string;
}

const back = (...elements: string[]): Step => ({ way: 'back', elements });
const forth = (...elements: string[]): Step => ({ way: 'forth', elements });
const WORKS: Step = { way: 'works' };

const bothWays = (element: string): Path[] => [[forth(element)], [back(element)]];
const then = (firsts: Path[], nexts: Path[]): Path[] =>
  firsts.flatMap((first) => nexts.map((next) => [...first, ...next]));

const array = (name: string, label: string, paths: Path[]): ArrayRule => ({ name, label, paths });
const works = (name: string, label: string, paths: Path[], own?: 'own'): ArrayRule => ({
  ...array(name, label, paths),
  ofWorks: true,
  own: own !== undefined,
});

const ABOUTNESS = ['about', 'depicted'];
const SUBDIVIDED = back('base', 'subdivision');

const ABOUT: Path[] = [
  [back('subject'), WORKS],
  [SUBDIVIDED, back('subject'), WORKS],
];
const ABOUT_A_WORK: Path[] = [
  ...ABOUT,
  [{ way: 'back', elements: ['related-work'], only: ABOUTNESS }],
  [back('work'), back('subject'), WORKS],
];
const RELATED: Path[] = [
  [forth('related-work', 'pre-work-of', 'material-from')],
  [back('pre-work-of', 'material-from')],
  [{ way: 'back', elements: ['related-work'], except: ABOUTNESS }],
];

const linkedAs = (way: 'forth' | 'back', only: readonly string[]): Path[] => [
  [WORKS, { way, elements: ['related-work'], only }],
];
const ADAPTED = [...linkedAs('back', DERIVATIONS), ...linkedAs('forth', ['adapted as'])];

const KINDS_OF_RELATED = [
  works('related-sources', 'Based on', [
    ...linkedAs('forth', DERIVATIONS),
    ...linkedAs('back', ['adapted as']),
  ]),
  works('related-films', 'Films', linkedAs('back', ['moving image adaptation', 'remake'])),
  {
    ...works('related-films', 'Films', [...ADAPTED, ...linkedAs('back', [''])]),
    content: MOVING_IMAGE,
  },
  works('related-adaptations', 'Adaptations and retellings', ADAPTED),
  works('related-sequels', 'Sequels and prequels', [
    ...linkedAs('back', SEQUELS),
    ...linkedAs('forth', SEQUELS),
  ]),
  works('related-others', 'Other related works', then([[WORKS]], RELATED)),
];

/** What surrounds a work is shown with everything under it too. */
const AROUND_THE_WORK = [
  {
    ...works('related', 'Works related to this work', then([[WORKS]], RELATED)),
    kinds: KINDS_OF_RELATED,
  },
  works('about', 'Works about this work', then([[WORKS]], ABOUT_A_WORK)),
];

const aroundWorks = (paths: Path[]): ArrayRule[] => [
  works('related-to-works', 'Works related to these works', then(paths, RELATED)),
  works('about-works', 'Works about these works', then(paths, ABOUT_A_WORK)),
];

const expressions = (up: Path[]): ArrayRule =>
  array('expressions', 'Other expressions of this work', then(up, [[forth('work'), back('work')]]));

const CREATED: Path[] = [[back('principal-creator', 'creator')]];
const subdivisions = array('subdivisions', 'Subdivided headings', [[SUBDIVIDED]]);

const CREATOR: ArrayRule[] = [
  { ...works('works', 'Works', CREATED, 'own'), volumes: 'without' },
  { ...works('volumes', 'Volumes of several works', CREATED), volumes: 'only' },
  works('contributions', 'Contributed to', [[back('contributor'), WORKS]], 'own'),
  works('issued', 'Issued', [[back('issuer'), WORKS]], 'own'),
  works('about', 'Works about', ABOUT),
  ...aroundWorks(CREATED),
  works('associated', 'Associated works', [[back('venue'), WORKS]]),
  array('owned', 'Copies owned or held', [[back('owner')]]),
  array('subordinate', 'Subordinate bodies', [[back('parent-body')]]),
  array('see-also', 'See also', bothWays('see-also')),
  subdivisions,
];

const topical = (label: string, paths: Path[]): ArrayRule[] => [
  array('broader', 'Broader', [[forth('broader')]]),
  array('narrower', 'Narrower', [[back('broader')]]),
  array('see-also', 'Related', bothWays('see-also')),
  works('works', label, paths, 'own'),
  subdivisions,
  ...aroundWorks(paths),
];

const SUBJECT: ArrayRule[] = [
  ...topical('Works on this subject', ABOUT),
  works('associated', 'Associated works', [[back('venue'), WORKS]]),
];

const TITLE: ArrayRule[] = [
  array('titles', 'Other titles of this expression', [[forth('expression'), back('expression')]]),
  array('manifestations', 'Manifestations of this expression', [
    [forth('expression'), back('embodies')],
    [forth('expression'), back('expression'), back('embodies')],
  ]),
  expressions([[forth('expression')]]),
  ...AROUND_THE_WORK,
];

/** From a manifestation to its expressions, whether or not a title stands between. */
const EMBODIED: Path[] = [[forth('embodies')], [forth('embodies'), forth('expression')]];

export const ARRAYS = {
  ...Object.fromEntries(CREATOR_TYPES.map((type) => [type, CREATOR])),
  ...Object.fromEntries(SUBJECT_TYPES.map((type) => [type, SUBJECT])),
  'genre-form': topical('Works in this genre or form', [
    [back('genre'), WORKS],
    [SUBDIVIDED, back('genre'), WORKS],
  ]),
  discipline: topical('Works in this discipline', [[back('discipline')]]),
  work: [
    works('parts', 'Parts of this work', [[back('whole')]], 'own'),
    works('contents', 'Works contained', [[forth('contains')], [back('contained-in')]], 'own'),
    works('series', 'Works in this series', [[back('series'), WORKS]], 'own'),
    works('containers', 'Contained in', [[forth('contained-in')], [back('contains')]]),
    ...AROUND_THE_WORK,
    subdivisions,
  ],
  expression: [
    array('derived', 'Expressions of this expression', [[back('based-on')]]),
    expressions([[]]),
    ...AROUND_THE_WORK,
  ],
  'title-manifestation': TITLE,
  'serial-title': TITLE,
  manifestation: [
    array('related-manifestations', 'Related manifestations', bothWays('related-manifestation')),
    array(
      'manifestations',
      'Other manifestations of this expression',
      then(EMBODIED, [[back('embodies')], [back('expression'), back('embodies')]]),
    ),
    array('titles', 'Other titles of this expression', then(EMBODIED, [[back('expression')]])),
    expressions(EMBODIED),
    ...AROUND_THE_WORK,
  ],
  item: [
    array('related-items', 'Related items', bothWays('related-item')),
    array('items', 'Other copies', [[forth('manifestation'), back('manifestation')]]),
  ],
} as Record<EntityType, ArrayRule[]>;
