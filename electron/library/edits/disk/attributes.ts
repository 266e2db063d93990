import { constants } from 'node:os';
import { messageOf } from '../../../../shared/failure.ts';
import { FileProblem } from './file-problem.ts';

type Xattr = typeof import('@napi-rs/xattr');

/** What people and their programs attach to a file. The rest is the system's, and its to give. */
const carried: Partial<Record<NodeJS.Platform, RegExp>> = {
  darwin: /^com\.apple\.(metadata:|FinderInfo$|ResourceFork$)|^(?!com\.apple\.)/,
  linux: /^user\./,
};

let loading: Promise<Xattr> | undefined;

function namesOn(xattr: Xattr, path: string): string[] {
  try {
    return xattr.listAttributesSync(path);
  } catch {
    // Disks and shares that keep no attributes say so in many ways.
    return [];
  }
}

/** The package gives the system's error only as text. */
function isUnsupported(error: unknown): boolean {
  const { ENOTSUP, ENOSYS } = constants.errno;
  return [ENOTSUP, ENOSYS].some((number) => messageOf(error).endsWith(`(os error ${number})`));
}

/**
 * Gives a new file the extended attributes of the one that it will replace, such as Finder tags,
 * unless its disk keeps none. Neither path may be a symbolic link.
 */
export async function carryAttributes(from: string, to: string): Promise<void> {
  const wanted = carried[process.platform];
  if (!wanted) return;
  const xattr = await (loading ??= import('@napi-rs/xattr'));
  for (const name of namesOn(xattr, from).filter((each) => wanted.test(each))) {
    try {
      const value = xattr.getAttributeSync(from, name);
      if (value) xattr.setAttributeSync(to, name, value);
    } catch (error) {
      if (isUnsupported(error)) continue;
      const message = `Left as it was: its attribute ${name} could not be kept: ${messageOf(error)}.`;
      throw new FileProblem(from, message);
    }
  }
}
