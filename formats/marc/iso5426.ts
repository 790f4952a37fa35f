// ISO 5426, the extended Latin set of UNIMARC. Each accent comes before the letter that carries it.

/** Bytes A0 to FF, sixteen to a row. A space is a code that the set leaves unused. */
const UPPER_HALF = [
  ' ¡„£$¥†§′‘“«♭©℗®',
  'ʻʼ‚   ‡·″’”»♯ʹʺ¿',
  '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c',
  '\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d \u0360  ',
  ' ÆĐ   Ĳ ŁØŒ Þ   ',
  ' æđð ıĳ łøœßþ   ',
].join('');

/** The marks round words that filing skips, which have other codes in Unicode. */
const CONTROLS: Record<string, string> = { '\x88': '\x98', '\x89': '\x9c' };

const characterOf = (byte: string): string | undefined =>
  /[\x88\x89\x98\x9c]/.test(byte)
    ? (CONTROLS[byte] ?? byte)
    : UPPER_HALF[byte.charCodeAt(0) - 0xa0]?.trim() || undefined;

/** `bytes` has one character for each byte. A code that the set lacks becomes U+FFFD. */
export function decodeIso5426(bytes: string): string {
  return bytes
    .replace(/([\xc0-\xdf]+)([ -~\xe0-\xff])/g, '$2$1')
    .replace(/[\x80-\xff]/g, (byte) => characterOf(byte) ?? '\ufffd')
    .normalize('NFC');
}

/** The letter after a delimiter is a subfield's code. */
const opensWord = (bytes: string, at: number): boolean =>
  bytes[at - 2] === '\x1f' || !/[a-z\xe0-\xff]/.test(bytes.charAt(at - 1));

/** The share of the bytes above ASCII that make sense in ISO 5426 where they stand. */
export function fitOfIso5426(bytes: string): number {
  const high = [...bytes.matchAll(/[\x80-\xff]/g)];
  const fitting = high.filter(({ 0: byte, index }) => {
    const character = characterOf(byte);
    if (!character) return false;
    // In Latin-1 these are small letters with accents, and here they are capitals.
    if (/\p{Lu}/u.test(character)) return opensWord(bytes, index);
    if (!/\p{M}/u.test(character) || /[\xcb\xcc\xd1\xd2\xd4\xd9-\xdd]/.test(byte)) return true;
    const [accented = ''] = /^[\xc0-\xdf]+./.exec(bytes.slice(index, index + 4)) ?? [];
    return decodeIso5426(accented).length === 1;
  });
  return high.length === 0 ? 1 : fitting.length / high.length;
}
