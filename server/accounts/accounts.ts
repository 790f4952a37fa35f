import { Refusal } from '../../events/refusal.ts';
import type { AccountList, Tokens, Account } from './answers.ts';
import { COMMAND_LINE, SAMPLE } from '../catalog/credit.ts';
import { AccountLog } from './account-log.ts';
import { sameName } from './roster.ts';
import type { AccountEvent, SecretKind } from './roster.ts';
import type { Role } from './roles.ts';
import { digestOf, hashPassword, newSecret, passwordFits } from './secrets.ts';

const DAY = 86_400_000;
const SHORTEST_PASSWORD = 8;
const MOST_WATCHED = 1000;
export const LIFETIMES = { link: 7 * DAY, session: 30 * DAY, token: undefined };

function issued(
  kind: SecretKind,
  secret: string,
  name: string | undefined,
  label?: string,
): AccountEvent {
  const lifetime = LIFETIMES[kind];
  const expires = lifetime && new Date(Date.now() + lifetime).toISOString();
  return {
    type: 'secret-issued',
    kind,
    digest: digestOf(secret),
    name,
    expires: expires || undefined,
    label: label || undefined,
  };
}

/** Enough of a token's digest to identify it within an account. It cannot be used to log in. */
const idOf = (digest: string): string => digest.slice(0, 12);

function hashOf(password: string): Promise<string> {
  if (password.length >= SHORTEST_PASSWORD) return hashPassword(password);
  throw new Refusal('invalid', `A password needs at least ${SHORTEST_PASSWORD} characters.`);
}

export class Accounts extends AccountLog {
  private added(typed: string, role: Role): AccountEvent & Account {
    const name = typed.normalize('NFC').trim().replace(/\s+/g, ' ');
    if (!/^[^\p{C}]{1,60}$/u.test(name)) {
      throw new Refusal('invalid', 'A name needs 1 to 60 characters, and no control characters.');
    }
    // A name stands in addresses, where these two would mean something else.
    if (/^\.\.?$/.test(name)) throw new Refusal('invalid', 'A name cannot be only full stops.');
    if (this.roster.account(name) || [COMMAND_LINE, SAMPLE].some((one) => sameName(one, name))) {
      throw new Refusal('conflict', `The name “${name}” is taken.`);
    }
    return { type: 'account-added', name, role };
  }

  /** Gives the secret of the link with which the new account's password is set. */
  async add(name: string, role: Role): Promise<string> {
    const secret = newSecret();
    await this.write(() => {
      const account = this.added(name, role);
      return [account, issued('link', secret, account.name)];
    });
    return secret;
  }

  private named(name: string): Account {
    const account = this.roster.account(name);
    if (!account) throw new Refusal('not-found', `There is no account named “${name}”.`);
    return account;
  }

  async issue(kind: SecretKind, name: string, label?: string): Promise<string> {
    const secret = newSecret();
    await this.write((roster) => {
      if (roster.isBlocked(name)) throw new Refusal('forbidden', 'This account has been blocked.');
      return [issued(kind, secret, this.named(name).name, label)];
    });
    return secret;
  }

  /** While an account is blocked, none of its logins, tokens or links work. */
  setBlocked(name: string, blocked: boolean): Promise<void> {
    const type = blocked ? 'account-blocked' : 'account-unblocked';
    return this.write(() => [{ type, name: this.named(name).name }]);
  }

  /** The secret of a link that makes the first maintainer, while there is none. */
  async firstLink(): Promise<string | undefined> {
    if ((await this.current()).hasMaintainer()) return undefined;
    const secret = newSecret();
    await this.write(() => [issued('link', secret, undefined)]);
    return secret;
  }

  private linked(secret: string): { name?: string | undefined } {
    const link = this.roster.secret('link', digestOf(secret), new Date());
    if (link) return { name: link.name };
    throw new Refusal('not-found', 'This link has been used or has expired. Ask for a new one.');
  }

  /** Whose password a link sets. The link for the first maintainer has no name yet. */
  async inspectLink(secret: string): Promise<{ name?: string | undefined }> {
    await this.current();
    return this.linked(secret);
  }

