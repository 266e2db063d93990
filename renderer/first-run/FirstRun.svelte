<script lang="ts">
  import FileCheck from '@lucide/svelte/icons/file-check';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import Undo from '@lucide/svelte/icons/undo-2';
  import WifiOff from '@lucide/svelte/icons/wifi-off';
  import { getApp } from '../app/context.ts';
  import logo from '../app/logo.svg';
  import Button from '../ui/Button.svelte';

  const app = getApp();
  let drawing = $state(false);

  const promises = [
    {
      icon: FileCheck,
      title: 'Your files are the truth',
      text: 'Keywords, dates and places are written where every other program reads them.',
    },
    {
      icon: Undo,
      title: 'Nothing is a leap',
      text: 'See every batch before it runs, and undo it byte for byte, even weeks later.',
    },
    {
      icon: WifiOff,
      title: 'No cloud, no account',
      text: 'Searching, maps and place names all work on this computer, offline.',
    },
  ];

  async function trySample() {
    drawing = true;
    await app.commands.run('folders.add-sample');
    drawing = false;
  }
</script>

<div class="first-run">
  <img src={logo} alt="" width="84" height="84" />
  <h2>Welcome to Lightkeep</h2>
  <p class="lead muted">
    Choose a folder of photos to begin. They stay where they are, and nothing in them changes until
    you ask.
  </p>
  <div class="buttons">
    <Button
      variant="primary"
      size="large"
      icon={FolderPlus}
      onclick={() => app.commands.run('folders.add')}
    >
      Add a folder…
    </Button>
    <Button size="large" icon={Sparkles} busy={drawing} onclick={trySample}>
      {drawing ? 'Drawing the sample…' : 'Try a sample library'}
    </Button>
  </div>
  {#if app.host.desktop}<p class="kit-hint">Or drop a folder on this window.</p>{/if}
  <ul>
    {#each promises as promise (promise.title)}
      <li>
        <promise.icon size={18} />
        <h3>{promise.title}</h3>
        <p class="muted">{promise.text}</p>
      </li>
    {/each}
  </ul>
</div>

<style>
  .first-run {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: safe center;
    gap: var(--space-3);
    padding: var(--space-6);
    overflow: auto;
    background: radial-gradient(560px 340px at 50% 24%, var(--accent-soft), transparent);
  }
  h2 {
    margin-top: var(--space-2);
    font-size: var(--text-2xl);
    letter-spacing: -0.02em;
  }
  .lead {
    max-width: 440px;
    font-size: var(--text-lg);
    text-align: center;
    text-wrap: balance;
  }
  .buttons {
    display: flex;
    gap: var(--space-3);
    margin-top: var(--space-4);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 248px));
    gap: var(--space-3);
    margin-top: var(--space-7);
  }
  li {
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--panel);
    color: var(--accent-text);
  }
  h3 {
    margin: var(--space-1) 0 2px;
    color: var(--text);
  }
</style>
