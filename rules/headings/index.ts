import { isBelowWork, typeLabel } from '../entity.ts';
import { isOwnVariant } from '../vocabularies/relators.ts';
import type { Entity, EntityType, Lookup } from '../entity.ts';
import { bodyPattern, personPattern } from './creators.ts';
import { formOf, type Form } from './form.ts';
import { expressionPattern, itemPattern, manifestationPattern, titlePattern } from './levels.ts';
import type { Heading, Pattern, HeadingContext } from './pattern.ts';
import { preferredVariant, type Preference } from './preference.ts';
import { disciplinePattern, subjectPattern } from './subjects.ts';
import { workPattern } from './works.ts';

export type { Heading };

const PATTERNS: Record<EntityType, Pattern> = {
  work: workPattern,
  expression: expressionPattern,
  'title-manifestation': titlePattern,
  'serial-title': titlePattern,
  manifestation: manifestationPattern,
  item: itemPattern,
  person: personPattern,
  family: personPattern,
  'fictitious-character': personPattern,
  'performing-animal': personPattern,
  'corporate-body': bodyPattern,
  conference: bodyPattern,
  concept: subjectPattern,
  object: subjectPattern,
  event: subjectPattern,
  place: subjectPattern,
  period: subjectPattern,
  'genre-form': subjectPattern,
  discipline: disciplinePattern,
};

export class HeadingCycle extends Error {
  constructor(readonly entity: string) {
    super(`The heading of ${entity} would be built on itself`);
  }
}

/** Nothing is mandatory (Yee 0.11), so even an entity with no name needs something to show. */
function placeholder(type: EntityType): Form {
  return formOf(type === 'work' ? '[Untitled]' : `[Unnamed ${typeLabel(type)}]`);
}

/** Derives headings from one unchanging state of the catalog, and remembers them. */
export class Headings implements HeadingContext {
  private readonly known = new Map<string, Heading>();
  private readonly underway = new Set<string>();

  constructor(
    readonly entity: Lookup,
    private readonly preference?: Preference,
  ) {}

  of(id: string | undefined): Heading | undefined {
    if (id === undefined) return undefined;
    const known = this.known.get(id);
    if (known) return known;
    const entity = this.entity(id);
    if (!entity) return undefined;
    if (this.underway.has(id)) throw new HeadingCycle(id);
    this.underway.add(id);
    try {
      const heading = this.derive(entity);
      this.known.set(id, heading);
      return heading;
    } finally {
      this.underway.delete(id);
    }
  }

  /** Headings below the work need not be unique, and so are not even derived. */
  identityOf(id: string): string | undefined {
    return isBelowWork(this.entity(id)?.type) ? undefined : this.of(id)?.identity;
  }

  /** The heading that an entity would have, whether or not it is in the catalog. */
  derive(entity: Entity): Heading {
    const shape = PATTERNS[entity.type](entity, this);
    const { own, namespace, variants = [], titles = [], sources = [] } = shape;
    const complete = shape.complete ?? ((form) => form);
    const identify = (form: Form | undefined) =>
      form &&
      namespace &&
      `${namespace}|${entity.type === 'work' ? form.key.replaceAll(',', '') : form.key}`;

    const switched =
      this.preference && preferredVariant(own?.text ?? '', variants, this.preference);
    const unnamed = namespace === undefined ? undefined : placeholder(entity.type);
    const shown = complete(switched?.shown ?? switched ?? own ?? unnamed);
    const { text, filing, key } = shown ?? placeholder(entity.type);
    const words = new Set<string>();
    for (const source of sources) for (const text of source?.words ?? []) words.add(text);
    for (const form of [own, ...variants.filter(isOwnVariant), ...titles])
      if (form) words.add(form.text);
    const references: Heading['variants'] = [];
    for (const variant of variants) {
      const form = variant.whole ? formOf(variant.text) : complete(variant);
      if (form) references.push({ ...form, identity: identify(form) });
    }
    return {
      text,
      filing,
      key,
      own: own?.text,
      identity: own && identify(switched ? complete(own) : shown),
      variants: references,
      titles,
      words: [...words],
    };
  }
}
