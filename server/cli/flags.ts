import { InvalidArgumentError, type Command } from 'commander';
import type { Location } from '../../events/store/open.ts';

/** A command's own flags, with those that say where the catalog is. */
export const flags = <Flags>(command: Command): Flags & Location =>
  command.optsWithGlobals<Flags & Location>();

export function address(text: string): URL {
  if (/^https?:\/\/[^/"{}`]+\/?$/.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give a scheme and a host alone, such as https://example.org.');
}
