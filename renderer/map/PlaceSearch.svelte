<!-- @component Takes a town's name, or coordinates in any usual spelling. -->
<script lang="ts">
  import MapPin from '@lucide/svelte/icons/map-pin';
  import { looksLikeCoordinates, parseCoordinates } from '../../shared/coordinates.ts';
  import { messageOf } from '../../shared/failure.ts';
  import type { Position } from '../../shared/item.ts';
  import { call } from '../api/client.ts';
  import type { Suggestion } from '../ui/option.ts';
  import { Remote } from '../ui/remote.svelte.ts';
  import SuggestInput from '../ui/SuggestInput.svelte';

  interface Props {
    value?: string;
    /** Its name, where no Field gives one. */
    label?: string;
    /** Why the text names no place; null while it does, or is empty. */
    mistake?: string | null;
    /** A town that was picked, coordinates as they are typed, or null once the text is neither. */
    onplace: (position: Position | null) => void;
  }

  let { value = $bindable(''), label, mistake = $bindable(), onplace }: Props = $props();

  type Entry = Suggestion & { position: Position; text: string };

  let typed = $state('');
  const entries = new Remote(async (): Promise<Entry[]> => {
    const text = typed.slice(0, 200);
    if (text.trim().length < 2 || looksLikeCoordinates(text)) return [];
    const towns = await call('places.search', { text });
    if (towns.length === 0 && text === typed) mistake = 'No town of that name is known.';
    return towns.map(({ city, region, country, lat, lon }) => ({
      label: city,
      detail: region && region !== city ? `${region}, ${country}` : country,
      text: `${city}, ${country}`,
      position: { lat, lon },
    }));
  });

  function read(text: string) {
    typed = text;
    mistake = null;
    try {
      onplace(looksLikeCoordinates(text) ? parseCoordinates(text) : null);
    } catch (error) {
      mistake = messageOf(error);
      onplace(null);
    }
  }

  function pick({ position, text }: Entry) {
    [value, typed] = [text, ''];
    onplace(position);
  }
</script>

<SuggestInput
  icon={MapPin}
  placeholder="A town, or coordinates"
  aria-label={label}
  suggestions={entries.value ?? []}
  highlightFirst
  oninput={({ currentTarget }) => read(currentTarget.value)}
  onenter={read}
  onpick={pick}
  bind:value
/>
