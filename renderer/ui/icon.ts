import type { Component } from 'svelte';

/** One of Lucide's icons, imported on its own: `@lucide/svelte/icons/x`. */
export type Icon = Component<{ size?: number | string }>;
