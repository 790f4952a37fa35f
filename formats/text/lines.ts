/**
 * The lines of a file, whatever ends them, with one character for each byte. A line that is
 * longer than `most` is cut just past that, so that its reader can still tell.
 */
export async function* linesOf(
  chunks: AsyncIterable<Buffer>,
  most: number,
): AsyncGenerator<string> {
  // Files that were joined have byte-order marks within, and DOS ended a file with Ctrl-Z.
  const bare = (line: string): string =>
    line === '\x1a' ? '' : line.replace(/^(\xef\xbb\xbf)+/, '');
  let held = '';
  let afterReturn = false;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    const text = chunk.toString('latin1', afterReturn && chunk[0] === 0x0a ? 1 : 0);
    afterReturn = chunk.at(-1) === 0x0d;
    for (const [i, piece] of text.split(/\r\n|\r|\n/).entries()) {
      if (i > 0) {
        yield bare(held);
        held = '';
      }
      held += piece.slice(0, Math.max(0, most + 10 - held.length));
    }
  }
  if (held) yield bare(held);
}
