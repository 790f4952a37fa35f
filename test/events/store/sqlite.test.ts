import { SqliteStore } from '../../../events/store/sqlite.ts';
import { newFolder } from '../../support/folders.ts';
import { storeContract } from '../../support/store-contract.ts';

const folder = newFolder();

storeContract(() => new SqliteStore(folder), { shared: false });
