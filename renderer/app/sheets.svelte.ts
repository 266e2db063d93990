import type { Component } from 'svelte';

export interface OpenSheet {
  /** Mounts the component with its props. */
  view: Component;
  component: unknown;
  close: () => void;
}

/** The open sheets and dialogs, the topmost last. */
export class Sheets {
  stack = $state.raw<OpenSheet[]>([]);
  #awaited = 0;

  /** Whether one is open or about to be. Keys typed meanwhile are meant for it, not for the photos. */
  get hasKeys(): boolean {
    return this.stack.length > 0 || this.#awaited > 0;
  }

  /** Waits for what a sheet needs before it can open. */
  async preparing<Value>(needed: Promise<Value>): Promise<Value> {
    this.#awaited++;
    try {
      return await needed;
    } finally {
      this.#awaited--;
    }
  }

  /** Opens a sheet whose code is still being imported. */
  load(module: Promise<{ default: Component }>): Promise<void>;
  load<Props extends object>(
    module: Promise<{ default: Component<Props> }>,
    props: Props,
  ): Promise<void>;
  async load(module: Promise<{ default: Component }>, props = {}): Promise<void> {
    this.open((await this.preparing(module)).default, props);
  }

  /** Opening what is already on top does nothing. */
  open(component: Component): void;
  open<Props extends object>(component: Component<Props>, props: Props): void;
  open(component: Component, props = {}): void {
    if (this.stack.at(-1)?.component !== component) this.#push(component, props);
  }

  /** Opens a dialog that calls its `answer` prop. Closing it in any other way answers null. */
  ask<Answer, Props extends object>(
    component: Component<Props & { answer: (value: Answer | null) => void }>,
    props: Props,
  ): Promise<Answer | null> {
    return new Promise((resolve) => {
      const answer = (value: Answer | null) => {
        resolve(value);
        sheet.close();
      };
      const sheet = this.#push(component, { ...props, answer }, () => resolve(null));
    });
  }

  /** Closes the topmost. After an await, prefer `getCloser()`, which closes the caller's own. */
  close(): void {
    this.stack.at(-1)?.close();
  }

  #push<Props extends object>(component: Component<Props>, props: Props, onclose?: () => void) {
    const sheet: OpenSheet = {
      view: (internals) => component(internals, props),
      component,
      close: () => {
        this.stack = this.stack.filter((other) => other !== sheet);
        onclose?.();
      },
    };
    this.stack = [...this.stack, sheet];
    return sheet;
  }
}
