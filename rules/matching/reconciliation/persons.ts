// Personal names as people write them: either way round, with or without dates.
import { compareNames, type NameProfile } from '../names/compare.ts';
import { datesConflict, isDated, sameLife } from '../names/personal-name.ts';
import { personalName, type Life } from '../names/personal-name.ts';
import { bestOf, NEAR, overlap, sameWords, unqualified, wordsOf, type Fit } from './fit.ts';

const ROUGHLY = String.raw`(?:(?:[bd]\.|born|died|fl\.|active|ca?\.|approximately) ?)*`;
const YEAR = String.raw`${ROUGHLY}\d{3,4}\??(?: or \d{1,4})?`;
const CLOSING_DATES = new RegExp(
  String.raw`[\s,(]+(${YEAR}(?: ?- ?(?:${YEAR})?)?|-${YEAR}) ?\)?\.?$`,
  'i',
);
const TITLES = /^(?:dame|dr|mr|ms|prof|professor|rev|sir)\.? (?=\S+ )/i;
/** The most words that a surname is tried with, as in "de la Mare". */
const LONGEST_SURNAME = 3;

export function lifeOf(dates: string): Life {
  const plain = dates
    .trim()
    .toLowerCase()
    .replace(/\p{Pd}/gu, '-');
  const { born, died, active } = personalName(`Name, ${plain.replace(/[()]/g, '')}`);
  return { born, died, active };
}

export function withoutDates(text: string): { name: string; life: Life } {
  const found = CLOSING_DATES.exec(text.replace(/\p{Pd}/gu, '-'));
  const undated = found ? text.slice(0, found.index) : text;
  const name = undated.replace(TITLES, '').replace(/(?<!,) ([js]r\.?)$/i, ', $1');
  return { name, life: lifeOf(found?.[1] ?? '') };
}

/** Each way in which a name may divide into a surname and forenames. */
export function divisionsOf(name: string): { surname: string; forenames: string }[] {
  const [first = '', second = ''] = unqualified(name).split(',');
  const words = first.split(' ').filter(Boolean);
  const cuts = words.map((_word, i) => i).slice(1);
  const direct = cuts.slice(-LONGEST_SURNAME).map((at) => ({
    surname: words.slice(at).join(' '),
    forenames: words.slice(0, at).join(' '),
  }));
  const uninverted =
    words.length > 1 ? [{ surname: words[0]!, forenames: words.slice(1).join(' ') }] : [];
  const inverted = { surname: first, forenames: second.trim() };
  // After the comma there may be only "Jr." or the like.
  return [inverted, ...direct, ...(second ? [] : uninverted)];
}

/** Whether they agree in a year, conflict, or say too little to tell. */
export function livesAgree(a: Life, b: Life): boolean | undefined {
  if (!isDated(a) || !isDated(b)) return undefined;
  if (datesConflict(a, b)) return false;
  return (
    (['born', 'died', 'active'] as const).some((end) => a[end] && a[end] === b[end]) || undefined
  );
}

/** "J.R.R." and "JRR" are initials as much as "J. R. R." is. */
const forenamesIn = (text: string, whole: string): string[] =>
  wordsOf(
    /\p{Ll}/u.test(whole) ? text.replace(/\b[A-Z]{2,3}\b/g, (all) => [...all].join(' ')) : text,
  );

const profileOf = (surname: string, forenames: string[]): NameProfile => ({
  surname: wordsOf(surname).join(' '),
  forenames,
  additions: '',
});

function nameFit(name: string, form: string): Fit {
  const undated = withoutDates(form).name;
  const { forenames: fullest, additions } = personalName(form);
  const bare = withoutDates(unqualified(form)).name;
  const [surname = '', given = '', ...more] = bare.split(',');
  // "Scott, Paul" is not "Paul, Scott".
  const inverted = /^[^,]+,(?! ?[js]r\b)/i.test(name);
  const orders = inverted ? [undated] : [undated, [given, surname, ...more].join(' ')];
  const enclosed = personalName(bare).additions !== additions;
  if (sameWords(name, undated) && additions) return { grade: 'whole', score: 98 };
  if (orders.some((one) => sameWords(name, one)) && !enclosed) return { grade: 'bare', score: 90 };

  const known = given ? [wordsOf(given), fullest] : [];
  const readings = divisionsOf(name)
    .filter((_one, i) => i === 0 || !inverted)
    .map((one) => profileOf(one.surname, forenamesIn(one.forenames, name)));
  const forms = known.map((forenames) => profileOf(surname, forenames));
  const namesakes = readings.filter((one) => one.surname === profileOf(surname, []).surname);
  const likenesses = (all: NameProfile[]) =>
    all
      .filter(({ forenames }) => forenames.length > 0)
      .flatMap((one) => forms.map((other) => compareNames(one, other)));
  if (namesakes.some(({ forenames }) => known.some((one) => one.join() === forenames.join()))) {
    // What tells namesakes apart is never dropped from either to make a match.
    const added = additions || /[(\d]/.test(name) || name.split(',').length > (inverted ? 2 : 1);
    return added ? { grade: 'possible', score: 80 } : { grade: 'bare', score: 90 };
  }
  if (likenesses(namesakes).includes('compatible')) return { grade: 'possible', score: 70 };
  if (namesakes.some(({ forenames }) => forenames.length === 0))
    return { grade: 'possible', score: 55 };
  const near = likenesses(readings).some((one) => one === 'respelled' || one === 'mistyped');
  return bestOf([overlap(name, bare), ...(near ? [NEAR] : [])]);
}

/** `life` is what the heading says, which its variants often leave out. */
export function personFit(text: string, form: string, life: Life): Fit {
  const { name, life: given } = withoutDates(text);
  if (isDated(given) && sameWords(text, form)) return { grade: 'whole', score: 100 };
  const fit = nameFit(name, form);
  if (sameWords(text, form)) return { ...fit, score: 100 };
  if (!isDated(given) || fit.grade === 'unlike') return fit;
  const agree = livesAgree(given, life);
  if (agree === false) return { grade: 'unlike', score: fit.score / 2 };
  if (!agree) return { grade: 'possible', score: Math.min(fit.score, 75) };
  const sure = fit.score >= 80 || (sameLife(given, life) && fit.score >= 70);
  return { grade: sure ? 'whole' : 'possible', score: Math.min(fit.score + 8, 99) };
}
