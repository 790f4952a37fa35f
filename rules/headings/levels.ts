// Headings below the work. They need not be unique (Yee 2.1).
import { displayDate } from '../text/dates.ts';
import { mainStatementsOf, statementsOf, targetsOf, textOf, textsOf } from '../entity.ts';
import type { Entity } from '../entity.ts';
import { PERFORMER_ROLES } from '../vocabularies/relators.ts';
import { formOf, joinAll, optionalForm, titleForm, type Form } from './form.ts';
import { withAddition, withPart, withQualifiers } from './form.ts';
import type { Heading, Pattern } from './pattern.ts';

/** The titles of an entity that its work does not have, and that so lead straight to it. */
function distinctTitles(entity: Entity, work: Entity | undefined): Form[] {
  const elements = ['title', 'parallel-title', 'variant-title'];
  const known = new Set(work && statementsOf(work, ...elements).map((s) => titleForm(s).key));
  return statementsOf(entity, ...elements)
    .map(titleForm)
    .filter(({ key }) => !known.has(key) && known.add(key));
}

function translationLanguage(expression: Entity, work: Entity | undefined): string | undefined {
  const [language, another] = textsOf(expression, 'language');
  const original = work && textOf(work, 'language');
  const translated = textsOf(expression, 'modification').includes('translation');
  return another === undefined && (translated || language !== original) ? language : undefined;
}

export const expressionPattern: Pattern = (expression, surroundings) => {
  const [workId] = targetsOf(expression, 'work');
  const work = workId === undefined ? undefined : surroundings.entity(workId);
  const lead = surroundings.of(workId);
  const modifications = textsOf(expression, 'modification');
  const performed =
    modifications.includes('performance') || textOf(expression, 'content') === 'performed music';
  const performer = statementsOf(expression, 'contributor').find(({ roles = [] }) =>
    roles.some((role) => PERFORMER_ROLES.includes(role)),
  );
  const performerHeading = performed ? surroundings.of(performer?.target) : undefined;
  const scoring = textsOf(expression, 'medium', 'key').join(', ');
  const when = textOf(expression, 'performance-date') ?? textOf(expression, 'date');
  const [title] = statementsOf(expression, 'title');
  return {
    own: joinAll(withPart, [
      lead ? undefined : title && titleForm(title),
      optionalForm(translationLanguage(expression, work)),
      optionalForm(textOf(expression, 'version')),
      optionalForm(scoring || (modifications.includes('arrangement') ? 'arr.' : undefined)),
      performerHeading,
      optionalForm(when && displayDate(when)),
    ]),
    complete: (own) => withPart(lead, own),
    sources: [lead, performerHeading],
    titles: distinctTitles(expression, work),
  };
};

/** A title-manifestation or a serial title. */
export const titlePattern: Pattern = (entity, surroundings) => {
  const expression = surroundings.entity(targetsOf(entity, 'expression')[0] ?? '');
  const workId = expression && targetsOf(expression, 'work')[0];
  const lead: Heading | undefined = surroundings.of(workId);
  const [title] = statementsOf(entity, 'title');
  // A body's earlier name leads to the title that the serial bore under it (Yee's Example 6).
  const bodies = entity.type === 'serial-title' ? textsOf(entity, 'responsibility') : [];
  return {
    own: withQualifiers(title && titleForm(title), textsOf(entity, 'date').slice(0, 1)),
    complete: (own) => withPart(lead, own),
    sources: [lead],
    titles: [
      ...distinctTitles(entity, surroundings.entity(workId ?? '')),
      ...bodies.map((body) => formOf(body)),
    ],
  };
};

export const manifestationPattern: Pattern = (manifestation) => {
  const part = (element: string) => optionalForm(textOf(manifestation, element));
  const [title] = statementsOf(manifestation, 'title');
  return {
    own: joinAll(withPart, [
      title && titleForm(title),
      withAddition(part('publisher'), part('date')),
      title ? undefined : (part('extent') ?? part('carrier')),
    ]),
  };
};

export const itemPattern: Pattern = (item) => {
  const copy = textOf(item, 'copy-number');
  const shelf = mainStatementsOf(item, 'location', 'call-number').map(({ text }) => text);
  const parts = [...shelf, copy && /^\d+$/.test(copy) ? `copy ${copy}` : copy];
  return {
    own: joinAll(withAddition, parts.map(optionalForm)) ?? optionalForm(textOf(item, 'barcode')),
  };
};
