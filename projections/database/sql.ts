/** Undefined is stored as null. */
type Parameter = string | number | null | undefined;

/** A piece of SQL with its parameters. Values only ever travel as parameters. */
export class Sql {
  constructor(
    readonly text: string,
    readonly parameters: Parameter[] = [],
  ) {}
}

type Part = Parameter | Sql | readonly Parameter[];

const isPlain = (part: Part): part is Parameter => typeof part !== 'object' || part === null;

/** The text of each query that has only plain parameters, so that it is put together only once. */
const plainTexts = new WeakMap<TemplateStringsArray, string>();

/** Composes SQL. A piece is spliced in, a list becomes `?, ?, ?`, and anything else `?`. */
export function sql(strings: TemplateStringsArray, ...parts: Part[]): Sql {
  if (parts.every(isPlain)) {
    let text = plainTexts.get(strings);
    if (text === undefined) plainTexts.set(strings, (text = strings.join('?')));
    return new Sql(text, parts);
  }
  let text = strings[0]!;
  const parameters: Parameter[] = [];
  parts.forEach((part, i) => {
    if (part instanceof Sql) {
      text += part.text;
      parameters.push(...part.parameters);
    } else if (isPlain(part)) {
      text += '?';
      parameters.push(part);
    } else {
      text += part.map(() => '?').join(', ');
      parameters.push(...part);
    }
    text += strings[i + 1]!;
  });
  return new Sql(text, parameters);
}

export function joined(operator: 'AND' | 'UNION' | 'UNION ALL', all: Sql[]): Sql {
  return new Sql(
    all.map(({ text }) => text).join(` ${operator} `),
    all.flatMap(({ parameters }) => parameters),
  );
}

/** A condition that holds when all of those given do. Absent ones are skipped. */
export function allOf(...conditions: (Sql | undefined | false | '')[]): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql);
  return given.length > 0 ? joined('AND', given) : sql`TRUE`;
}
