import { mainStatementsOf, statementsOf, targetsOf, textOf, textsOf } from '../entity.ts';
import type { Entity } from '../entity.ts';
import { TIMES_OF_DAY } from '../vocabularies/moving-images.ts';
import { DESCRIPTION_ONLY, FORMER_ENTRY, isOwnVariant } from '../vocabularies/relators.ts';
import { formOf, joinAll, optionalForm, titleForm, type Form } from './form.ts';
import { withAddition, withPart, withQualifiers, withSubdivision } from './form.ts';
import type { Pattern, Variant } from './pattern.ts';

function musicForms(work: Entity): Form[] {
  return ['medium', 'music-number', 'key']
    .flatMap((element) => mainStatementsOf(work, element))
    .filter(({ roles }) => !roles?.includes(DESCRIPTION_ONLY))
    .map(({ text = '' }) => formOf(text));
}

/** AMIA UT.5B1: the date, then the time of day with its feed, then the edition. */
function newscastForm(work: Entity): Form | undefined {
  const time = optionalForm(textOf(work, 'newscast-time'));
  const hour = time ? TIMES_OF_DAY.indexOf(time.text) : -1;
  const filed = time && hour >= 0 ? { ...time, filing: String(hour) } : time;
  return joinAll(withPart, [
    optionalForm(textOf(work, 'newscast-date')),
    withQualifiers(filed, textsOf(work, 'newscast-feed')),
    optionalForm(textOf(work, 'newscast-edition')),
  ]);
}

function variantTitles(work: Entity, qualifiers: string[]): Variant[] {
  return statementsOf(work, 'variant-title', 'earlier-title').map((statement) => {
    const form = titleForm(statement);
    const { language, script, roles } = statement;
    const shown = form.text.includes('(') ? form : withQualifiers(form, qualifiers);
    return { ...form, language, script, roles, shown, whole: roles?.includes(FORMER_ENTRY) };
  });
}

export const workPattern: Pattern = (work, surroundings) => {
  const linked = (element: string) => surroundings.of(targetsOf(work, element)[0]);
  const creator = linked('principal-creator');
  const source = linked('material-from');
  // A part is named after its whole, whose heading already begins with any creator.
  const lead = source ?? linked('whole') ?? linked('pre-work-of') ?? creator;

  const [title] = statementsOf(work, 'title');
  const qualifiers = textsOf(work, 'qualifier');
  const named = joinAll(withAddition, [
    optionalForm(textOf(work, 'part-number')),
    title && titleForm(title),
    ...musicForms(work),
  ]);
  const material = optionalForm(textOf(work, 'material-form'));
  const dated = (form: Form | undefined) =>
    withPart(form && withQualifiers(form, qualifiers), newscastForm(work));
  const own = source ? dated(withPart(material, named)) : withSubdivision(dated(named), material);

  const variants = variantTitles(work, qualifiers);
  const ownTitle = title && own && !source ? [own] : [];
  return {
    own,
    complete: (part) => (source ? withSubdivision(lead, part) : withPart(lead, part)),
    sources: [lead, lead === creator ? undefined : creator],
    variants,
    titles: lead ? [...ownTitle, ...variants.filter(isOwnVariant)] : [],
    namespace: 'work',
  };
};