  /** Spends a link, and gives the name of the account whose password it set. */
  async useLink(secret: string, password: string, chosenName = ''): Promise<string> {
    await this.inspectLink(secret);
    const hash = await hashOf(password);
    let name = '';
    await this.write(() => {
      const owner = this.linked(secret).name;
      const first = owner === undefined ? [this.added(chosenName, 'maintainer')] : [];
      name = owner ?? first[0]!.name;
      return [...first, { type: 'password-set', name, hash }];
    });
    return name;
  }

  async checkPassword(name: string, password: string): Promise<void> {
    if (await passwordFits(password, (await this.current()).password(name))) return;
    throw new Refusal('unauthenticated', 'That name and password do not match an account.');
  }

  async changePassword(name: string, current: string, password: string): Promise<void> {
    if (!(await passwordFits(current, (await this.current()).password(name)))) {
      throw new Refusal('forbidden', 'That is not your present password.');
    }
    const hash = await hashOf(password);
    await this.write(() => [{ type: 'password-set', name, hash }]);
  }

  setRole(name: string, role: Role): Promise<void> {
    return this.write(() => [{ type: 'role-changed', name: this.named(name).name, role }]);
  }

  async list(): Promise<AccountList['accounts']> {
    const roster = await this.current();
    return roster.all().map((account) => ({
      ...account,
      blocked: roster.isBlocked(account.name),
      hasPassword: roster.password(account.name) !== undefined,
    }));
  }

  async tokensOf(name: string): Promise<Tokens['tokens']> {
    const tokens = (await this.current()).tokensOf(this.named(name).name);
    return tokens.map(({ digest, label = null, at = null }) => ({ id: idOf(digest), label, at }));
  }

  /** Takes the token's id, or the token itself. */
  revokeToken(name: string, token: string): Promise<void> {
    return this.write((roster) => {
      const found = roster
        .tokensOf(this.named(name).name)
        .find(({ digest }) => idOf(digest) === token || digest === digestOf(token));
      if (!found) throw new Refusal('not-found', 'That account has no such token.');
      return [{ type: 'secret-revoked', digest: found.digest }];
    });
  }

  async watchedBy(name: string): Promise<string[]> {
    return [...(await this.current()).watchlist(name)];
  }

  watch(name: string, entity: string): Promise<void> {
    return this.write((roster) => {
      const watched = roster.watchlist(name);
      if (watched.has(entity)) return [];
      if (watched.size < MOST_WATCHED) return [{ type: 'entity-watched', name, entity }];
      throw new Refusal(
        'conflict',
        `A watchlist holds ${MOST_WATCHED} entities. Remove some first.`,
      );
    });
  }

  unwatch(name: string, entities: string[]): Promise<void> {
    return this.write(() => entities.map((entity) => ({ type: 'entity-unwatched', name, entity })));
  }

  async notificationsReadBy(name: string): Promise<number> {
    return (await this.current()).notificationsReadBy(name);
  }

  markNotificationsRead(name: string, position: number): Promise<void> {
    return this.write((roster) =>
      position > roster.notificationsReadBy(name)
        ? [{ type: 'notifications-read', name, position }]
        : [],
    );
  }

  async revoke(kind: SecretKind, secret: string): Promise<void> {
    if (!(await this.holderOf(kind, secret))) return;
    await this.write(() => [{ type: 'secret-revoked', digest: digestOf(secret) }]);
  }

  /** While the store cannot be reached, those last known to be logged in can go on reading as such. */
  async holderOf(kind: SecretKind, secret: string): Promise<Account | undefined> {
    const holder = (): Account | undefined => {
      const name = this.roster.secret(kind, digestOf(secret), new Date())?.name;
      return name === undefined ? undefined : this.roster.account(name);
    };
    await this.current().catch((error: unknown) => {
      if (!(error instanceof Refusal && error.kind === 'unavailable') || !holder()) throw error;
    });
    return holder();
  }
}
