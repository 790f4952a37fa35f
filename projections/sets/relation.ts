import { grown } from './members.ts';

const EMPTY = new Int32Array();

/**
 * Rows of an owner, a key and a code, which can be followed from either end. An owner's rows stand
 * together, and a key's are chained. Those of an owner who has been given new ones are dead.
 */
export class Relation {
  /** By row. Row 0 is never used, and ends every chain. */
  owner: Int32Array = EMPTY;
  key: Int32Array = EMPTY;
  code: Int32Array = EMPTY;
  next: Int32Array = EMPTY;
  /** By owner, its first living row and the one after its last. */
  start: Int32Array = EMPTY;
  end: Int32Array = EMPTY;
  /** By owner, the key that all its rows have, or 0. It saves looking at them. */
  sole: Int32Array = EMPTY;
  /** By key, the last row of its chain. */
  last: Int32Array = EMPTY;
  /** By key, a bit for each code in its chain. Codes that are 32 apart share one. */
  coded: Int32Array = EMPTY;
  /** By key, how many living rows have it. */
  living: Int32Array = EMPTY;
  size = 1;

  /** Makes room for every entity up to this one. */
  reserve(n: number): void {
    if (n < this.start.length) return;
    for (const name of ['start', 'end', 'sole', 'last', 'coded', 'living'] as const)
      this[name] = grown(this[name], n);
  }

  clear(owner: number): void {
    for (let row = this.start[owner]!; row < this.end[owner]!; row++) {
      this.owner[row] = 0;
      this.living[this.key[row]!]!--;
    }
    this.start[owner] = this.end[owner] = this.sole[owner] = 0;
  }

  /** An owner's rows must be added one after another. */
  add(owner: number, key: number, code: number): void {
    const row = this.size++;
    if (row >= this.owner.length) {
      for (const name of ['owner', 'key', 'code', 'next'] as const)
        this[name] = grown(this[name], row);
    }
    this.owner[row] = owner;
    this.key[row] = key;
    this.code[row] = code;
    this.next[row] = this.last[key]!;
    this.last[key] = row;
    this.living[key]!++;
    this.coded[key]! |= 1 << code;
    this.sole[owner] = !this.start[owner] || this.sole[owner] === key ? key : 0;
    this.start[owner] ||= row;
    this.end[owner] = row + 1;
  }
}
