import { createContext } from 'svelte';

/** How a Sheet or a Dialog closes itself; whatever opened it provides this. */
export const [getCloser, provideCloser] = createContext<() => void>();
