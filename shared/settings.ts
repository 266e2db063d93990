import { z } from 'zod';

export const settingsSchema = z.object({
  theme: z.enum(['system', 'dark', 'light']),
  /** Write every edit to an XMP sidecar, and never into a photo. */
  sidecarsOnly: z.boolean(),
  keepModificationTime: z.boolean(),
  watchFolders: z.boolean(),
  previewCacheMegabytes: z.number().int().min(64).max(1_000_000),
  /** Whether the user has agreed to fetch street tiles from the network. */
  streetTiles: z.boolean(),
  tileUrl: z
    .string()
    .regex(
      /^https?:\/\/(?=.*\{z\})(?=.*\{x\})(?=.*\{y\})\S+$/,
      'must start with http and hold {z}, {x} and {y}',
    ),
  tileAttribution: z.string().max(200),
});

export type Settings = z.infer<typeof settingsSchema>;

export const defaultSettings: Settings = {
  theme: 'system',
  sidecarsOnly: false,
  keepModificationTime: false,
  watchFolders: true,
  previewCacheMegabytes: 8000,
  streetTiles: false,
  tileUrl: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
  tileAttribution: '© OpenStreetMap contributors',
};
