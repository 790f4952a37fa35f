// The RDA element for a relator term, where it has one.
import { ROLE_PROPERTIES } from '../../rules/linked/borrowed.ts';

type Role = keyof typeof ROLE_PROPERTIES;

export const wordsOf = (name: string): string => name.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();

const BY_TERM = new Map<string, Role>([
  ...(Object.keys(ROLE_PROPERTIES) as Role[]).map((name) => [wordsOf(name), name] as const),
  ['arranger', 'arrangerOfMusic'],
  ['cinematographer', 'directorOfPhotography'],
  ['film editor', 'editorOfMovingImageWork'],
  ['novelist', 'author'],
  ['playwright', 'author'],
  ['poet', 'author'],
  ['painter', 'artist'],
  ['vocalist', 'singer'],
]);

export const roleProperty = (term: string): Role | undefined => BY_TERM.get(term);
