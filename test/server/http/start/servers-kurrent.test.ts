import { startKurrent } from '../../../support/kurrent-stand-in.ts';
import { severalServers } from '../../../support/several-servers.ts';

const kurrent = await startKurrent();

severalServers(kurrent, kurrent.url);
