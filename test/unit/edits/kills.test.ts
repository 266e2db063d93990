import { expect, onTestFinished, test } from 'vitest';
import { openKillRounds, scenarios } from '../../support/kill-rounds.ts';

test.runIf(process.platform === 'linux').each(Object.keys(scenarios))(
  'SIGKILL while a %s batch is applied or undone loses nothing',
  async (name) => {
    const { round, close } = await openKillRounds(name, 1);
    onTestFinished(close);
    expect([await round('apply'), await round('undo')]).toContain(true);
  },
);
