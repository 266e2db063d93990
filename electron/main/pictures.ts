import { setTimeout as sleep } from 'node:timers/promises';

/** A picture that is in the cache has come by then. */
const promptMs = 50;

export function isPicture(pathname: string): boolean {
  return /^\/media\/(?!video\/)/.test(pathname);
}

/**
 * Electron never aborts a request: that the page has scrolled on shows only as a cancelled body. So
 * a picture that has yet to be drawn gets its headers at once, and can be called off. Chromium goes
 * by an image's bytes, not its stated type, and takes an empty one as it does a 204.
 */
export async function cancellablePicture(
  respond: (signal: AbortSignal) => Promise<Response>,
): Promise<Response> {
  const unwanted = new AbortController();
  const coming = respond(unwanted.signal);
  const prompt = await Promise.race([coming, sleep(promptMs, null, { ref: false })]);
  if (prompt) return prompt;
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const response = await coming;
      const bytes = await response.bytes();
      if (unwanted.signal.aborted) return;
      if (response.status === 200) controller.enqueue(bytes);
      controller.close();
    },
    cancel: () => unwanted.abort(),
  });
  return new Response(body, {
    headers: { 'content-type': 'image/jpeg', 'cache-control': 'no-store' },
  });
}
