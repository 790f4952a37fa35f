const MOST_RECENT = 10_000;
const LONGEST_TEXT = 400;

/**
 * A pure function of text that remembers its recent answers, which must never be altered. The same
 * names and titles are keyed several times on their way into the catalog.
 */
export function memoize<Result>(work: (text: string) => Result): (text: string) => Result {
  let [recent, earlier] = [new Map<string, Result>(), new Map<string, Result>()];
  return (text) => {
    if (text.length > LONGEST_TEXT) return work(text);
    let result = recent.get(text) as Result;
    if (result !== undefined || recent.has(text)) return result;
    if (recent.size >= MOST_RECENT) [recent, earlier] = [new Map<string, Result>(), recent];
    recent.set(text, (result = earlier.get(text) ?? work(text)));
    return result;
  };
}
