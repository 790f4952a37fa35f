// An entity as RDF: a triple for each statement, and the statement itself where it says more.
import { elementOf } from '../../rules/elements/index.ts';
import { CLASSES, propertyOf } from '../../rules/elements/properties.ts';
import { isOneOf, REPLACEABLE_TYPES } from '../../rules/entity.ts';
import { targetsOf, type Entity, type Statement } from '../../rules/entity.ts';
import type { HeadingContext } from '../../rules/headings/pattern.ts';
import { OWN_CLASSES, OWN_PROPERTIES, type PropertyName } from '../../rules/linked/own.ts';
import { mentionsIn, spelledOut, takesMentions } from '../../rules/statements/mentions.ts';
import { authorityIri, webIri } from './addresses.ts';
import { entityPath, iriPart, literal, termIri } from './graph.ts';
import type { Fact, RdfNode, RdfValue } from './graph.ts';
import { SUCCESSORS } from '../../rules/linked/borrowed.ts';
import { roleProperty } from './roles.ts';

/** Where there are several of one of these, their order means something. */
const ORDERED = ['subdivision', 'embodies', 'creator', 'contributor'];

const AGENT_LINKS = ['principal-creator', 'creator', 'contributor', 'issuer', 'owner'];

function tagOf({ language, script, text }: Statement): string | undefined {
  if (text === undefined || (language ?? script) === undefined) return undefined;
  try {
    // Tags are compared without case, and RDF libraries give them in small letters.
    return new Intl.Locale(language ?? 'und', { script }).baseName.toLowerCase();
  } catch {
    return undefined;
  }
}

/** All that a statement says which its triple does not. */
function detailsOf(statement: Statement, value: RdfValue): Fact[] {
  const tagged = typeof value === 'object' && 'language' in value && value.language !== undefined;
  const texts = ['designation', 'span', 'nonfiling', 'language', 'script'] as const;
  return [
    ...(statement.roles ?? []).map((role): Fact => ['role', literal(role)]),
    ...texts.flatMap((key): Fact[] => {
      const text = tagged && (key === 'language' || key === 'script') ? undefined : statement[key];
      return text ? [[key, literal(text)]] : [];
    }),
    ...(['supplied', 'provisional'] as const)
      .filter((key) => statement[key])
      .map((key): Fact => [key, true]),
  ];
}

/** Each fact once, with those of one property together. */
function distinct(facts: Fact[]): Fact[] {
  const groups = new Map<PropertyName, Map<string, Fact>>();
  for (const fact of facts) {
    const group = groups.get(fact[0]) ?? new Map<string, Fact>();
    groups.set(fact[0], group.set(JSON.stringify(fact[1]), fact));
  }
  return [...groups.values()].flatMap((group) => [...group.values()]);
}

class Description {
  private readonly iri: string;

  constructor(
    private readonly entity: Entity,
    private readonly around: HeadingContext,
    private readonly base: string,
  ) {
    this.iri = this.link(entity.id).iri;
  }

  private link(id: string): { iri: string } {
    return { iri: this.base + entityPath(id) };
  }

  private mentionsOf(statement: Statement): string[] {
    const row = elementOf(this.entity.type, statement.element);
    return row && takesMentions(row) ? mentionsIn(statement) : [];
  }

  private valueOf(statement: Statement): RdfValue {
    const { element, target, text = '' } = statement;
    if (target !== undefined) return this.link(target);
    const iri = element === 'url' && webIri(text);
    if (iri) return { iri };
    const plain = this.mentionsOf(statement).length === 0;
    const spelled = plain ? text : spelledOut(text, (id) => this.around.of(id)?.text);
    return literal(spelled, tagOf(statement));
  }

  /** The title-manifestation or serial title that stands between a manifestation and its expression. */
  private titleIn({ element, target }: Statement): Entity | undefined {
    const parent = element === 'embodies' ? this.around.entity(target!) : undefined;
    return parent?.type === 'expression' ? undefined : parent;
  }

  /** What follows from a statement, in terms that more readers know. */
  private implied(statement: Statement): Fact[] {
    const { element, target, text = '', roles = [] } = statement;
    const title = this.titleIn(statement);
    if (title)
      return targetsOf(title, 'expression').map((id) => ['expressionManifested', this.link(id)]);
    if (AGENT_LINKS.includes(element)) {
      const properties = roles.flatMap((role) => roleProperty(role) ?? []);
      return properties.map((property) => [property, this.link(target!)]);
    }
    const iri = element === 'identifier' && authorityIri(text);
    const concept = isOneOf(REPLACEABLE_TYPES, this.entity.type);
    if (iri) return [[concept ? 'exactMatch' : 'identifiedAt', { iri }]];
    return this.mentionsOf(statement).map((id) => ['seeAlso', this.link(id)]);
  }

  private reified(statement: Statement, [property, value]: Fact, fellows: Statement[]): RdfNode[] {
    const details = detailsOf(statement, value);
    const ordered = fellows.length > 1 && ORDERED.includes(statement.element);
    if (details.length === 0 && !ordered) return [];
    const facts: Fact[] = [
      ['statementSubject', { iri: this.iri }],
      ['statementPredicate', { iri: termIri(property, this.base) }],
      ['statementObject', value],
      ['position', fellows.indexOf(statement) + 1],
      ...distinct(details),
    ];
    return [{ iri: `${this.iri}#${iriPart(statement.id)}`, classes: ['Statement'], facts }];
  }

  nodes(): RdfNode[] {
    const { id, type, statements } = this.entity;
    const heading = literal(this.around.of(id)!.text);
    const classes = CLASSES[type].flatMap((name) => [name, OWN_CLASSES[name]?.[1] ?? []].flat());
    const facts: Fact[] = [['label', heading]];
    if (isOneOf(REPLACEABLE_TYPES, type)) facts.push(['prefLabel', heading]);
    const others: RdfNode[] = [];
    const byElement = new Map<string, Statement[]>();
    for (const one of statements)
      if (!byElement.get(one.element)?.push(one)) byElement.set(one.element, [one]);

    for (const [element, fellows] of byElement) {
      for (const statement of fellows) {
        const title = this.titleIn(statement);
        const property: PropertyName = title ? 'issuedUnder' : propertyOf(type, element)!;
        const [value, wider] = [this.valueOf(statement), OWN_PROPERTIES[property]?.[1]];
        const said: Fact[] = [[property, value], ...this.implied(statement)];
        if (wider) said.push([wider, value]);
        for (const [name, object] of said) {
          const successor = SUCCESSORS[name];
          facts.push([name, object]);
          if (successor) facts.push([successor, object]);
        }
        others.push(...this.reified(statement, [property, value], fellows));
      }
    }
    const parts = ['base', 'subdivision'].flatMap((key) => targetsOf(this.entity, key));
    if (parts.length > 1) {
      // MADS holds a heading to be either simple or complex.
      classes.splice(0, Infinity, 'Concept', 'ComplexSubject');
      facts.push(['componentList', { list: parts.map((part) => this.link(part).iri) }]);
    }
    for (const { iri } of others) facts.push(['statement', { iri }]);
    return [{ iri: this.iri, classes, facts: distinct(facts) }, ...others];
  }
}

/** The entity's own node comes first. */
export function nodesOf(entity: Entity, around: HeadingContext, base: string): RdfNode[] {
  return new Description(entity, around, base).nodes();
}
