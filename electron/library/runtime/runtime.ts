import { Failure } from '../../../shared/failure.ts';
import type { Runtime } from '../services.ts';
import { EventHub } from './event-hub.ts';
import { layoutOf } from './layout.ts';
import { openLog } from './log.ts';
import { openScratch } from './scratch.ts';
import { causeOf } from './system-error.ts';
import { Tasks } from './tasks.ts';

/** Makes the library folder if need be. */
export function openRuntime(folder: string): Runtime {
  const layout = layoutOf(folder);
  try {
    const scratch = openScratch(layout.scratch);
    const events = new EventHub();
    return {
      layout,
      scratch,
      log: openLog(layout.log),
      events,
      tasks: new Tasks(events),
      notices: [],
    };
  } catch (cause) {
    throw new Failure(
      'unavailable',
      `The library folder ${layout.root} cannot be written: ${causeOf(cause)}.`,
      { cause },
    );
  }
}
