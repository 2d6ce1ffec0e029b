import { flushSync, mount, unmount } from 'svelte';
import type { Panel } from '#figures/print/setup';
import { selection } from '../../state/index';
import { navigation } from '../../state/navigation.svelte';
import { Showing } from '../../state/showing';

/** A window large enough that no view folds a figure away. */
const OUT_OF_SIGHT =
  'position: fixed; left: -9999px; top: 0; width: 1300px; height: 720px; display: flex; flex-direction: column; visibility: hidden';

/**
 * Mounts a panel's workspace out of sight, with the panel's choices. So a kept figure is drawn from
 * today's data by the very code that draws it in the window. The selection is the panel's meanwhile.
 */
export class Backstage {
  private visit: { key: string; showing: Showing; end(): void } | null = null;

  /** Undefined if there is no such workspace. Its data are still to come. */
  async show(panel: Panel, signal: AbortSignal): Promise<Showing | undefined> {
    const { workspace, eventId, stationCode, state } = panel;
    const key = JSON.stringify([workspace, eventId, stationCode, state]);
    if (this.visit?.key === key) return this.visit.showing;
    this.leave();
    const loaded = await navigation.workspaces.find(({ id }) => id === workspace)?.load();
    signal.throwIfAborted();
    if (!loaded) return undefined;
    const showing = new Showing(workspace, state);
    const target = Object.assign(document.createElement('div'), { inert: true });
    target.style.cssText = OUT_OF_SIGHT;
    const selected = { ...selection };
    const end = (): void => {
      target.remove();
      Object.assign(selection, selected);
    };
    // Noted first, so that the selection comes back even if mounting fails.
    this.visit = { key: '', showing, end };
    document.body.append(target);
    flushSync(() => Object.assign(selection, { eventId, stationCode }));
    const view = mount(loaded.default, { target, context: new Map([[Showing, showing]]) });
    this.visit = { key, showing, end: () => (void unmount(view), end()) };
    return showing;
  }

  leave(): void {
    this.visit?.end();
    this.visit = null;
  }
}
