<!-- @component Hangs under the search box, and marks the place where the query goes wrong. -->
<script lang="ts">
  import type { Mistake } from '../../shared/query/parser.ts';

  let { id, text, mistake }: { id: string; text: string; mistake: Mistake } = $props();

  const reach = 36;
  const before = $derived(text.slice(0, mistake.position));
  const wrong = $derived(/^\S{0,24}/.exec(text.slice(mistake.position))?.[0] ?? '');
  const after = $derived(text.slice(mistake.position + wrong.length));
  const lead = $derived(before.length > reach ? `…${before.slice(-reach)}` : before);
</script>

<div {id} class="kit-popup note" role="alert">
  <code aria-hidden="true">{lead}<mark>{wrong || ' '}</mark>{after}</code>
  <p>{mistake.message}</p>
</div>

<style>
  .note {
    position: absolute;
    top: calc(100% + var(--space-1));
    left: 0;
    width: max(100%, 360px);
    padding: var(--space-2) var(--space-3);
    overflow-wrap: anywhere;
    pointer-events: none;
  }
  code {
    display: block;
    padding-bottom: var(--space-1);
    overflow: hidden;
    color: var(--text-muted);
    font: var(--text-sm) / 20px var(--font-mono);
    text-overflow: ellipsis;
    white-space: pre;
  }
  mark {
    border-bottom: 2px solid var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
