// YAZ is the independent reader that the tests check exported MARC with.
import { spawnSync } from 'node:child_process';
import { canInstall, installCommand, onPath } from './system.js';

if (!onPath('yaz-marcdump')) {
  if (canInstall()) spawnSync(installCommand('yaz'), { stdio: 'inherit', shell: true });
  if (!onPath('yaz-marcdump')) {
    console.error('YAZ could not be installed, so the tests that need yaz-marcdump will not run.');
  }
}
