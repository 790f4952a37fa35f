// Accounts as events, in a stream apart from the catalog's so that no feed or export can hold them.

/** Each role can do all that those before it can. */
export const ROLES = ['cataloger', 'reviewer', 'maintainer'] as const;
export type Role = (typeof ROLES)[number];

export interface Account {
  name: string;
  role: Role;
}

export type SecretKind = 'link' | 'session' | 'token';

export type AccountEvent =
  | { type: 'account-added'; name: string; role: Role }
  | { type: 'account-blocked' | 'account-unblocked'; name: string }
  | { type: 'password-set'; name: string; hash: string }
  /** A link with no name makes the first maintainer. */
  | { type: 'secret-issued'; kind: SecretKind; digest: string; name?: string; expires?: string }
  | { type: 'secret-revoked'; digest: string };

type Secret = Extract<AccountEvent, { type: 'secret-issued' }>;

const keyOf = (name: string): string => name.normalize('NFKC').trim().toLowerCase();

export function sameName(a: string, b: string): boolean {
  return keyOf(a) === keyOf(b);
}

export function hasRole(account: Account, role: Role): boolean {
  return ROLES.indexOf(account.role) >= ROLES.indexOf(role);
}

/** What the events add up to. */
export class Roster {
  private readonly accounts = new Map<string, Account>();
  private readonly passwords = new Map<string, string>();
  private readonly blocked = new Set<string>();
  private readonly secrets = new Map<string, Secret>();

  apply(event: AccountEvent): void {
    if (event.type === 'account-added') {
      this.accounts.set(keyOf(event.name), { name: event.name, role: event.role });
    } else if (event.type === 'password-set') {
      this.passwords.set(keyOf(event.name), event.hash);
      // A new password ends the old logins, and spends every link to set one.
      for (const [digest, { kind, name }] of this.secrets) {
        if (kind !== 'token' && name === event.name) this.secrets.delete(digest);
      }
    } else if (event.type === 'secret-issued') this.secrets.set(event.digest, event);
    else if (event.type === 'secret-revoked') this.secrets.delete(event.digest);
    else if (event.type === 'account-blocked') this.blocked.add(keyOf(event.name));
    else this.blocked.delete(keyOf(event.name));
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
