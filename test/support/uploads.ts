import { marcFile, record } from './marc.ts';

/** A record that nothing can be recovered from. */
export const DAMAGED = Buffer.from('00012nam a22\x1d');

export function manyBooks(count) {
  const book = (_, i) => record(`001 m${i}\n245 00 $a Almanac for district ${i}`);
  return marcFile(Array.from({ length: count }, book));
}
