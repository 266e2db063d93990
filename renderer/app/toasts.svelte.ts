import { shownFailure } from '../ui/remote.svelte.ts';

export interface Toast {
  text: string;
  detail?: string;
  tone?: 'success' | 'warning' | 'danger';
  actions?: { label: string; run: () => unknown }[];
  /** A toast takes the place of an earlier one with the same topic. */
  topic?: string;
}

const mostShown = 4;

export class Toasts {
  shown = $state.raw<Toast[]>([]);

  show(content: string | Toast): void {
    const toast = typeof content === 'string' ? { text: content } : content;
    const topic = ({ topic, text }: Toast) => topic ?? text;
    const others = this.shown.filter((other) => topic(other) !== topic(toast));
    this.shown = [...others, toast].slice(-mostShown);
  }

  /** Shows what was thrown. */
  fail(error: unknown): void {
    const { kind, message } = shownFailure(error);
    this.show({ text: message, tone: kind === 'cancelled' ? 'warning' : 'danger' });
  }

  dismiss(toast: Toast): void {
    this.shown = this.shown.filter((other) => other !== toast);
  }
}
