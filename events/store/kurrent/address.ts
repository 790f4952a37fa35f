// The store's URL. The client prints the whole of one that has an unknown setting, password and
// all, so it is given only what has been checked here.
import { Refusal } from '../../refusal.ts';

export interface Address {
  /** Keeps this catalog's streams apart from any other's on the server. */
  catalog: string;
  /** For the client. Given a node, it leads there and not to the URL's own hosts. */
  url(node?: string): string;
}

const SETTINGS = [
  'catalog',
  'tls',
  'tlsVerifyCert',
  'tlsCAFile',
  'userCertFile',
  'userKeyFile',
  'connectionName',
  'defaultDeadline',
  'keepAliveInterval',
  'keepAliveTimeout',
  'maxDiscoverAttempts',
  'discoveryInterval',
  'gossipTimeout',
];

/** A follower may answer with an old end, and a conflict must never pass for a success. */
const IGNORED = ['nodePreference', 'throwOnAppendFailure'];

/** The client's own would keep a cataloger waiting for up to a minute a node. */
const DEFAULTS = { defaultDeadline: '3000', maxDiscoverAttempts: '1', gossipTimeout: '1' };

const PARTS = /^\w+(\+discover)?:\/\/([^:@/?]+:[^:@]+@)?([\w.:,-]+)\/?(?:\?([^?]*))?$/i;

export const invalidUrl = (advice = 'Percent-encode any marks in its password.'): Refusal =>
  new Refusal('invalid', `The store’s URL is not valid. ${advice}`);

const flat = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');

function settingsOf(query: string): Record<string, string> {
  const settings: Record<string, string> = { ...DEFAULTS };
  for (const pair of query.split('&').filter(Boolean)) {
    const [key = '', ...value] = pair.split('=');
    const name = [...SETTINGS, ...IGNORED].find((known) => flat(known) === flat(key));
    if (!name) throw invalidUrl(`Its settings can be ${SETTINGS.join(', ')}.`);
    if (!IGNORED.includes(name)) settings[name] = value.join('=');
  }
  return settings;
}

export function addressOf(url: string): Address {
  const [, discover = '', login = '', hosts, query = ''] = PARTS.exec(url.trim()) ?? [];
  if (!hosts) throw invalidUrl();
  const { catalog = 'main', ...settings } = settingsOf(query);
  if (!/^[\w-]+$/.test(catalog)) {
    throw invalidUrl('Name its catalog with the letters A to Z, digits, - and _.');
  }
  const rest = Object.entries(settings).map((pair) => pair.join('='));
  return {
    catalog,
    url: (node) =>
      `kurrentdb${node ? '' : discover.toLowerCase()}://${login}${node ?? hosts}?${rest.join('&')}`,
  };
}
