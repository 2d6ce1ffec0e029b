import { untrack } from 'svelte';
import { call } from '../../api/client';
import { campaignVersion } from '../../api/version.svelte';
import { notify } from '../../state/index';
import type { Desk } from '../desk.svelte';

/** The command knows whether a backup is due. The first waits until the window has settled. */
const ASK_EVERY_MS = 60_000;

/** Keeps the open campaign backed up, says how it was found, and notices others' changes. */
export function watchCampaign(desk: Desk): void {
  const folder = $derived(desk.campaign?.folder);
  const notices = $derived(JSON.stringify([folder, desk.campaign?.notices]));

  $effect(() => {
    void notices;
    for (const { code, text } of untrack(() => desk.campaign?.notices) ?? [])
      notify(text, {
        kind: 'warning',
        offer: code === 'loose-references' ? untrack(() => desk.actions.refresh) : undefined,
      });
  });

  $effect(() => {
    if (!folder) return;
    let backedUp: unknown;
    const timer = setInterval(async () => {
      const version = campaignVersion();
      if (version === backedUp) return;
      // Set first, so that a failure is told once for each change and not each minute.
      backedUp = version;
      if (!(await call('backups.make', { onlyIfDue: true }))) backedUp = undefined;
    }, ASK_EVERY_MS);
    // Any answer carries the campaign's version, and a new version refreshes every view.
    const refresh = (): void => void call('preferences.get', {}).catch(() => {});
    addEventListener('focus', refresh);
    return () => {
      clearInterval(timer);
      removeEventListener('focus', refresh);
    };
  });
}
