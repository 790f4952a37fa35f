// Titles that many different works can have.
import { normalize } from '../../text/normalize.ts';
import { COLLECTIVE } from '../../vocabularies/collective-words.ts';

const GENERAL = new Set([
  ...COLLECTIVE,
  ...`annual bulletin journal newsletter proceedings concertos quartets sonatas symphonies
    autobiography memoirs`.split(/\s+/),
]);

/** Whether a normalized title says no more than a form of writing and its creator's name. */
export function isWeak(title: string, creator = ''): boolean {
  const [first = ''] = title.split(' ', 1);
  if (!creator && !GENERAL.has(first) && first) return false;
  const named = normalize(creator).split(' ');
  return title.split(' ').every((word) => GENERAL.has(word) || named.includes(word));
}
