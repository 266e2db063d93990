/** A shortcut is written `Mod+Shift+Z`, where Mod is Command on a Mac and Control elsewhere. */

interface KeyPress {
  key: string;
  code: string;
  ctrlKey: boolean;
  metaKey: boolean;
  altKey: boolean;
  shiftKey: boolean;
}

export const onMac = navigator.platform.startsWith('Mac');

function keyName({ key, code }: KeyPress): string {
  if (key === ' ') return 'Space';
  // On a Cyrillic or Greek layout, a letter's shortcut is on the key where the Latin letter is.
  if (/^Key[A-Z]$/.test(code) && /^[^ -~]$/.test(key)) return code.slice(3);
  return key.length === 1 ? key.toUpperCase() : key;
}

export function shortcutOf(press: KeyPress, mac = onMac): string {
  const key = keyName(press);
  // Which signs and digits need Shift, or AltGr (Control+Alt on Windows), depends on the layout.
  const isSign = /^[^A-Z]$/.test(key);
  if (isSign && press.altKey && (mac ? !press.metaKey : press.ctrlKey)) return key;
  const held = {
    Mod: mac ? press.metaKey : press.ctrlKey,
    Other: mac ? press.ctrlKey : press.metaKey,
    Alt: press.altKey,
    Shift: press.shiftKey && !isSign,
  };
  const modifiers = Object.entries(held).flatMap(([name, down]) => (down ? [name] : []));
  return [...modifiers, key].join('+');
}

const macSigns: Record<string, string> = { Mod: '⌘', Alt: '⌥', Shift: '⇧' };
const names: Record<string, string> = { Mod: 'Ctrl', Escape: 'Esc' };

/** As the user's keyboard has it: `Ctrl+Shift+Z`, or `⌘⇧Z`. */
export function shortcutText(shortcut: string, mac = onMac): string {
  const parts = shortcut.split(/\+(?=.)/);
  return parts.map((part) => (mac && macSigns[part]) || names[part] || part).join(mac ? '' : '+');
}
