// One-time links. The command line learns the server's address from a file in the data folder.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const USUAL_ADDRESS = 'http://127.0.0.1:3000';

const addressFile = (data: string): string => join(data, 'address.txt');

export function rememberAddress(data: string, address: string): void {
  writeFileSync(addressFile(data), `${address}\n`);
}

/** The secret goes in the fragment, which a browser sends to no server and no log. */
export const linkAt = (origin: string, secret: string): string => `${origin}/welcome#${secret}`;

export function rememberedAddress(data: string): string | undefined {
  const file = addressFile(data);
  return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
}

export function welcomeLink(data: string, secret: string): string {
  return linkAt(rememberedAddress(data) ?? USUAL_ADDRESS, secret);
}
