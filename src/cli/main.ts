import { join } from 'node:path';
import { PROGRAM_VERSION } from '#core/version';
import { cacheCodeOf } from './code-cache';

// A reader such as `head` may leave before the end.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Scripts ask for the version before each run, and it needs nothing loaded.
if (['--version', '-V'].includes(process.argv[2])) process.stdout.write(`${PROGRAM_VERSION}\n`);
else {
  cacheCodeOf(join(__dirname, 'parts'));
  void import('./program').then(({ runProgram }) => runProgram());
}
