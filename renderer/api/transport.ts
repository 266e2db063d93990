import type { Bridge, Transport } from '../../shared/api/bridge.ts';
import type { LibraryEvent } from '../../shared/api/events.ts';
import type { Outcome } from '../../shared/failure.ts';

declare global {
  interface Window {
    lightkeep?: Bridge<File>;
  }
}

/** Present in Electron, absent in a browser. */
export const bridge = window.lightkeep;

export async function post<T>(url: string, body: BodyInit): Promise<Outcome<T>> {
  const response = await fetch(url, { method: 'POST', body }).catch(() => null);
  if (response?.ok) return (await response.json()) as Outcome<T>;
  const message = response
    ? 'Lightkeep was started again. Open the new address that it printed.'
    : 'Lightkeep is not running. Start it, and open the address that it prints.';
  return { ok: false, failure: { kind: 'unavailable', message } };
}

const overHttp: Transport = {
  send: (name, input) => post(`/api/${name}`, JSON.stringify(input)),
  onEvent(listener) {
    new EventSource('/events').onmessage = ({ data }: MessageEvent<string>) =>
      listener(JSON.parse(data) as LibraryEvent);
  },
};

export const transport: Transport = bridge ?? overHttp;
