import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function onPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find(existsSync);
}

export const canInstall = () =>
  process.getuid?.() === 0 && onPath('apt-get') && existsSync('/etc/debian_version');

export const installCommand = (name) =>
  `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name}`;
