const DIGITS = '0123456789abcdefghjkmnpqrstvwxyz';
const RUN_LENGTH = 32 ** 3;

function base32(number: number, width: number): string {
  let text = '';
  for (let rest = number; text.length < width; rest = Math.floor(rest / 32)) {
    text = DIGITS.charAt(rest % 32) + text;
  }
  return text;
}

let prefix = '';
let used = RUN_LENGTH;

/**
 * A permanent id: the minute, 40 random bits, and a counter. Ids made together sort together,
 * which keeps index writes local during an import.
 */
export function newId(): string {
  if (used === RUN_LENGTH) {
    const random = [...crypto.getRandomValues(new Uint8Array(8))].map((byte) => base32(byte, 1));
    prefix = base32(Math.floor(Date.now() / 60_000), 5) + random.join('');
    used = 0;
  }
  return prefix + base32(used++, 3);
}
