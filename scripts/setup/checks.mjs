import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { npmOptions, root, stop } from './run.mjs';

/** They say nothing unless they fail, so they can run beside the tests. */
const STATIC_CHECKS = ['lint', 'typecheck'];

async function run(script, output) {
  const stdio = ['ignore', output, output];
  const child = spawn('npm', ['run', '--silent', script], { ...npmOptions, cwd: root, stdio });
  let report = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (report += text));
  const [status] = await once(child, 'close');
  return { script, report, passed: status === 0 };
}

/** Runs the static checks and these test scripts. All run, so that one run shows all that is wrong. */
export async function check(testScripts) {
  const inBackground = Promise.all(STATIC_CHECKS.map((script) => run(script, 'pipe')));
  const results = [];
  for (const script of testScripts) results.push(await run(script, 'inherit'));
  results.push(...(await inBackground));

  const failed = results.filter(({ passed }) => !passed);
  for (const { report } of failed) process.stderr.write(report);
  if (failed.length > 0)
    stop(`Failed: ${failed.map(({ script }) => `npm run ${script}`).join(', ')}`);
  console.log('All checks passed.');
}
