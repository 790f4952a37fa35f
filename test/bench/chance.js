/** Seeded draws, by the mulberry32 generator. */
export class Chance {
  constructor(seed) {
    this.state = seed;
  }

  fraction() {
    let t = (this.state = (this.state + 0x6d2b79f5) | 0);
    t = Math.imul(t ^ (t >>> 15), t | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  }

  below(count) {
    return Math.floor(this.fraction() * count);
  }

  oneOf(list) {
    return list[this.below(list.length)];
  }

  /** A rank below `count`, by Zipf's law. `offset` flattens the first ranks. */
  rank(count, offset = 1) {
    return Math.floor(offset * ((count + offset) / offset) ** this.fraction() - offset);
  }
}
