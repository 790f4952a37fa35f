import { Refusal } from '../../events/refusal.ts';
import { PositionConflict, readAll, type Store } from '../../events/store/store.ts';
import { COMMAND_LINE, SAMPLE } from '../catalog.ts';
import { Roster, sameName } from './roster.ts';
import type { Account, AccountEvent, Role, SecretKind } from './roster.ts';
import { digestOf, hashPassword, newSecret, passwordFits } from './secrets.ts';

const STREAM = 'accounts';
const FORMAT = 1;
const DAY = 86_400_000;
const SHORTEST_PASSWORD = 8;
export const LIFETIMES = { link: 7 * DAY, session: 30 * DAY, token: undefined };

function issued(kind: SecretKind, secret: string, name: string | undefined): AccountEvent {
  const lifetime = LIFETIMES[kind];
  const expires = lifetime && new Date(Date.now() + lifetime).toISOString();
  return {
    type: 'secret-issued',
    kind,
    digest: digestOf(secret),
    name,
    expires: expires || undefined,
  };
}

export class Accounts {
  private readonly roster = new Roster();
  private position = 0;

  constructor(private readonly store: Store) {}

  /** Another process may have added an account, so every question starts here. */
  private async current(): Promise<Roster> {
    for await (const { position, data } of readAll(this.store, STREAM, this.position)) {
      if (position <= this.position) continue;
      const { format, event } = JSON.parse(data) as { format: number; event: AccountEvent };
      if (format !== FORMAT)
        throw new Refusal('unavailable', 'The accounts need a newer Collocate.');
      this.roster.apply(event);
      this.position = position;
    }
    return this.roster;
  }

  private async write(decide: (roster: Roster) => AccountEvent[]): Promise<void> {
    for (;;) {
      const events = decide(await this.current());
      const at = new Date().toISOString();
      const entries = events.map((event) => JSON.stringify({ format: FORMAT, at, event }));
      try {
        return void (await this.store.append(STREAM, this.position, entries));
      } catch (error) {
        if (!(error instanceof PositionConflict)) throw error;
      }
    }
  }

  private added(typed: string, role: Role): AccountEvent & Account {
    const name = typed.normalize('NFC').trim().replace(/\s+/g, ' ');
    if (!/^[^\p{C}]{1,60}$/u.test(name)) {
      throw new Refusal('invalid', 'A name needs 1 to 60 characters, and no control characters.');
    }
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

  async issue(kind: SecretKind, name: string): Promise<string> {
    const secret = newSecret();
    await this.write((roster) => {
      if (roster.isBlocked(name)) throw new Refusal('forbidden', 'This account has been blocked.');
      return [issued(kind, secret, this.named(name).name)];
    });
    return secret;
  }

  /** While an account is blocked, none of its logins, tokens or links work. */
  setBlocked(name: string, blocked: boolean): Promise<void> {
    const type = blocked ? 'account-blocked' : 'account-unblocked';
    return this.write(() => [{ type, name: this.named(name).name }]);
  }

  /** Calls back when anything about any account may have changed. */
  subscribe(listener: () => void): () => void {
    return this.store.subscribe(STREAM, listener);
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
    if (password.length < SHORTEST_PASSWORD) {
      throw new Refusal('invalid', `A password needs at least ${SHORTEST_PASSWORD} characters.`);
    }
    const hash = await hashPassword(password);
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

  async revoke(kind: SecretKind, secret: string): Promise<void> {
    if (!(await this.holderOf(kind, secret))) return;
    await this.write(() => [{ type: 'secret-revoked', digest: digestOf(secret) }]);
  }

  async holderOf(kind: SecretKind, secret: string): Promise<Account | undefined> {
    const roster = await this.current();
    const name = roster.secret(kind, digestOf(secret), new Date())?.name;
    return name === undefined ? undefined : roster.account(name);
  }
}
