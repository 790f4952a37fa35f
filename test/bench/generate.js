// A large file of MARC 21, made from real records with new names, titles and numbers.
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { toIso2709 } from '../../dist/formats/marc/write/forms/iso2709.js';
import { Chance } from './chance.js';
import { valuesOf } from './seeds.js';

/** The author of one work for each 100 records, and the subdivision of one for each 10. */
export const PROLIFIC = 'Prolifick, Ann';
export const SUBDIVISION = 'Ubiquities';

/** What would tie a copy of a record to the original, and what is made anew. */
const REPLACED = /^(00[13]|0[1-3]\d|041|1..|2[1-4].|26[04]|7..|880)$/;
const TRANSLATIONS = { fre: 'French', ger: 'German', spa: 'Spanish', ita: 'Italian' };

const field = (tag, indicators, ...subfields) => ({ tag, indicators, subfields });
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

class Maker {
  constructor(seeds, size, seed) {
    Object.assign(this, seeds, { size, chance: new Chance(seed), serial: 0 });
  }

  /** A word that no real title has. A larger catalog has more of them. */
  coined(chance) {
    return chance.oneOf(this.stems).slice(0, 4) + chance.oneOf(this.stems).slice(-4);
  }

  title(model) {
    const { chance } = this;
    const length = Math.max(3, valuesOf(model, ['245'], 'a')[0].split(' ').length);
    const word = () =>
      chance.below(10) > 0
        ? chance.oneOf(this.words)
        : this.coined(new Chance(chance.rank(this.size, 1000)));
    return capital(Array.from({ length: Math.min(length, 20) }, word).join(' '));
  }

  /** A rank always gives the same person. */
  person() {
    const own = new Chance(this.chance.rank(this.size, 100) * 7919);
    const surname = own.below(2) ? own.oneOf(this.surnames) : capital(this.coined(own));
    const name = `${surname}, ${own.oneOf(this.forenames)}`;
    const born = 1800 + own.below(190);
    return own.below(2)
      ? [['a', name]]
      : [
          ['a', `${name},`],
          ['d', `${born}-`],
        ];
  }

  isbn() {
    const digits = `978${String(this.serial).padStart(9, '0')}`;
    const sum = [...digits].reduce((all, digit, i) => all + digit * (i % 2 ? 3 : 1), 0);
    return digits + ((10 - (sum % 10)) % 10);
  }

  edition({ model, title, author, shared }, first) {
    const { chance } = this;
    const year = String(1900 + chance.below(125));
    const code = !first && chance.below(5) === 0 && chance.oneOf(Object.keys(TRANSLATIONS));
    const translation = code
      ? [
          field('240', '10', ['a', `${title}.`], ['l', TRANSLATIONS[code]]),
          field('700', '1 ', ...this.person(), ['e', 'translator']),
        ]
      : [];
    const dated = ({ tag, value }) => ({
      tag,
      value: `${value.slice(0, 6)}s${year}    ${value.slice(15, 35)}${code || value.slice(35, 38)}${value.slice(38)}`,
    });
    const by = author[0][1].split(/, ?/).reverse().join(' ').trim();
    const fields = [
      { tag: '001', value: `g${++this.serial}` },
      { tag: '003', value: 'Bench' },
      field('020', '  ', ['a', this.isbn()]),
      field('100', '1 ', ...author),
      field('245', '10', ['a', `${code ? this.title(model) : title} /`], ['c', by]),
      field('264', ' 1', ['b', `${chance.oneOf(this.publishers)},`], ['c', year]),
      ...translation,
      ...shared.map((one) => (one.tag === '008' ? dated(one) : one)),
    ];
    return { leader: model.leader, fields: fields.sort((a, b) => a.tag.localeCompare(b.tag)) };
  }

  work(number) {
    const { chance, topics, places, size } = this;
    const model = chance.oneOf(chance.oneOf(this.libraries));
    const others = Math.min(valuesOf(model, ['700'], 'a').length, 3);
    const shared = [
      ...model.fields.filter(({ tag }) => !REPLACED.test(tag)),
      ...Array.from({ length: others }, () => field('700', '1 ', ...this.person())),
    ];
    if (number < size / 10) {
      const place = places[Math.floor(number / topics.length) % places.length];
      const parts = [
        ['a', topics[number % topics.length]],
        ['z', place],
        ['x', SUBDIVISION],
      ];
      shared.push(field('650', ' 0', ...parts));
    }
    const prolific = number % 10 === 0 && number < size / 10;
    const author = prolific ? [['a', PROLIFIC]] : this.person();
    const title = this.title(model) + (prolific ? ` ${number / 10 + 1}` : '');
    return { model, shared, author, title };
  }

  /** Most works have a few editions, and one in 5,000 has up to a thousand. */
  editions() {
    const { chance, size } = this;
    return chance.below(5000) === 0
      ? 1 + chance.below(Math.min(1000, size / 100))
      : 1 + chance.rank(9);
  }

  *records() {
    for (let number = 0; this.serial < this.size; number++) {
      const work = this.work(number);
      const count = Math.min(this.editions(), this.size - this.serial);
      yield Array.from({ length: count }, (_, i) => toIso2709(this.edition(work, i === 0))).join(
        '',
      );
    }
  }
}

export function generate(seeds, size, file, seed = 1) {
  return pipeline(new Maker(seeds, size, seed).records(), createWriteStream(file));
}
