import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { entries } from './electron/library/runtime/entries.ts';

// A note on slow plugins would be the first thing that `npm start` prints.
const checks = { bundlerTimings: false };

export default defineConfig({
  main: {
    build: {
      // Every command loads these, and their hundred files take longer to find than to run.
      externalizeDeps: { exclude: ['zod', 'commander'] },
      rolldownOptions: { input: entries, checks },
    },
  },
  preload: {
    build: {
      // A sandboxed preload is one CommonJS file that requires nothing but electron.
      externalizeDeps: false,
      rolldownOptions: {
        input: { bridge: 'electron/preload/bridge.ts' },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: 'renderer',
    // In Electron the page's own origin is our scheme, which cannot carry the reload socket.
    server: {
      host: '127.0.0.1',
      port: 5173,
      strictPort: true,
      hmr: { host: '127.0.0.1', clientPort: 5173 },
    },
    plugins: [svelte({ configFile: '../svelte.config.js' })],
    build: {
      minify: true,
      // The page is read from the local disk.
      chunkSizeWarningLimit: 2000,
      assetsInlineLimit: 0,
      rolldownOptions: { input: join(import.meta.dirname, 'renderer/index.html'), checks },
    },
  },
});
