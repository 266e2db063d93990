import { parseArgs } from 'node:util';
import { openKillRounds, scenarios } from '../support/kill-rounds.ts';

/* node test/bench/kill-rounds.ts [ROUNDS] [--seed N] [--only keyword|rename|import] */
const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, only: { type: 'string' } },
});
const rounds = Number(positionals[0] ?? 200);
const names = values.only ? [values.only] : Object.keys(scenarios);
if (!Number.isInteger(rounds) || !names.every((name) => name in scenarios)) {
  throw new Error(`Give a number of rounds, and one of ${Object.keys(scenarios).join(', ')}.`);
}

const libraries = [];
let interrupted = 0;
try {
  for (const name of names) libraries.push(await openKillRounds(name, values.seed));
  for (let round = 0; round < rounds; round++) {
    const during = Math.floor(round / names.length) % 2 === 0 ? 'apply' : 'undo';
    if (await libraries[round % names.length].round(during)) interrupted += 1;
    console.log(`Round ${round + 1} passed: ${names[round % names.length]}, killed in ${during}`);
  }
  console.log(`${rounds} rounds passed; in ${interrupted} the kill came before the batch ended.`);
} finally {
  for (const library of libraries) library.close();
}
