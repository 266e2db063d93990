import { z } from 'zod';
import { settingsSchema, type Settings } from '../settings.ts';
import { takes } from './declaration.ts';

/** Something long that the library is doing. */
export interface TaskState {
  id: number;
  label: string;
  done: number;
  /** Null until it is known. */
  total: number | null;
  secondsLeft: number | null;
  cancelling: boolean;
}

export interface About {
  version: string;
  libraryFolder: string;
  logFile: string;
  /** What happened on opening that the user should know, such as a rebuilt catalogue. */
  notices: string[];
}

/** A directory on the library's computer, for the browser's folder picker. */
export interface DirectoryListing {
  path: string;
  parent: string | null;
  directories: { name: string; path: string }[];
  shortcuts: { name: string; path: string }[];
}

export const appContract = {
  'app.about': takes({}).returns<About>(),
  /** The end of the log file. */
  'app.log': takes({}).returns<string>(),
  'tasks.list': takes({}).returns<TaskState[]>(),
  'tasks.cancel': takes({ id: z.number() }).returns<void>(),
  'settings.get': takes({}).returns<Settings>(),
  'settings.set': takes(settingsSchema.partial().shape).returns<Settings>(),
  'disk.list': takes({ path: z.string().optional() }).returns<DirectoryListing>(),
};
