// Whether one record's link to another, by number, shows the two to be of one work.
import type { Kin } from '../../incoming/description.ts';
import { alike } from '../titles/linked-titles.ts';

interface Side {
  title: string | undefined;
  content: string | undefined;
  language: string | undefined;
  /** Empty for none. */
  creator: string;
}

/** The reason, if what else is known of the two bears the link out. */
export function kinReason(relation: Kin['relation'], a: Side, b: Side): string | undefined {
  if (a.content !== b.content) return undefined;
  if (relation === 'translation') {
    const translated =
      a.language !== undefined && b.language !== undefined && a.language !== b.language;
    return translated ? 'a link between a translation and its original' : undefined;
  }
  const anothers = a.creator !== '' && b.creator !== '' && a.creator !== b.creator;
  return !anothers && alike(a.title, b.title)
    ? 'a link to the same publication in another format'
    : undefined;
}
