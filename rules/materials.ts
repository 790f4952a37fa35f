// Kinds of material. They decide which elements a form offers first, and are never stored.
import { textsOf, type Entity, type EntityType, type Value } from './entity.ts';

export const MATERIALS = [
  'book',
  'serial',
  'film',
  'trailer',
  'recording',
  'score',
  'map',
  'artwork',
] as const;
export type Material = (typeof MATERIALS)[number];

interface Profile {
  label: string;
  /** Fits a term of content, form, encoding or issuance that gives this material away. */
  sign: RegExp;
  content?: string;
  carrier?: string;
  /** Its work is named after another, and has no title of its own. */
  untitled?: boolean;
  /** The usual elements at each level, beyond those usual for everything. */
  usual: Partial<Record<EntityType, string>>;
}

export const PROFILES: Record<Material, Profile> = {
  book: {
    label: 'Book',
    sign: /^text$/,
    content: 'text',
    carrier: 'volume',
    usual: {
      work: 'principal-creator language summary subject genre',
      expression: 'language contributor',
      manifestation:
        'title subtitle responsibility edition place publisher date extent dimensions series-statement isbn note',
    },
  },
  serial: {
    label: 'Serial',
    sign: /periodical|serial|newspaper|successive parts/,
    content: 'text',
    carrier: 'volume',
    usual: { work: 'language subject', expression: 'language', manifestation: 'issn' },
  },
  film: {
    label: 'Film or television',
    sign: /moving image|^film$|television/,
    content: 'two-dimensional moving image',
    usual: {
      work: 'qualifier language place summary creator subject genre',
      expression: 'version title responsibility publisher date extent language credits',
      manifestation: 'sound colour dimensions generation base-material',
    },
  },
  trailer: {
    label: 'Trailer or outtakes',
    sign: /^(trailer|outtakes|rushes)$/,
    content: 'two-dimensional moving image',
    untitled: true,
    usual: {
      work: 'material-from material-form',
      expression: 'date extent language',
      manifestation: 'sound colour dimensions generation base-material',
    },
  },
  recording: {
    label: 'Sound recording',
    sign: /^performed music$|^spoken word$|^audiobook$/,
    content: 'performed music',
    usual: {
      work: 'principal-creator contents genre',
      expression: 'performance-date extent contributor',
      manifestation: 'title responsibility publisher date issue-number',
    },
  },
  score: {
    label: 'Score',
    sign: /score|notated music|^music$/,
    content: 'score',
    carrier: 'volume',
    usual: {
      work: 'principal-creator medium music-number key genre',
      expression: 'medium contributor',
      manifestation: 'title responsibility place publisher date plate-number',
    },
  },
  map: {
    label: 'Map',
    sign: /cartographic|^(map|atlas|globe)$/,
    content: 'map',
    carrier: 'sheet',
    usual: {
      work: 'principal-creator coordinates subject',
      expression: 'scale projection language',
      manifestation: 'title responsibility place publisher date dimensions',
    },
  },
  artwork: {
    label: 'Artwork',
    sign: /^(painting|drawing|photograph|print|still image|art reproduction)$/,
    content: 'still image',
    usual: {
      work: 'principal-creator creation-date dimensions base-material applied-material subject genre',
      manifestation: 'date dimensions process',
    },
  },
};

const ALWAYS: Partial<Record<EntityType, string>> = {
  work: 'title date',
  expression: 'work content',
  'title-manifestation': 'expression title responsibility place publisher date',
  'serial-title': 'expression continues title place publisher date numbering frequency',
  manifestation: 'embodies extent carrier',
  item: 'manifestation location call-number barcode',
  person: 'name dates variant-name',
  conference: 'name number dates meeting-place',
  discipline: 'name caption scheme',
};

export function usualElements(type: EntityType, material: Material): string[] {
  const { usual, untitled } = PROFILES[material];
  const always =
    untitled && type === 'work' ? undefined : (ALWAYS[type] ?? 'name qualifier variant-name');
  // A publication's own list is in the order of the piece in hand.
  const lists = type === 'manifestation' ? [usual[type], always] : [always, usual[type]];
  return [...new Set(lists.flatMap((list) => list?.split(' ') ?? []))];
}

/** What the levels of one description suggest that it is. Text is a book unless it is a serial. */
export function materialOf(levels: readonly Entity[]): Material {
  if (levels.some(({ type }) => type === 'serial-title')) return 'serial';
  const terms = levels.flatMap((one) =>
    textsOf(one, 'content', 'form', 'material-form', 'encoding', 'mode-of-issuance'),
  );
  const fits = (material: Material): boolean =>
    terms.some((term) => PROFILES[material].sign.test(term));
  return (['serial', 'trailer', ...MATERIALS] as const).find(fits) ?? 'book';
}

/** The terms that a new description of this material starts with. */
export function presumedFor(material: Material): Value[] {
  const { content, carrier } = PROFILES[material];
  return Object.entries({ content, carrier }).flatMap(([element, text]) =>
    text ? { element, text } : [],
  );
}

/** The levels from a work down to a copy (Yee 0.14). */
export function chainOf(material: Material): EntityType[] {
  const titles = material === 'serial' ? (['serial-title'] as const) : [];
  return ['work', 'expression', ...titles, 'manifestation', 'item'];
}
