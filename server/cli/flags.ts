import type { Command } from 'commander';
import type { Location } from '../../events/store/open.ts';

/** A command's own flags, with those that say where the catalog is. */
export const flags = <Flags>(command: Command): Flags & Location =>
  command.optsWithGlobals<Flags & Location>();
