import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const layers = {
  shell: {
    regex: '^electron$|^\\..*/(main|preload)/',
    message: 'Only the Electron shell knows Electron.',
  },
  hosts: { regex: '^\\..*/(web|cli)/', message: 'The hosts use the library, never the reverse.' },
  library: { regex: '^\\..*/electron/', message: 'Reach the library through the API in shared/.' },
  renderer: { regex: '^\\..*/renderer/', message: 'Nothing imports the window.' },
  node: { regex: '^node:', message: 'This code also runs in the window, which has no Node.' },
};

/** Imports run one way: main, web, cli → library → shared ← renderer. */
function mayNotImport(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    files: ['{electron,shared,renderer,scripts}/**/*.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  { files: ['renderer/**', 'test/**'], languageOptions: { globals: globals.browser } },
  { ignores: ['renderer/**', 'shared/**'], languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: 'error',
      'no-alert': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
      // `returns<void>()` declares a call with no answer.
      '@typescript-eslint/no-invalid-void-type': 'off',
    },
  },
  {
    // What works in every test, and fails only under Electron.
    files: ['electron/{library,main}/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportSpecifier[imported.name="fork"]',
          message: 'The packaged app refuses fork: spawn plainNode() with an ipc channel.',
        },
        {
          selector: 'Property[key.name="serialization"][value.value="advanced"]',
          message: "Plain Node cannot read Electron's newer V8 format: send JSON.",
        },
      ],
    },
  },
  mayNotImport(['shared/**'], layers.shell, layers.library, layers.renderer, layers.node),
  mayNotImport(['renderer/**'], layers.shell, layers.library, layers.node),
  mayNotImport(['electron/library/**'], layers.shell, layers.hosts, layers.renderer),
  mayNotImport(['electron/{web,cli}/**'], layers.shell, layers.renderer),
  mayNotImport(['electron/{main,preload}/**'], layers.renderer),
);
