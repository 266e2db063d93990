import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The built command line, as people run it. */
export function lightkeep(library, ...args) {
  return [
    process.execPath,
    join(import.meta.dirname, '../../out/main/cli.js'),
    '--library',
    library,
    ...args,
  ];
}

async function treeMegabytes(root) {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytes = (pid) =>
    rows.reduce(
      (sum, [id, parent, rss]) => sum + (id === pid ? rss : parent === pid ? kilobytes(id) : 0),
      0,
    );
  return (kilobytes(root) * 1024) / 1e6;
}

/** Samples the resident memory of a process and all below it. The answer stops it and gives the peak. */
export function watchMemory(pid) {
  let peak = 0;
  const sample = async () => (peak = Math.max(await treeMegabytes(pid), peak));
  const timer = setInterval(sample, 1000);
  return () => {
    clearInterval(timer);
    return peak;
  };
}

/**
 * Times a program from start to end, once what was written before it has reached the disk. It must
 * succeed, and print `saying`.
 */
export async function timeProgram([program, ...args], { memory = false, saying = '' } = {}) {
  execFileSync('sync');
  const started = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', saying ? 'pipe' : 'ignore', 'pipe'] });
  const stopWatching = memory ? watchMemory(child.pid) : () => null;
  let [said, complaints] = ['', ''];
  child.stdout?.on('data', (chunk) => (said += chunk));
  child.stderr.on('data', (chunk) => (complaints = (complaints + chunk).slice(-2000)));
  const [code] = await once(child, 'close');
  const figures = { seconds: (performance.now() - started) / 1000, megabytes: stopWatching() };
  if (code !== 0) throw new Error(`${program} ended with ${code}: ${complaints}`);
  if (!said.includes(saying)) throw new Error(`Expected "${saying}", but got: ${said}`);
  return figures;
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
