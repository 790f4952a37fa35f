import { mainStatementsOf, statementsOf, targetsOf, textOf, textsOf } from '../entity.ts';
import type { Entity } from '../entity.ts';
import { personalFilingKey } from '../text/filing.ts';
import { normalizeName } from '../text/normalize.ts';
import { memoize } from '../text/memoize.ts';
import { formOf, oneLine, optionalForm, type Form } from './form.ts';
import { withAddition, withPart, withQualifiers } from './form.ts';
import type { Pattern, Variant } from './pattern.ts';

/** Persons and bodies share one namespace, as they do in a name authority file. */
const namespace = 'creator';

export function variantNames(entity: Entity, toForm: (text: string) => Form = formOf): Variant[] {
  return statementsOf(entity, 'variant-name').map(({ text = '', language, script, roles }) => ({
    ...toForm(text),
    language,
    script,
    roles,
  }));
}

/** A personal name files and compares the same whether it is held whole or in parts. */
const personalForm = memoize((text): Form => {
  const line = oneLine(text);
  const key = normalizeName(text) || formOf(text).key;
  return { text: line, filing: personalFilingKey(line), key };
});

export const personPattern: Pattern = (entity) => {
  const name = textOf(entity, 'name');
  let own: Form | undefined = name ? personalForm(name) : undefined;
  // The additions keep their order, since authority files differ on it.
  const additions = mainStatementsOf(entity, 'fuller-form', 'honorific', 'dates', 'qualifier');
  for (const { element, text = '' } of own ? additions : []) {
    const enclosed = element === 'fuller-form' || element === 'qualifier';
    own = enclosed ? withQualifiers(own, [text]) : withAddition(own, formOf(text));
  }
  return {
    own: own && { ...own, key: personalForm(own.text).key },
    variants: variantNames(entity, personalForm),
    namespace,
  };
};

export const bodyPattern: Pattern = (entity, surroundings) => {
  const parent = surroundings.of(targetsOf(entity, 'parent-body')[0]);
  const meeting = ['number', 'dates'].flatMap((element) => textOf(entity, element) ?? []);
  const places = textsOf(entity, 'meeting-place').join('; ');
  const named = withQualifiers(optionalForm(textOf(entity, 'name')), textsOf(entity, 'qualifier'));
  const own = named && withQualifiers(named, places ? [...meeting, places] : meeting);
  return {
    own: own && withPart(parent, own),
    sources: [parent],
    variants: variantNames(entity),
    namespace,
  };
};

/** "Twain, Mark, 1835-1910" as "Mark Twain, 1835-1910", for readers who file by forename. */
export function inForenameOrder(entity: Entity, form: Form): Form {
  if (entity.type === 'corporate-body' || entity.type === 'conference') return form;
  const name = formOf(textOf(entity, 'name') ?? '').text;
  // "Joan, of Arc, Saint" has a comma, but not in its name.
  if (!name.includes(',') && form.text.startsWith(`${name},`)) return form;
  const [, surname, forenames, rest] =
    /^([^,(]+), ([^,(\d]+?)((?:,| \().*)?$/.exec(form.text) ?? [];
  return forenames ? formOf(`${forenames} ${surname}${rest ?? ''}`) : form;
}
