// Headings below the work. They need not be unique (Yee 2.1).
import { displayDate, yearOf } from '../text/dates.ts';
import { mainStatementsOf, statementsOf, targetsOf, textOf, textsOf } from '../entity.ts';
import type { Entity, Statement } from '../entity.ts';
import { namesIn } from '../text/credited-names.ts';
import { DAMAGING_MODIFICATIONS } from '../vocabularies/content.ts';
import { PERFORMER_ROLES, isOwnVariant } from '../vocabularies/relators.ts';
import { formOf, joinAll, optionalForm, titleForm, type Form } from './form.ts';
import { withAddition, withPart, withQualifiers } from './form.ts';
import type { Heading, Pattern } from './pattern.ts';

/** The titles of an entity that its work does not have, and that so lead straight to it. */
function distinctTitles(entity: Entity, work: Entity | undefined): Form[] {
  const elements = ['title', 'parallel-title', 'variant-title'];
  const own = work ? statementsOf(work, ...elements).filter(isOwnVariant) : [];
  const known = new Set(own.map((s) => titleForm(s).key));
  return statementsOf(entity, ...elements)
    .map(titleForm)
    .filter(({ key }) => !known.has(key) && known.add(key));
}

function translationLanguage(expression: Entity, work: Entity | undefined): string | undefined {
  const languages = textsOf(expression, 'language', 'sung-language');
  const original = work && textOf(work, 'language');
  const translated = textsOf(expression, 'modification').includes('translation');
  const differs = languages.length > 1 || translated || languages[0] !== original;
  return differs ? languages.slice(0, 3).join(' & ') : undefined;
}

const TELLING = `version edition contributor expression-responsibility modification medium key
  subtitle-language recording-date`.split(/\s+/);
const PERFORMED = /^(?:performed|spoken)/;

export const isPerformed = (expression: Entity): boolean =>
  textsOf(expression, 'modification').includes('performance') ||
  PERFORMED.test(textOf(expression, 'content') ?? '');

/** Whether it is the work as first made, with nothing to set it apart. */
const isPlain = (expression: Entity, work: Entity | undefined): boolean =>
  statementsOf(expression, ...TELLING).length === 0 &&
  !translationLanguage(expression, work) &&
  !PERFORMED.test(textOf(expression, 'content') ?? '');

/** The one whom a reader knows it by: a performer, else a translator or an editor, else the first. */
export function chiefContributor(expression: Entity, performed: boolean): Statement | undefined {
  const contributors = statementsOf(expression, 'contributor');
  const having = (wanted: readonly string[]): Statement | undefined =>
    contributors.find(({ roles = [] }) => roles.some((role) => wanted.includes(role)));
  return (
    (performed ? having(PERFORMER_ROLES) : undefined) ??
    having(['translator']) ??
    having(['editor']) ??
    contributors[0]
  );
}

/** What sets it apart in a heading, where no version name or date of its own does. */
function traitsOf(expression: Entity): (string | undefined)[] {
  const subtitles = textsOf(expression, 'subtitle-language').join(' & ');
  const shortened = textsOf(expression, 'modification').filter((term) =>
    DAMAGING_MODIFICATIONS.includes(term),
  );
  return [
    textOf(expression, 'content') === 'spoken word' ? 'Spoken word' : undefined,
    subtitles && `Subtitles in ${subtitles}`,
    ...shortened.map((term) => term.replace(/^./, (letter) => letter.toUpperCase())),
    shortened.length > 0 ? undefined : textOf(expression, 'edition'),
  ];
}

export const expressionPattern: Pattern = (expression, surroundings) => {
  const [workId] = targetsOf(expression, 'work');
  const work = workId === undefined ? undefined : surroundings.entity(workId);
  const lead = surroundings.of(workId);
  const modifications = textsOf(expression, 'modification');
  const performed = isPerformed(expression);
  const scoring = textsOf(expression, 'medium', 'key').join(', ');
  const version = textOf(expression, 'version');
  const dated = textOf(expression, 'performance-date') ?? textOf(expression, 'date');
  const earliest = isPlain(expression, work) ? undefined : textOf(expression, 'earliest-date');
  const when = dated ?? String(yearOf(textOf(expression, 'recording-date')) ?? earliest ?? '');
  const named = version !== undefined || dated !== undefined;
  const chief = performed || !named ? chiefContributor(expression, performed) : undefined;
  const contributor = surroundings.of(chief?.target);
  const credited =
    chief || named ? [] : namesIn(textOf(expression, 'expression-responsibility') ?? '');
  // Its author's own maps or preface set no edition apart.
  const stated = credited.find((name) => !lead?.text.startsWith(`${name.split(' ').at(-1)},`));
  const [title] = statementsOf(expression, 'title');
  return {
    own: joinAll(withPart, [
      lead ? undefined : title && titleForm(title),
      optionalForm(translationLanguage(expression, work)),
      optionalForm(version),
      optionalForm(scoring || (modifications.includes('arrangement') ? 'arr.' : undefined)),
      ...(named ? [] : traitsOf(expression).map(optionalForm)),
      contributor ?? optionalForm(stated),
      optionalForm(displayDate(when)),
    ]),
    complete: (own) => withPart(lead, own),
    sources: [lead, contributor],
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
