// The names in braces by which MARCMaker and MarcEdit write characters, each with its MARC-8 code.
import type { Warn } from './fields.ts';
import { decodeMarc8 } from './marc8.ts';

function table(text: string): Map<string, string> {
  const pairs = text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]);
  return new Map(pairs.map(([name, hex]) => [name, Buffer.from(hex, 'hex').toString('latin1')]));
}

const MARKS = table(`
  hooka:e0 grave:e1 acute:e2 circ:e3 tilde:e4 macr:e5 breve:e6 dot:e7 uml:e8 diaer:e8 caron:e9
  ring:ea llig:eb rlig:ec rcommaa:ed dblac:ee candra:ef cedil:f0 ogon:f1 hookr:f1 dotb:f2
  dbldotb:f3 ringb:f4 dblunder:f5 under:f6 commab:f7 hookl:f7 rcedil:f8 breveb:f9 ldbltil:fa
  rdbltil:fb commaa:fe`);

const CHARACTERS = table(`
  esc:1b dollar:24 bsol:5c lcub:7b rcub:7d joiner:8d nonjoin:8e
  Lstrok:a1 Ostrok:a2 Dstrok:a3 ETH:a3 THORN:a4 AElig:a5 OElig:a6 softsign:a7 mlprime:a7 middot:a8
  flat:a9 reg:aa plusmn:ab Ohorn:ac Uhorn:ad mlrhring:ae mllhring:b0 lstrok:b1 ostrok:b2 dstrok:b3
  thorn:b4 aelig:b5 oelig:b6 hardsign:b7 mlPrime:b7 inodot:b8 pound:b9 eth:ba ohorn:bc uhorn:bd
  deg:c0 scriptl:c1 phono:c2 copy:c3 sharp:c4 iquest:c5 iexcl:c6 szlig:c7 eszett:c7 euro:c8
  Oslash:a2 oslash:b2 excl:21 quot:22 num:23 percnt:25 amp:26 apos:27 lpar:28 rpar:29 ast:2a plus:2b
  comma:2c hyphen:2d period:2e sol:2f colon:3a semi:3b lt:3c equals:3d gt:3e quest:3f commat:40
  lsqb:5b rsqb:5d verbar:7c ldquo:22 rdquo:22 laquo:22 raquo:22 lsquo:27 rsquo:27 mdash:2d2d
  ndash:2d2d hellip:2e2e2e frac12:312f32 frac14:312f34 frac34:332f34 IJlig:494a ijlig:696a
  latin:2842 cyril:284e hebrew:2832 cjk:2431`);

const MNEMONIC = /\{(\w{2,12})\}/g;

/** A letter and a mark can share one name, as in {eacute}. */
function codeOf(name: string): string | undefined {
  const mark = /^[a-z]/i.test(name) ? MARKS.get(name.slice(1)) : undefined;
  return CHARACTERS.get(name) ?? MARKS.get(name) ?? (mark && mark + name.charAt(0));
}

/** Reads a MARC-8 field, in which any byte may also be written in hex, as {E2}. */
export function fromMarc8Mnemonics(text: string, warn: Warn): string {
  const bytes = text.replace(MNEMONIC, (whole, name: string) => {
    const hex = /^(1B|[89A-F][\dA-F])$/.test(name);
    return hex ? String.fromCharCode(parseInt(name, 16)) : (codeOf(name) ?? whole);
  });
  return decodeMarc8(Buffer.from(bytes, 'latin1'), warn);
}

/** Reads a Unicode field. A mark that is given by name still comes before its letter. */
export function fromUnicodeMnemonics(text: string, warn: Warn): string {
  let marks = '';
  const pieces = text.split(MNEMONIC).map((piece, i) => {
    const code = i % 2 === 1 ? codeOf(piece) : undefined;
    const literal = i % 2 === 1 ? `{${piece}}` : piece;
    const read = code ? decodeMarc8(Buffer.from(code, 'latin1'), warn) : literal;
    if (code && MARKS.has(piece)) marks += read;
    if (!read || (code && MARKS.has(piece))) return '';
    const [letter = ''] = read.startsWith('\x1f') ? [] : read;
    const marked = letter + marks + read.slice(letter.length);
    marks = '';
    return marked;
  });
  return pieces.join('') + marks;
}
