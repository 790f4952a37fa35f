// What sets one expression of a work apart, in a reader's words.
import { statementsOf, targetsOf, textOf, textsOf, type Entity } from '../entity.ts';
import { inForenameOrder } from '../headings/creators.ts';
import { formOf } from '../headings/form.ts';
import { isPerformed } from '../headings/levels.ts';
import type { HeadingContext } from '../headings/pattern.ts';
import { capitalized } from '../text/capitalized.ts';
import { DAMAGING_MODIFICATIONS } from '../vocabularies/content.ts';
import { PERFORMER_ROLES } from '../vocabularies/relators.ts';

/** The roles that tell most come first. */
const CREDITS: [roles: readonly string[], words: string][] = [
  [['narrator'], 'read by'],
  [['translator'], 'translated by'],
  [['conductor'], 'conducted by'],
  [PERFORMER_ROLES, 'performed by'],
  [['abridger'], 'abridged by'],
  [['arranger'], 'arranged by'],
  [['editor'], 'edited by'],
  [['illustrator'], 'illustrated by'],
  [['annotator'], 'notes by'],
  [['author of introduction', 'writer of introduction'], 'introduction by'],
];
const [MOST_CREDITS, MOST_NAMES, LONGEST_STATEMENT] = [2, 2, 70];

/** "Mark Twain", without dates. */
export function naturalName(creator: Entity, context: HeadingContext): string {
  const heading = context.of(creator.id)!;
  const name = textOf(creator, 'name');
  return creator.type === 'person' && name
    ? inForenameOrder(creator, formOf(name)).text
    : heading.text;
}

function creditsOf(expression: Entity, context: HeadingContext): string[] {
  const left = new Set(statementsOf(expression, 'contributor'));
  const namesWith = (wanted?: readonly string[]): string => {
    const own = [...left].filter(
      ({ roles = [] }) => !wanted || roles.some((one) => wanted.includes(one)),
    );
    for (const one of own) left.delete(one);
    const names = [...new Set(own.flatMap(({ target = '' }) => context.entity(target) ?? []))];
    const shown = names.slice(0, MOST_NAMES).map((one) => naturalName(one, context));
    return names.length > MOST_NAMES ? `${shown[0]} and others` : shown.join(' and ');
  };
  const credits = CREDITS.flatMap(([roles, words]) => {
    const names = namesWith(roles);
    return names ? `${words} ${names}` : [];
  });
  if (credits.length > 0) return credits.slice(0, MOST_CREDITS);
  const [stated, others] = [textOf(expression, 'expression-responsibility'), namesWith()];
  if (stated && stated.length <= LONGEST_STATEMENT) return [stated];
  return others ? [`with ${others}`] : [];
}

/** "Read by Joanna David". An abridgment is left to its warning, and the plain work has none. */
export function distinctionOf(expression: Entity, context: HeadingContext): string {
  const subtitles = textsOf(expression, 'subtitle-language').join(' and ');
  const parts = [
    textOf(expression, 'version'),
    textsOf(expression, 'medium').join(', '),
    ...creditsOf(expression, context),
    subtitles && `subtitles in ${subtitles}`,
  ];
  return capitalized(parts.filter(Boolean).join(', '));
}

/** The kind of expression, by which Yee's Example 1 groups them. */
export function typeOfExpression(expression: Entity, context: HeadingContext): string {
  const modifications = textsOf(expression, 'modification');
  const content = textOf(expression, 'content');
  if (content === 'spoken word') return 'Readings';
  if (isPerformed(expression)) return 'Performances';
  const work = context.entity(targetsOf(expression, 'work')[0] ?? '');
  const [language, original] = [expression, work].map((one) => one && textOf(one, 'language'));
  if (modifications.includes('translation') || (language && original && language !== original))
    return 'Translations';
  const roles = statementsOf(expression, 'contributor').flatMap(({ roles = [] }) => roles);
  const implied = [
    ['editor', 'edited text'],
    ['illustrator', 'illustrated edition'],
  ].find(([role]) => roles.includes(role!));
  const shortened = modifications.find((term) => DAMAGING_MODIFICATIONS.includes(term));
  return capitalized(shortened ?? modifications[0] ?? implied?.[1] ?? content ?? 'text');
}
