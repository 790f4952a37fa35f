// An authority record for a name, subject, genre or work.
import { CREATOR_TYPES, isOneOf, SUBJECT_TYPES, targetsOf, textOf } from '../../../rules/entity.ts';
import type { Entity, EntityType, Lookup, Statement } from '../../../rules/entity.ts';
import { oneLine } from '../../../rules/headings/form.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { LOCAL_SCHEME } from '../../../rules/vocabularies/content.ts';
import { FORMER_HEADING, roleLabel } from '../../../rules/vocabularies/relators.ts';
import { codeFor, SCHEME_BY_THESAURUS } from '../coded-terms.ts';
import { ATTRIBUTES, EXPRESSION_OF, NO_ROLE } from '../mapping/expression-authorities.ts';
import type { DataField, MarcRecord, Subfield } from '../record.ts';
import { capitalized, withWorkId } from './fields/access-points.ts';
import { dateEntered } from './fields/codes.ts';
import { marcHeading, spelled, type MarcHeading } from './fields/heading.ts';
import { textFor } from './fields/statements.ts';
import { append, dataField } from './fields/subfields.ts';
import { AGENCY, isProvisional, OWN_ID } from './levels.ts';
import { RecordBuilder } from './record-builder.ts';

export const AUTHORITY_TYPES: readonly EntityType[] = [
  ...CREATOR_TYPES,
  ...SUBJECT_TYPES,
  'genre-form',
  'work',
];

/** The $w of a reference, by its element or role. */
const CONTROLS: Record<string, string> = { broader: 'g', [FORMER_HEADING]: 'nne', acronym: 'd' };
const DATED_NAME = /^(.+,) ((?:[a-z.]+ )*\d{3,4}\??(?: B\.C\.)?(?:-.*)?|-\d{3,4}\??)$/;

function headingField(block: string, heading: MarcHeading, ...before: Subfield[]): DataField {
  const { ending, nameType, nonfiling, parts } = heading;
  const indicators = ending === '30' ? ` ${nonfiling}` : `${nameType} `;
  return dataField(block + ending, indicators, ...before, ...spelled(parts));
}

/** A variant is one string. It is written as the entity's heading would be if that were its name. */
function variantHeading(
  entity: Entity,
  variant: Statement,
  lookup: Lookup,
): MarcHeading | undefined {
  const { text = '' } = variant;
  let statements: Statement[] = [{ ...variant, element: 'name' }];
  if (entity.type === 'work') {
    const leads = entity.statements.filter((one) =>
      /^(principal-creator|whole)$/.test(one.element),
    );
    statements = [...leads, { ...variant, element: 'title' }];
  } else if (marcHeading(entity.id, lookup)?.ending === '00') {
    const [, name, dates] = DATED_NAME.exec(text) ?? [];
    if (name && dates) {
      statements = [
        { ...variant, element: 'name', text: name.slice(0, -1) },
        { ...variant, element: 'dates', text: dates },
      ];
    }
  }
  return marcHeading(entity.id, (id) =>
    id === entity.id ? { ...entity, statements } : lookup(id),
  );
}

function attributeField(statement: Statement): DataField | undefined {
  const [tag, code] = ATTRIBUTES[statement.element] ?? [];
  return tag && code ? dataField(tag, '  ', [code, oneLine(statement.text ?? '')]) : undefined;
}

/** An expression's record has what its heading is made of, and no more. */
function expressionField(statement: Statement, lookup: Lookup): DataField | undefined {
  const { element, target, roles = [NO_ROLE] } = statement;
  const heading = /^(work|contributor)$/.test(element) && marcHeading(target, lookup);
  if (!heading) return attributeField(statement);
  const labels =
    element === 'work' ? [EXPRESSION_OF] : roles.map((role) => `${capitalized(role)}:`);
  const field = headingField(
    '5',
    heading,
    ['w', 'r'],
    ...labels.map((one): Subfield => ['i', one]),
  );
  if (element === 'work') field.subfields.push(['0', OWN_ID + target]);
  return field;
}

function mainHeading(entity: Entity, heading: MarcHeading, lookup: Lookup): DataField {
  const field = headingField('1', heading);
  const addition = entity.type === 'expression' && new Headings(lookup).derive(entity).own;
  if (addition)
    append(field.subfields, '.', addition === textOf(entity, 'language') ? 'l' : 's', addition);
  return field;
}

