// How well some text fits an entity, by whichever of its forms fits best.
import { compareNames, nameProfile } from '../names/compare.ts';
import { spelledAlike, titleWords } from '../titles/title-words.ts';
import { isWeak } from '../titles/weak-titles.ts';
import { textOf, textsOf, type Entity, type EntityType } from '../../entity.ts';
import type { Headings } from '../../headings/index.ts';
import { titleKey } from '../../incoming/description.ts';
import { bestOf, NEAR, overlap, sameWords, termFit, unqualified, type Fit } from './fit.ts';
import { lifeOf, personFit, withoutDates } from './persons.ts';

export const PERSONAL_TYPES: readonly EntityType[] = [
  'person',
  'family',
  'fictitious-character',
  'performing-animal',
];

const asVariant = (fit: Fit): Fit => ({ ...fit, score: fit.score * 0.95, variant: true });

function titleFit(text: string, title: string): Fit {
  const same = (a: string, b: string): boolean => titleKey(a) === titleKey(b);
  // "Poems" could be anyone's, though the catalog has only one.
  if (same(text, title)) return { grade: isWeak(titleKey(title)) ? 'possible' : 'bare', score: 85 };
  if (same(text, unqualified(title))) return { grade: 'possible', score: 80 };
  const [main = ''] = text.split(/ ?[:/] /);
  if (same(main, unqualified(title))) return { grade: 'possible', score: 65 };
  const near = spelledAlike(titleWords(text), titleWords(title));
  return bestOf([overlap(text, title), ...(near ? [NEAR] : [])]);
}

/** `below` are those of the work's expressions and titles that the text has found. */
function workFit(text: string, work: Entity, headings: Headings, below: Entity[]): Fit {
  const { text: heading, own = heading, variants } = headings.of(work.id)!;
  const others = [work, ...below].flatMap((one) =>
    textsOf(one, 'title', 'parallel-title', 'variant-title', 'earlier-title'),
  );
  const whole = (form: string): Fit =>
    sameWords(text, form) && (heading !== own || unqualified(form) !== form)
      ? { grade: 'whole', score: 100 }
      : overlap(text, form);
  const [title = own] = textsOf(work, 'title');
  const isOwn = (one: string): boolean =>
    [title, unqualified(own)].some((form) => titleKey(form) === titleKey(one));
  // "Symphonies" is not enough for "Symphonies, no. 5", whoever is said to have composed it.
  const opening = titleFit(text, title);
  return bestOf([
    whole(heading),
    titleFit(text, own),
    opening.grade === 'unlike'
      ? opening
      : { grade: 'possible', score: Math.min(opening.score, 70) },
    ...variants.map((one) => asVariant(whole(one.text))),
    ...others.filter((one) => !isOwn(one)).map((one) => asVariant(titleFit(text, one))),
  ]);
}

export function fitOf(text: string, entity: Entity, headings: Headings, below: Entity[] = []): Fit {
  if (entity.type === 'work') return workFit(text, entity, headings, below);
  const { text: heading, variants } = headings.of(entity.id)!;
  const forms = [heading, ...variants.map((one) => one.text)];
  const dates = textOf(entity, 'dates');
  const life = dates === undefined ? withoutDates(heading).life : lifeOf(dates);
  const [preferred, ...others] = forms.map((form) =>
    PERSONAL_TYPES.includes(entity.type) ? personFit(text, form, life) : termFit(text, form),
  );
  // A class number is known without its caption.
  const numbered = entity.type === 'discipline' ? termFit(text, textOf(entity, 'name') ?? '') : [];
  const body = nameProfile(entity.type, heading);
  const near = body.body && compareNames(body, nameProfile(entity.type, text)) === 'compatible';
  return bestOf([preferred!, ...others.map(asVariant)].concat(numbered, near ? NEAR : []));
}
