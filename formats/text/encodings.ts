/** One character of several bytes, in text that was read as Latin-1. */
export const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

// Spelled out because some versions of Node decode Windows-1252 as Latin-1.
const WINDOWS_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function decodeWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (one) => WINDOWS_0X80.charAt(one.charCodeAt(0) - 0x80));
}
