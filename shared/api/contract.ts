import type { z } from 'zod';
import { appContract } from './app.ts';
import { browseContract } from './browse.ts';
import { collectionsContract } from './collections.ts';
import { copiesContract } from './copies.ts';
import { datesContract } from './dates.ts';
import type { OutputOf } from './declaration.ts';
import { editsContract } from './edits.ts';
import { exchangeContract } from './exchange.ts';
import { foldersContract } from './folders.ts';
import { geoContract } from './geo.ts';
import { healthContract } from './health.ts';
import { keywordsContract } from './keywords.ts';
import { organiseContract } from './organise.ts';
import { previewsContract } from './previews.ts';
import { tagsContract } from './tags.ts';

/** Every call. The window's client, the IPC relay and the HTTP route all derive from this. */
export const contract = {
  ...appContract,
  ...browseContract,
  ...collectionsContract,
  ...copiesContract,
  ...datesContract,
  ...editsContract,
  ...exchangeContract,
  ...foldersContract,
  ...geoContract,
  ...healthContract,
  ...keywordsContract,
  ...organiseContract,
  ...previewsContract,
  ...tagsContract,
};

export type Contract = typeof contract;
export type CallName = keyof Contract;
export type Input<Name extends CallName> = z.input<Contract[Name]['input']>;
export type Output<Name extends CallName> = OutputOf<Contract[Name]>;

/** Makes a call; rejects with a Failure. */
export type Call = <Name extends CallName>(name: Name, input: Input<Name>) => Promise<Output<Name>>;
