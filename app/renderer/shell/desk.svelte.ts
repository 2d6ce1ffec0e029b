import Archive from '@lucide/svelte/icons/archive';
import BookOpen from '@lucide/svelte/icons/book-open';
import CircleHelp from '@lucide/svelte/icons/circle-help';
import FileText from '@lucide/svelte/icons/file-text';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import Flask from '@lucide/svelte/icons/flask-conical';
import Import from '@lucide/svelte/icons/import';
import Keyboard from '@lucide/svelte/icons/keyboard';
import Merge from '@lucide/svelte/icons/merge';
import Redo from '@lucide/svelte/icons/redo-2';
import RefreshCw from '@lucide/svelte/icons/refresh-cw';
import Search from '@lucide/svelte/icons/search';
import ShieldCheck from '@lucide/svelte/icons/shield-check';
import Undo from '@lucide/svelte/icons/undo-2';
import X from '@lucide/svelte/icons/x';
import type { CommandResult } from '#commands/index';
import { attemptAsync, InputError, type Problem } from '#core/problem';
import { waitFor } from '../api/activity';
import { call, callsAnswered } from '../api/client';
import { startJob } from '../api/jobs.svelte';
import { live } from '../api/live.svelte';
import { native } from '../api/native';
import { campaignVersion } from '../api/version.svelte';
import { words as keeping } from '../messages/keeping';
import { words as refreshing } from '../messages/refreshing';
import { shell } from '../messages/shell';
import { followRenames } from '../renaming/renames';
import { chooseAndImport, goTo, notify, showProblem, t, type Action } from '../state/index';
import { Refresh } from './refreshing/refresh.svelte';

/** A pack that was dropped or chosen, or that the desktop has already put in the inbox. */
export type Pack = File | Readonly<{ name: string; token: string }>;

type ShellDialog =
  | { id: 'new' | 'open' | 'palette' | 'shortcuts' | 'report' | 'refresh' }
  | { id: 'manual'; page?: string }
  | { id: 'pack'; folder: string }
  | { id: 'backups'; folder: string; damage?: Problem }
  | { id: 'receive'; pack?: Pack };

/** The open campaign, and what the window can do whichever workspace it shows. */
export class Desk {
  readonly #current = live('campaign.current', () => ({}));
  readonly #recent = live(
    'campaign.recent',
    () => ({}),
    () => `${campaignVersion().generation} ${this.campaign?.name}`,
  );
  readonly #examples = live(
    'examples.list',
    () => ({}),
    () => campaignVersion().generation,
  );
  dialog = $state.raw<ShellDialog | null>(null);
  #isOpening = $state(false);
  #steps: Promise<unknown> = Promise.resolve();
  readonly refresh = new Refresh({
    isOpen: () => this.dialog?.id === 'refresh',
    open: () => (this.dialog = { id: 'refresh' }),
  });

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

  /** Leads to the page of the manual about the open campaign, if that is an example. */
  get exampleGuide(): Action | null {
    const page = this.examples.find(({ isOpen }) => isOpen)?.page;
    if (!page) return null;
    const run = (): unknown => (this.dialog = { id: 'manual', page });
    return { label: shell.exampleGuide, icon: BookOpen, run };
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
      run: () => (this.dialog = { id: 'new' }),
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
    report: this.#onCampaign(keeping.report, FileText, () => ({ id: 'report' })),
    pack: this.#onCampaign(keeping.pack, Archive, (folder) => ({ id: 'pack', folder })),
    backups: {
      ...this.#onCampaign(keeping.backups, ShieldCheck, (folder) => ({ id: 'backups', folder })),
      keywords: keeping.backupsKeywords,
    },
    receive: { label: keeping.receive, icon: Merge, run: () => (this.dialog = { id: 'receive' }) },
    manual: {
      label: shell.manual,
      icon: CircleHelp,
      keys: 'F1',
      run: () => (this.dialog = { id: 'manual' }),
    },
    undo: {
      label: shell.undo(this.campaign?.undo),
      icon: Undo,
      keys: 'Mod+Z',
      enabled: () => Boolean(this.campaign?.undo),
      repeats: true,
      run: () => this.#step('undo'),
    },
    redo: {
      label: shell.redo(this.campaign?.redo),
      icon: Redo,
      keys: ['Mod+Shift+Z', 'Mod+Y'],
      enabled: () => Boolean(this.campaign?.redo),
      repeats: true,
      run: () => this.#step('redo'),
    },
    refresh: {
      label: refreshing.action,
      icon: RefreshCw,
      enabled: () => this.campaign !== null,
      run: () => this.refresh.begin(),
    },
    palette: {
      label: shell.palette,
      icon: Search,
      keys: 'Mod+K',
      run: () => (this.dialog = { id: 'palette' }),
    },
    shortcuts: {
      label: shell.shortcuts,
      icon: Keyboard,
      keys: '?',
      run: () => (this.dialog = { id: 'shortcuts' }),
    },
  } satisfies Record<string, Action>);

  async start(command: 'campaign.resume' | 'campaign.openDemo'): Promise<void> {
    const { problem } = await attemptAsync(() =>
      this.#whileOpening(startJob(shell.opening, command, {})),
    );
    if (!problem) return;
    const last = command === 'campaign.resume' && (await call('preferences.get', {})).lastFolder;
    this.#offerRestore(problem, last || null);
  }

  async openExample(id: string): Promise<void> {
    const opened = await this.#whileOpening(startJob(shell.opening, 'examples.open', { id }));
    if (opened) goTo(opened.workspace);
  }

  async #whileOpening<Result>(job: Promise<Result>): Promise<Result> {
    this.#isOpening = true;
    try {
      return await waitFor(job);
    } finally {
      this.#isOpening = false;
    }
  }

  async open(folder: string): Promise<void> {
    const { problem } = await attemptAsync(() => call('campaign.open', { folder }));
    if (problem) this.#offerRestore(problem, folder);
  }

  #offerRestore(damage: Problem, folder: string | null): void {
    if (damage.code !== 'damaged-campaign' || !folder) throw new InputError(damage);
    this.dialog = { id: 'backups', folder, damage };
  }

  #onCampaign(
    label: Action['label'],
    icon: Action['icon'],
    dialogFor: (folder: string) => ShellDialog,
  ): Action {
    const enabled = (): boolean => this.campaign !== null;
    return { label, icon, enabled, run: () => (this.dialog = dialogFor(this.campaign!.folder)) };
  }

  async #browse(): Promise<void> {
    if (!native) this.dialog = { id: 'open' };
    const folder = await native?.chooseFolder(t(shell.openCampaignTitle), '');
    if (folder) await this.open(folder);
  }

  // In turn, so that the selection has followed one step before the next is taken.
  #step(direction: 'undo' | 'redo'): Promise<unknown> {
    return (this.#steps = this.#steps.then(() => this.#takeStep(direction)).catch(showProblem));
  }

  // The change may lie in another workspace, so the user is told what it was.
  async #takeStep(direction: 'undo' | 'redo'): Promise<void> {
    // Keys come faster than saves return, and undo must not overtake the edit that it is for.
    await waitFor(callsAnswered());
    const label = await call(`campaign.${direction}`, {});
    if (!label) return;
    notify(direction === 'undo' ? shell.undone(label) : shell.redone(label), { topic: 'history' });
    await followRenames(direction);
  }
}
