import { messageOf } from '../../../shared/failure.ts';

const causes: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  SQLITE_FULL: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'it is not there',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name is there already',
  EBUSY: 'another program holds it open',
  EIO: 'the disk reports a read or write error',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links form a loop',
};

export function errorCode(error: unknown): string | null {
  return error instanceof Error && 'code' in error && typeof error.code === 'string'
    ? error.code
    : null;
}

/** Why a file operation failed, as the end of a sentence: "the disk is full". */
export function causeOf(error: unknown): string {
  return causes[errorCode(error) ?? ''] ?? messageOf(error);
}
