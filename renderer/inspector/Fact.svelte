<script lang="ts">
  import type { Icon } from '../ui/icon.ts';

  interface Props {
    icon: Icon;
    /** For those who cannot see the icon. */
    label: string;
    text: string;
    details?: (string | null)[];
    title?: string;
  }

  let { icon: Glyph, label, text, details = [], title }: Props = $props();
</script>

<div class="fact" {title}>
  <dt><Glyph size={14} /><span class="visually-hidden">{label}</span></dt>
  <dd class="numeric">
    {text}
    {#each details.filter(Boolean) as detail, index (index)}<span class="kit-hint">
        {detail}
      </span>{/each}
  </dd>
</div>

<style>
  .fact {
    display: flex;
    gap: var(--space-2);
  }
  dt {
    position: relative;
    padding-top: 2px;
    color: var(--text-muted);
    line-height: 0;
  }
  dd {
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