/** The field for one of an entity's statements, unless it is part of the heading or has none. */
export function authorityField(
  entity: Entity,
  statement: Statement,
  lookup: Lookup,
): DataField | undefined {
  const { element, text = '', target, roles: [role] = [] } = statement;
  if (entity.type === 'expression') return expressionField(statement, lookup);
  if (entity.type === 'work' && element === 'language') return attributeField(statement);
  if (/^(variant-name|variant-title|earlier-title)$/.test(element)) {
    const heading = variantHeading(entity, statement, lookup);
    const control = statement.roles?.flatMap((one) =>
      Object.hasOwn(CONTROLS, one) ? CONTROLS[one]! : [],
    )[0];
    return heading && headingField('4', heading, ...(control ? [['w', control] as Subfield] : []));
  }
  if (/^(see-also|broader|related-work)$/.test(element)) {
    const heading = marcHeading(target, lookup);
    const before: Subfield[] = [];
    if (element === 'broader') before.push(['w', CONTROLS.broader!]);
    else if (role) {
      before.push(['w', 'r'], ['i', `${capitalized(roleLabel(element, role, 'forward'))}:`]);
    }
    const field = heading && headingField('5', heading, ...before);
    return field && withWorkId(field, lookup(target!));
  }
  if (element === 'note') return dataField('680', '  ', ['i', textFor(statement, lookup)]);
  if (element === 'private-note') return dataField('667', '  ', ['a', textFor(statement, lookup)]);
  if (element === 'form') return dataField('380', '  ', ['a', text]);
  if (element !== 'identifier') return undefined;
  if (/^https?:/.test(text)) return dataField('024', '7 ', ['a', text], ['2', 'uri']);
  return text.startsWith('(')
    ? dataField('035', '  ', ['a', text])
    : dataField('024', '8 ', ['a', text]);
}

/** 008/33: provisional, or fully established. */
export const establishment = (entity: Entity, lookup: Lookup): string =>
  [entity.id, ...targetsOf(entity, 'work')].map(lookup).some(isProvisional) ? 'c' : 'a';

function fixedField(
  entity: Entity,
  heading: MarcHeading,
  thesaurus: string,
  { traced, level }: { traced: boolean; level: string },
): string {
  const name = heading.parts.every(({ kind }) => kind === 'name' || kind === 'title');
  const personal = name && heading.ending === '00' && entity.type !== 'family';
  return [
    name ? 'n' : '|', // 06: geographic subdivision
    '| a', // 07-09: romanization, language of catalog, an established heading
    name ? 'z' : 'n', // 10: descriptive rules
    thesaurus,
    'nn', // 12-13: not a series
    name ? 'aab' : 'bab', // 14-16: its use as a main or added entry, a subject, a series
    'n'.padEnd(11), // 17-27: not a subdivision
    '|', // 28: government agency
    traced ? 'a' : 'n',
    ' a', // 30-31: the record can be used
    personal ? 'a' : 'n', // 32: a differentiated personal name
    level, // 33
    '     d', // 34-39: not modified, other cataloging source
  ].join('');
}

/** Undefined for an entity that has no name yet. `entered` is when it was made, as an ISO date. */
export function authorityRecord(
  entity: Entity,
  lookup: Lookup,
  entered: string,
): MarcRecord | undefined {
  const heading = marcHeading(entity.id, lookup);
  if (!heading) return undefined;
  const named = /^(work|expression)$/.test(entity.type) || isOneOf(CREATOR_TYPES, entity.type);
  const scheme = textOf(entity, 'scheme') ?? LOCAL_SCHEME;
  const thesaurus = named ? '|' : (codeFor(scheme, SCHEME_BY_THESAURUS) ?? 'z');
  const source = dataField('040', '  ', ['a', AGENCY], ['b', 'eng'], ['c', AGENCY]);
  if (thesaurus === 'z') source.subfields.push(['f', scheme.toLowerCase()]);
  const fields = entity.statements.flatMap((one) => authorityField(entity, one, lookup) ?? []);
  const traced = fields.some(({ tag }) => /^[45]/.test(tag));
  const level = establishment(entity, lookup);
  const builder = new RecordBuilder({
    leader: '00000nz  a2200000n  4500',
    fields: [
      { tag: '001', value: entity.id },
      { tag: '003', value: AGENCY },
      {
        tag: '008',
        value: dateEntered(entered) + fixedField(entity, heading, thesaurus, { traced, level }),
      },
      source,
      mainHeading(entity, heading, lookup),
    ],
  });
  builder.add(...fields);
  return builder.record();
}
