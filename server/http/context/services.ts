import type { Logger } from 'pino';
import type { Store } from '../../../events/store/store.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import type { Preference } from '../../../rules/headings/preference.ts';
import type { Accounts } from '../../accounts/accounts.ts';
import type { Drafts } from '../../drafts/drafts.ts';
import type { BatchRunner } from '../batches/batch-runner.ts';
import type { Regrouping } from '../regrouping/regrouping.ts';
import type { Uploads } from '../uploads/uploads.ts';
import type { OutsideCatalogs } from '../../sources/outside-catalogs.ts';
import type { Writer } from '../../writer/writer.ts';
import type { Audience } from '../../../projections/queries/visibility.ts';

export interface Limits {
  /** A cataloger's change of heading that reaches more entities than this becomes a proposal. */
  reach: number;
  /** How many times a minute an account may write, unless it is a maintainer's. */
  writes: number;
  /** How many costly requests an address may make in a minute, without an account. */
  reads: number;
  /** How many seconds a reader may take before its answer begins. */
  deadline: number;
}

export const USUAL_LIMITS: Limits = { reach: 100, writes: 300, reads: 3000, deadline: 20 };

/** What the catalog tells other systems of itself. */
export interface SiteIdentity {
  name: string;
  adminEmail: string;
}

/** OAI-PMH requires an address. No mail can be delivered to this one. */
export const USUAL_IDENTITY: SiteIdentity = {
  name: 'Collocate',
  adminEmail: 'not-set@example.invalid',
};

/** The catalog as one audience may read it. */
export interface CatalogAccess {
  store: Store;
  /** Runs a query on one state of the projections. */
  read<Result>(query: (reader: Reader) => Result, preference?: Preference): Result;
  /**
   * The same, for a query that may search much of the catalog. It can be restarted, so it must have
   * no side effects before its last set operation.
   */
  search<Result>(query: (reader: Reader) => Result, preference?: Preference): Promise<Result>;
}

/** The parts of a running server that its routes call. What they read is what a visitor may. */
export interface Services extends CatalogAccess {
  accessFor(audience: Audience): CatalogAccess;
  /** The last change that the projections hold. */
  position(): number;
  writer: Writer;
  accounts: Accounts;
  drafts: Drafts;
  sources: OutsideCatalogs;
  uploads: Uploads;
  regrouping: Regrouping;
  batches: BatchRunner;
  log: Logger;
  limits: Limits;
  identity: SiteIdentity;
  /** This server's data folder. */
  data: string;
  /** The address at which people reach the server, when a proxy stands in front of it. */
  publicUrl?: URL | undefined;
  /** How many proxies there are, whose word is taken for a client's address. */
  proxies?: number | undefined;
}
