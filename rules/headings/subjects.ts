import { statementsOf, targetsOf, textOf, textsOf, type Entity } from '../entity.ts';
import { classNumberFilingKey } from '../text/filing.ts';
import { normalize } from '../text/normalize.ts';
import { LOCAL_SCHEME } from '../vocabularies/content.ts';
import { SUBDIVISION_ROLES } from '../vocabularies/relators.ts';
import { variantNames } from './creators.ts';
import { formOf, joinAll, optionalForm, withQualifiers, withSubdivision } from './form.ts';
import type { Pattern } from './pattern.ts';

function namespaceOf(entity: Entity): string {
  const kind = ['genre-form', 'discipline'].includes(entity.type) ? entity.type : 'subject';
  return `${kind} ${normalize(textOf(entity, 'scheme') ?? LOCAL_SCHEME)}`;
}

export const subjectPattern: Pattern = (entity, surroundings) => {
  const base = surroundings.of(targetsOf(entity, 'base')[0]);
  const subdivisions = statementsOf(entity, 'subdivision').map(({ target, roles = [] }) => ({
    heading: surroundings.of(target),
    relation: roles.find((role) => !SUBDIVISION_ROLES.includes(role)),
  }));
  const main = withSubdivision(base, optionalForm(textOf(entity, 'name')));
  return {
    own: joinAll(withSubdivision, [
      main && withQualifiers(main, textsOf(entity, 'qualifier')),
      ...subdivisions.flatMap(({ heading, relation }) => [optionalForm(relation), heading]),
    ]),
    sources: [base, ...subdivisions.map(({ heading }) => heading)],
    variants: variantNames(entity),
    namespace: namespaceOf(entity),
  };
};

/** The caption explains a class number, but the number alone identifies and files it. */
export const disciplinePattern: Pattern = (entity) => {
  const number = optionalForm(textOf(entity, 'name'));
  const caption = optionalForm(textOf(entity, 'caption'));
  return {
    own: number && {
      ...number,
      text: caption ? `${number.text} [${caption.text}]` : number.text,
      filing: classNumberFilingKey(number.text),
    },
    variants: variantNames(entity),
    titles: caption ? [formOf(caption.text)] : [],
    namespace: namespaceOf(entity),
  };
};
