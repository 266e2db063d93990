import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openLibrary } from '../../electron/library/library.ts';
import { makePhoto } from '../support/fixtures.ts';
import { makeTemporaryFolder, removeFolder } from '../support/folders.ts';

const firstDate = '2000:01:01 00:00:00';
const template = '{date:%Y/%m/%Y-%m-%d_%H%M%S}';

/** Small JPEGs, 1,000 to a folder and hours apart, of which every tenth shares its second. */
async function makeFiles(root, count) {
  const model = readFileSync(await makePhoto(join(root, 'model.jpg'), { taken: firstDate }));
  const at = model.indexOf(firstDate);
  for (let index = 0; index < count; index++) {
    const folder = join(root, 'photos', `${100 + Math.floor(index / 1000)}`);
    const moment = new Date(Date.UTC(2015, 0, 1) + (index - Number(index % 10 === 9)) * 9_001_000);
    model.write(moment.toISOString().slice(0, 19).replaceAll('-', ':').replace('T', ' '), at);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `IMG_${index}.jpg`), model);
  }
}

async function timed(work) {
  const [started, cpu] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(cpu);
  return [
    value,
    { seconds: (performance.now() - started) / 1000, cpuSeconds: (user + system) / 1e6 },
  ];
}

/** Sorts that many photos into dated folders, and times the plan and its applying. */
export async function measureRenames(count = 10_000) {
  const root = makeTemporaryFolder();
  const library = await openLibrary(join(root, 'library'));
  try {
    await makeFiles(root, count);
    const { scanner } = library.services;
    await scanner.scan(await scanner.addFolders([join(root, 'photos')]));
    const request = { selection: { query: '' }, edit: { kind: 'rename', template } };
    const [{ id }, plan] = await timed(() => library.call('plans.create', request));
    const [{ done }, apply] = await timed(() => library.call('plans.apply', { id }));
    if (done !== count) throw new Error(`Only ${done} of ${count} photos were renamed.`);
    return { count, plan, apply };
  } finally {
    await library.close();
    removeFolder(root);
  }
}

if (import.meta.main) console.log(await measureRenames(Number(process.argv[2] ?? 10_000)));
