import { onTestFinished } from 'vitest';

/** Until the test ends, code that asks takes the branch for that system, on this one's disk. */
export function poseAs(platform) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { ...real, value: platform });
  onTestFinished(() => void Object.defineProperty(process, 'platform', real));
}
