import type { z } from 'zod';
import { contract, type CallName, type Contract, type Output } from '../../shared/api/contract.ts';
import type { Handlers } from '../../shared/api/declaration.ts';
import { Failure } from '../../shared/failure.ts';
import { browseCalls } from './catalog/browse-calls.ts';
import { collectionsCalls } from './catalog/collections-calls.ts';
import { datesCalls } from './edits/dates-calls.ts';
import { keywordsCalls } from './edits/keywords-calls.ts';
import { organiseCalls } from './edits/organise-calls.ts';
import { copiesCalls } from './exchange/copies-calls.ts';
import { exchangeCalls } from './exchange/exchange-calls.ts';
import { geoCalls } from './geo/geo-calls.ts';
import { healthCalls } from './health/health-calls.ts';
import { tagsCalls } from './metadata/tags-calls.ts';
import { previewsCalls } from './previews/previews-calls.ts';
import { appCalls } from './runtime/app-calls.ts';
import { foldersCalls } from './scan/folders-calls.ts';
import type { Services } from './services.ts';

export type Dispatch = <Name extends CallName>(name: Name, input: unknown) => Promise<Output<Name>>;

export function isCallName(name: string): name is CallName {
  return Object.hasOwn(contract, name);
}

function describe(issue: z.core.$ZodIssue): string {
  const field = issue.path.findLast((part) => typeof part === 'string');
  return field ? `${field}: ${issue.message}` : issue.message;
}

/** Checks each call's input against the contract, and hands it to its implementation. */
export function dispatcher(services: Services): Dispatch {
  const handlers: Handlers<Contract> = {
    ...appCalls(services),
    ...browseCalls(services),
    ...collectionsCalls(services),
    ...copiesCalls(services),
    ...datesCalls(services),
    ...services.edits.calls,
    ...exchangeCalls(services),
    ...foldersCalls(services),
    ...geoCalls(services),
    ...healthCalls(services),
    ...keywordsCalls(services),
    ...organiseCalls(services),
    ...previewsCalls(services),
    ...tagsCalls(services),
  };

  return async <Name extends CallName>(name: Name, input: unknown) => {
    const parsed = contract[name].input.safeParse(input);
    if (!parsed.success)
      throw new Failure('invalid', `${parsed.error.issues.map(describe).join('; ')}.`);
    // The schema and the handler are looked up by one name, which the checker cannot follow.
    return handlers[name](parsed.data as z.output<Contract[Name]['input']>);
  };
}
