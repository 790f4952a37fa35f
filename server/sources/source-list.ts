// Adds and removes outside catalogs. They are kept with the accounts, so that no feed shows an address.
import { Refusal } from '../../events/refusal.ts';
import { AccountLog } from '../accounts/account-log.ts';
import type { Source } from './answers.ts';
import { PRESETS } from './presets.ts';

const MOST_SOURCES = 20;

function addressOf(name: string, typed: string | undefined): string {
  const given = typed ?? PRESETS.get(name)?.url;
  if (given === undefined) {
    const known = [...PRESETS.keys()].join(', ');
    throw new Refusal(
      'invalid',
      `“${name}” needs the address of its SRU server. These need none: ${known}.`,
    );
  }
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new Refusal('invalid', 'The address must begin with http:// or https://.');
  }
  if (url.username || url.password)
    throw new Refusal('invalid', 'The address cannot hold a login.');
  return url.href;
}

export class SourceList extends AccountLog {
  async all(): Promise<Source[]> {
    return [...(await this.current()).sources].map(([name, url]) => ({ name, url }));
  }

  async add(name: string, typed?: string): Promise<Source> {
    if (!/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,39}$/u.test(name)) {
      throw new Refusal('invalid', 'A source’s name is up to 40 letters, digits and hyphens.');
    }
    const url = addressOf(name, typed);
    await this.write(({ sources }) => {
      if (sources.has(name))
        throw new Refusal('conflict', `There is a source named “${name}” already.`);
      if (sources.size >= MOST_SOURCES)
        throw new Refusal('conflict', `There can be ${MOST_SOURCES} sources at most.`);
      return [{ type: 'source-added', source: name, url }];
    });
    return { name, url };
  }

  remove(name: string): Promise<void> {
    return this.write(({ sources }) => {
      if (!sources.has(name)) throw new Refusal('not-found', `There is no source named “${name}”.`);
      return [{ type: 'source-removed', source: name }];
    });
  }
}
