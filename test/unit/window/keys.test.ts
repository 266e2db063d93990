import { expect, test } from 'vitest';
import { shortcutOf, shortcutText } from '../../../renderer/app/keys.ts';

test.each([
  ['a letter with Caps Lock', { key: 'P', code: 'KeyP' }, false, 'P'],
  ['Control and Shift', { key: 'Z', ctrlKey: true, shiftKey: true }, false, 'Mod+Shift+Z'],
  ['Command on a Mac', { key: 'z', metaKey: true }, true, 'Mod+Z'],
  ['Control on a Mac', { key: 'z', ctrlKey: true }, true, 'Other+Z'],
  ['a digit on a French layout', { key: '3', shiftKey: true }, false, '3'],
  ['a bracket on a German layout', { key: '[', ctrlKey: true, altKey: true }, false, '['],
  ['a letter on a Russian layout', { key: 'я', code: 'KeyZ', ctrlKey: true }, false, 'Mod+Z'],
  ['a letter on a Dvorak layout', { key: 'p', code: 'KeyR' }, false, 'P'],
  ['Shift with an arrow', { key: 'ArrowUp', shiftKey: true }, false, 'Shift+ArrowUp'],
])('%s is read as its shortcut', (_, press, mac, shortcut) => {
  expect(shortcutOf({ code: '', ...press }, mac)).toBe(shortcut);
});

test('a shortcut is written as each system writes it', () => {
  expect(shortcutText('Mod+Shift+Z', false)).toBe('Ctrl+Shift+Z');
  expect(shortcutText('Mod+Shift+Z', true)).toBe('⌘⇧Z');
  expect(shortcutText('+', false)).toBe('+');
});
