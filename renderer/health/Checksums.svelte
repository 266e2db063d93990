<script lang="ts">
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { healthTasks, type Health, type Verification } from '../../shared/api/health.ts';
  import { counted } from '../../shared/wording.ts';
  import { call } from '../api/client.ts';
  import { getApp } from '../app/context.ts';
  import type { Toast } from '../app/toasts.svelte.ts';
  import { dayText } from '../inspector/fact-text.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import HealthLine from './HealthLine.svelte';
  import TaskProgress from './TaskProgress.svelte';

  let { health }: { health: Health } = $props();
  const app = getApp();
  const mostListed = 50;
  const { verified, changed } = $derived(health);
  const hint = $derived(
    verified
      ? `${counted(verified.files, 'file')} read on ${dayText(verified.finished)}.`
      : 'Record checksums now, to notice later if a disk damages a file.',
  );

  function toastFor({ intact, recorded, changed, unreadable, cancelled }: Verification): Toast {
    const [fault] = unreadable;
    if (changed.length > 0) {
      return { text: `${counted(changed.length, 'file')} changed silently`, tone: 'danger' };
    }
    if (fault) {
      const text = `${counted(unreadable.length, 'file')} could not be read`;
      return { text, detail: `${fault.path}: ${fault.message}`, tone: 'danger' };
    }
    const detail = `${counted(intact, 'file')} intact, ${counted(recorded, 'new checksum')}.`;
    return { text: cancelled ? 'Verifying was cancelled' : 'Verified', detail, tone: 'success' };
  }

  const verify = () =>
    app.attempt(async () => app.toasts.show(toastFor(await call('health.verify', {}))));

  async function accept(path: string) {
    const agreed = await app.confirm({
      title: 'Accept this file as it is?',
      text: 'Its former checksum is forgotten. Do this only if you know why the file changed.',
      action: 'Accept',
      danger: true,
    });
    if (agreed) await app.attempt(() => call('health.accept', { paths: [path] }));
  }
</script>

<HealthLine
  icon={ShieldCheck}
  title="Silently changed files"
  {hint}
  count={verified || changed.length > 0 ? changed.length : null}
  grave
>
  <TaskProgress labels={[healthTasks.verify]}>
    <Button size="small" onclick={verify}>Verify now</Button>
  </TaskProgress>
</HealthLine>
{#each changed.slice(0, mostListed) as { path, recorded } (path)}
  <li>
    <Notice tone="danger">
      <p>{path}</p>
      <p class="muted">
        Its content is not what it was on {dayText(recorded)}. Restore it from a backup, and verify
        again.
      </p>
      {#snippet actions()}<Button size="small" onclick={() => accept(path)}>
          Accept…
        </Button>{/snippet}
    </Notice>
  </li>
{/each}
{#if changed.length > mostListed}
  <li class="muted">
    And {changed.length - mostListed} more: <code>lightkeep verify</code> lists them all.
  </li>
{/if}

<style>
  li {
    margin-top: var(--space-2);
  }
  p.muted {
    font-size: var(--text-sm);
  }
</style>
