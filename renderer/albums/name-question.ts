import { Failure } from '../../shared/failure.ts';
import type { AppState } from '../app/app-state.svelte.ts';
import type { Question } from '../app/questions.ts';

/** Asks for a name and hands it to `use`. One that is refused comes back with the reason. */
export async function askName(
  app: AppState,
  question: Omit<Question, 'label'>,
  use: (name: string) => Promise<unknown>,
): Promise<void> {
  const name = await app.ask({ label: 'Name', ...question });
  if (name === null) return;
  try {
    await use(name);
  } catch (error) {
    if (!(error instanceof Failure && error.kind === 'invalid')) throw error;
    await askName(app, { ...question, value: name, hint: error.message }, use);
  }
}
