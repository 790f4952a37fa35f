// A Chinese character may have a traditional, a simplified and a Japanese form: 歷, 历 and 歴.
// The tables are OpenCC's. The indexes depend on them, so its version is pinned.
import japanese from 'opencc-js/dict/JPShinjitaiCharacters';
import traditional from 'opencc-js/dict/TSCharacters';

const tableOf = (pairs: string): Map<string, string> =>
  new Map(pairs.split('|').map((pair) => pair.split(' ', 2) as [string, string]));

let tables: Map<string, string>[] | undefined;

function simplified(character: string): string {
  tables ??= [japanese, traditional].map(tableOf);
  return tables.reduce((form, table) => table.get(form) ?? form, character);
}

/** A text with each character in the one form under which it is indexed. */
export const unifyHan = (text: string): string =>
  /[\u2e80-\uffff]/.test(text) ? text.replace(/\p{sc=Han}/gu, simplified) : text;
