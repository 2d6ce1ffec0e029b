import BookOpen from '@lucide/svelte/icons/book-open';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import Flask from '@lucide/svelte/icons/flask-conical';
import Import from '@lucide/svelte/icons/import';
import Keyboard from '@lucide/svelte/icons/keyboard';
import Redo from '@lucide/svelte/icons/redo-2';
import Search from '@lucide/svelte/icons/search';
import Undo from '@lucide/svelte/icons/undo-2';
import X from '@lucide/svelte/icons/x';
import type { CommandResult } from '#commands/index';
import { call } from '../api/client';
import { startJob } from '../api/jobs.svelte';
import { live } from '../api/live.svelte';
import { native } from '../api/native';
import { shell } from '../messages/shell';
import { chooseAndImport, goTo, notify, t, type Action } from '../state/index';

/** The open campaign, and what the window can do whichever workspace it shows. */
export class Desk {
  readonly #current = live('campaign.current', () => ({}));
  readonly #recent = live('campaign.recent', () => ({}));
  readonly #examples = live('examples.list', () => ({}));
  dialog = $state<'new' | 'open' | 'palette' | 'shortcuts' | null>(null);
  #isOpening = $state(false);

  get campaign(): CommandResult<'campaign.current'> {
    return this.#current.value ?? null;
  }

  get recent(): CommandResult<'campaign.recent'> {
    return this.#recent.value ?? [];
  }

  get examples(): CommandResult<'examples.list'> {
    return this.#examples.value ?? [];
  }

  get exampleActions(): Action[] {
    return this.examples.map(({ id, title }) => ({
      label: shell.openExample(title),
      icon: BookOpen,
      run: () => this.openExample(id),
    }));
  }

  get isOpening(): boolean {
    return this.#isOpening || (this.#current.isLoading && !this.campaign);
  }

  /** Keyed as the native menu names them. */
  readonly actions = $derived({
    newCampaign: {
      label: shell.newCampaign,
      icon: FolderPlus,
      keys: 'Mod+N',
      run: () => (this.dialog = 'new'),
    },
    openCampaign: {
      label: shell.openCampaign,
      icon: FolderOpen,
      keys: 'Mod+O',
      run: () => this.#browse(),
    },
    openDemo: { label: shell.openDemo, icon: Flask, run: () => this.start('campaign.openDemo') },
    closeCampaign: {
      label: shell.closeCampaign,
      icon: X,
      enabled: () => this.campaign !== null,
      run: () => call('campaign.close', {}),
    },
    import: {
      label: shell.importFiles,
      icon: Import,
      keys: 'Mod+I',
      enabled: () => this.campaign !== null,
      run: chooseAndImport,
    },
    undo: {
      label: shell.undo(this.campaign?.undo),
      icon: Undo,
      keys: 'Mod+Z',
      enabled: () => Boolean(this.campaign?.undo),
      run: () => this.#step('undo'),
    },
    redo: {
      label: shell.redo(this.campaign?.redo),
      icon: Redo,
      keys: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => Boolean(this.campaign?.redo),
      run: () => this.#step('redo'),
    },
    palette: {
      label: shell.palette,
      icon: Search,
      keys: 'Mod+K',
      run: () => (this.dialog = 'palette'),
    },
    shortcuts: {
      label: shell.shortcuts,
      icon: Keyboard,
      keys: '?',
      run: () => (this.dialog = 'shortcuts'),
    },
  } satisfies Record<string, Action>);

  async start(command: 'campaign.resume' | 'campaign.openDemo'): Promise<void> {
    await this.#whileOpening(startJob(shell.opening, command, {}));
  }

  async openExample(id: string): Promise<void> {
    const opened = await this.#whileOpening(startJob(shell.opening, 'examples.open', { id }));
    if (opened) goTo(opened.workspace);
  }

  async #whileOpening<Result>(job: Promise<Result>): Promise<Result> {
    this.#isOpening = true;
    try {
      return await job;
    } finally {
      this.#isOpening = false;
    }
  }

  async open(folder: string): Promise<void> {
    await call('campaign.open', { folder });
  }

  async #browse(): Promise<void> {
    if (!native) this.dialog = 'open';
    const folder = await native?.chooseFolder(t(shell.openCampaignTitle));
    if (folder) await this.open(folder);
  }

  // The change may lie in another workspace, so the user is told what it was.
  async #step(direction: 'undo' | 'redo'): Promise<void> {
    const label = await call(`campaign.${direction}`, {});
    if (label)
      notify(direction === 'undo' ? shell.undone(label) : shell.redone(label), {
        topic: 'history',
      });
  }
}
