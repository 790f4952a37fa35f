// Accounts as events, in a stream apart from the catalog's so that no feed or export can hold them.
import type { Account } from './answers.ts';
import type { Role } from './roles.ts';

export type SecretKind = 'link' | 'session' | 'token';

export type AccountEvent =
  | { type: 'account-added' | 'role-changed'; name: string; role: Role }
  | { type: 'account-blocked' | 'account-unblocked'; name: string }
  | { type: 'password-set'; name: string; hash: string }
  /** A link with no name makes the first maintainer. */
  | {
      type: 'secret-issued';
      kind: SecretKind;
      digest: string;
      name?: string;
      expires?: string;
      label?: string;
    }
  | { type: 'secret-revoked'; digest: string }
  | { type: 'entity-watched' | 'entity-unwatched'; name: string; entity: string }
  /** The position in the catalog's log up to which an account has seen its notifications. */
  | { type: 'notifications-read'; name: string; position: number }
  /** An outside catalog to copy from. */
  | { type: 'source-added'; source: string; url: string }
  | { type: 'source-removed'; source: string };

type Secret = Extract<AccountEvent, { type: 'secret-issued' }> & { at?: string | undefined };

const keyOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

export function sameName(a: string, b: string): boolean {
  return keyOf(a) === keyOf(b);
}

/** What the events add up to. */
export class Roster {
  private readonly accounts = new Map<string, Account>();
  private readonly passwords = new Map<string, string>();
  private readonly blocked = new Set<string>();
  private readonly secrets = new Map<string, Secret>();
  private readonly watchlists = new Map<string, Set<string>>();
  private readonly seen = new Map<string, number>();
  /** The address of each outside catalog, by its name. */
  readonly sources = new Map<string, string>();

  /** It is false for an event that this release does not know. */
  apply(event: AccountEvent, at?: string): boolean {
    if (event.type === 'account-added' || event.type === 'role-changed') {
      this.accounts.set(keyOf(event.name), { name: event.name, role: event.role });
      // The links that make a first maintainer stay spent, whatever becomes of that account.
      for (const [digest, { name }] of event.role === 'maintainer' ? this.secrets : []) {
        if (name === undefined) this.secrets.delete(digest);
      }
    } else if (event.type === 'password-set') {
      this.passwords.set(keyOf(event.name), event.hash);
      // A new password ends the old logins, and spends every link to set one.
      for (const [digest, { kind, name }] of this.secrets) {
        if (kind !== 'token' && name === event.name) this.secrets.delete(digest);
      }
    } else if (event.type === 'secret-issued') this.secrets.set(event.digest, { ...event, at });
    else if (event.type === 'secret-revoked') this.secrets.delete(event.digest);
    else if (event.type === 'account-blocked') this.blocked.add(keyOf(event.name));
    else if (event.type === 'entity-watched') this.watchlist(event.name).add(event.entity);
    else if (event.type === 'entity-unwatched') this.watchlist(event.name).delete(event.entity);
    else if (event.type === 'account-unblocked') this.blocked.delete(keyOf(event.name));
    else if (event.type === 'notifications-read') this.seen.set(keyOf(event.name), event.position);
    else if (event.type === 'source-added') this.sources.set(event.source, event.url);
    else if (event.type === 'source-removed') this.sources.delete(event.source);
    else return false;
    return true;
  }

  all(): Account[] {
    return [...this.accounts].sort(([a], [b]) => a.localeCompare(b)).map(([, account]) => account);
  }

  watchlist(name: string): Set<string> {
    const key = keyOf(name);
    return this.watchlists.get(key) ?? this.watchlists.set(key, new Set()).get(key)!;
  }

  notificationsReadBy(name: string): number {
    return this.seen.get(keyOf(name)) ?? 0;
  }

  tokensOf(name: string): Secret[] {
    return [...this.secrets.values()].filter((one) => one.kind === 'token' && one.name === name);
  }

  account(name: string): Account | undefined {
    return this.accounts.get(keyOf(name));
  }

  password(name: string): string | undefined {
    return this.passwords.get(keyOf(name));
  }

  isBlocked(name: string): boolean {
    return this.blocked.has(keyOf(name));
  }

  hasMaintainer(): boolean {
    return [...this.accounts.values()].some(({ role }) => role === 'maintainer');
  }

  secret(kind: SecretKind, digest: string, now: Date): Secret | undefined {
    const secret = this.secrets.get(digest);
    if (secret?.kind !== kind || (secret.expires && new Date(secret.expires) < now))
      return undefined;
    const spent = secret.name === undefined ? this.hasMaintainer() : this.isBlocked(secret.name);
    return spent ? undefined : secret;
  }
}
