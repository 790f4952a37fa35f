// Dictionary encoding: a column holds a small code in place of each of its values.

export type LinkKind = [element: string, role: string];
type Term = string | null;
export type Terms = [language: Term, content: Term, carrier: Term, year: number | null];

/** The distinct values of a column, each known by its place. */
export interface Dictionary<Value> {
  codes: Map<string, number>;
  values: Value[];
}

export function codeIn<Value>({ codes, values }: Dictionary<Value>, json: string): number {
  let code = codes.get(json);
  if (code === undefined) codes.set(json, (code = values.push(JSON.parse(json) as Value) - 1));
  return code;
}
