// The grammar of CQL 1.2. What a query means, and whether it is supported, is decided elsewhere.
import { Diagnostic } from '../diagnostics.ts';

export const MOST_CHARACTERS = 4000;
const MOST_DEPTH = 32;

/** The context set that each prefix has been assigned. The empty prefix is the default set. */
export type Prefixes = ReadonlyMap<string, string>;

export interface Clause {
  /** Absent for a bare term. */
  index?: string;
  relation: string;
  modifiers: string[];
  /** Without its quotes, but with its backslashes. */
  term: string;
  prefixes: Prefixes;
}

export interface Combination {
  operator: string;
  modifiers: string[];
  left: Cql;
  right: Cql;
}

export type Cql = Clause | Combination;

interface Token {
  kind: 'symbol' | 'word' | 'quoted' | 'end';
  text: string;
  offset: number;
}

const BOOLEANS = ['and', 'or', 'not', 'prox'];
const COMPARISONS = ['=', '==', '<>', '<', '>', '<=', '>='];

function tokensOf(query: string): Token[] {
  const found = query.matchAll(/(==|<>|<=|>=|[()=<>/])|"((?:[^"\\]|\\[^])*)"|([^\s()=<>/"]+)|"/g);
  return [...found].map(({ 1: symbol, 2: quoted, 3: word, index: offset }): Token => {
    if (symbol) return { kind: 'symbol', text: symbol, offset };
    if (word) return { kind: 'word', text: word, offset };
    if (quoted !== undefined) return { kind: 'quoted', text: quoted, offset };
    throw new Diagnostic(14, offset, 'A quotation mark is not closed.');
  });
}

class Parser {
  private readonly tokens: Token[];
  private at = 0;

  constructor(private readonly text: string) {
    this.tokens = tokensOf(text);
  }

  private get next(): Token {
    return this.tokens[this.at] ?? { kind: 'end', text: '', offset: this.text.length };
  }

  private sees(...texts: string[]): boolean {
    return this.next.kind !== 'quoted' && texts.includes(this.next.text.toLowerCase());
  }

  private take(...texts: string[]): string | undefined {
    return this.sees(...texts) ? this.tokens[this.at++]!.text.toLowerCase() : undefined;
  }

  private get seesTerm(): boolean {
    return this.next.kind === 'word' || this.next.kind === 'quoted';
  }

  private fail(expected: string): never {
    const { kind, text, offset } = this.next;
    const where = kind === 'end' ? 'at the end' : `before “${text}”`;
    const advice = `Expected ${expected} ${where}.`;
    throw this.sees('(', ')') ? new Diagnostic(13, offset, advice) : new Diagnostic(10, advice);
  }

  private term(expected = 'a term'): string {
    return this.seesTerm ? this.tokens[this.at++]!.text : this.fail(expected);
  }

  private modifiers(): string[] {
    const names: string[] = [];
    while (this.take('/')) {
      names.push(this.term('a modifier'));
      if (this.take(...COMPARISONS)) this.term('the modifier’s value');
    }
    return names;
  }

  private clause(prefixes: Prefixes, depth: number): Cql {
    const { offset } = this.next;
    if (this.take('(')) {
      if (depth >= MOST_DEPTH)
        throw new Diagnostic(13, offset, `They may nest ${MOST_DEPTH} deep.`);
      const inner = this.query(prefixes, depth + 1);
      if (this.next.kind === 'end') throw new Diagnostic(13, offset, 'This one is not closed.');
      return this.take(')') ? inner : this.fail('a boolean operator or “)”');
    }
    const first = this.term();
    const named = this.seesTerm && !this.sees(...BOOLEANS, 'sortby');
    const relation = named ? this.term() : this.take(...COMPARISONS);
    if (relation === undefined) return { relation: '=', modifiers: [], term: first, prefixes };
    const modifiers = this.modifiers();
    const term = this.term(named ? 'quotes round a phrase, or a term' : undefined);
    return { index: first, relation, modifiers, term, prefixes };
  }

  private query(outer: Prefixes, depth: number): Cql {
    const prefixes = new Map(outer);
    while (this.take('>')) {
      const first = this.term('a prefix or a context set');
      if (this.take('=')) prefixes.set(first.toLowerCase(), this.term('a context set'));
      else prefixes.set('', first);
    }
    // All operators bind alike, from the left.
    let left = this.clause(prefixes, depth);
    for (let operator; (operator = this.take(...BOOLEANS));) {
      left = { operator, left, modifiers: this.modifiers(), right: this.clause(prefixes, depth) };
    }
    return left;
  }

  whole(): { query: Cql; sortBy: string[] } {
    const query = this.query(new Map(), 0);
    const sortBy: string[] = [];
    if (this.take('sortby')) {
      do {
        sortBy.push(this.term('an index to sort by'));
        this.modifiers();
      } while (this.seesTerm);
    }
    return this.next.kind === 'end' ? { query, sortBy } : this.fail('a boolean operator');
  }
}

export function parseCql(text: string): { query: Cql; sortBy: string[] } {
  if (text.length > MOST_CHARACTERS) throw new Diagnostic(12, MOST_CHARACTERS);
  return new Parser(text).whole();
}
