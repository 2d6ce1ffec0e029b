import type { Axis } from '#core/block-cells';
import { settingsLike, type InversionSettings } from '#core/inversion-settings';
import { verbatim, type Text } from '#core/text';
import { USUAL_LEAST_RESOLUTION, type QuantityId } from '#figures/blocks/quantities';
import { jobs, startJob } from '#page/api/jobs.svelte';
import { live } from '#page/api/live.svelte';
import type { ModelSource } from '#studies/inversion/block-models';
import { kept, notify } from '#page/state/index';
import { words } from './messages/invert';
import { nameOf, type Run } from './runs';

const RUN_COMMANDS = ['inversions.run', 'inversions.repeat', 'inversions.resume'];

/** How block models are looked at. All pictures share it, so that they compare. */
export class Viewpoint {
  axis = $state<Axis>(0);
  /** Where each axis is cut; null is through the middle. */
  atKm = $state<(number | null)[]>([null, null, null]);
  quantity = $state<QuantityId>('vp');
  leastResolution = $state(USUAL_LEAST_RESOLUTION);
  hasEvents = $state(true);
  hasRays = $state(false);
  /** Whether a run's events are also drawn where another run has them or, for null, the catalogue. */
  hasEarlier = $state(false);
  earlierRunId = $state<string | null>(null);
}

/** It outlasts a visit to another workspace. */
class Shown {
  mode = $state<'runs' | 'blocks'>('runs');
  /** Null follows the newest run, or the one under way. */
  chosenRunId = $state<string | null>(null);
  editedModelId = $state<string | null>(null);
}

/** What the parts of the workspace share. Make it while a component initialises. */
export class Desk {
  readonly shown = kept('invert.shown', new Shown()).value;
  /** Set while the dialog for a new block model is open. */
  creatingFrom = $state<string | null>(null);
  readonly chosenSource = kept<string | null>('invert.source', null);
  private readonly edited = kept<InversionSettings | null>('invert.settings', null);
  readonly viewpoint = kept('invert.viewpoint', new Viewpoint()).value;

  private readonly storedRuns = live('inversions.list', () => ({}));
  private readonly storedModels = live('models.list', () => ({}));
  private readonly setup = live('location.setup', () => ({}));
  private readonly counts = live('campaign.status', () => ({}));

  readonly runs = $derived(this.storedRuns.value ?? []);
  readonly models = $derived(this.storedModels.value?.models ?? []);
  readonly stations = $derived(this.setup.value?.stations ?? []);
  readonly isLoaded = $derived(
    [this.storedRuns, this.storedModels, this.setup, this.counts].every(({ value }) => value),
  );
  readonly hasReadings = $derived(this.stations.length > 0 && !!this.counts.value?.picks);
  readonly run = $derived(
    this.runs.find(({ id }) => id === this.shown.chosenRunId) ?? this.runs.at(-1),
  );
  readonly queue = $derived(jobs.filter(({ name }) => RUN_COMMANDS.includes(name)));

  /** Every model and every result, as something to start from. A result has its start's shapes. */
  readonly sources = $derived([
    ...this.models.map((model) => sourceOption({ modelId: model.id }, verbatim(model.name), model)),
    ...this.runs.map((run) =>
      sourceOption({ runId: run.id }, words.resultOf(nameOf(run)), run.startModel),
    ),
  ]);
  readonly source = $derived(
    [this.chosenSource.value, keyOf({ modelId: this.storedModels.value?.currentId ?? '' })]
      .map((wanted) => this.sources.find(({ value }) => value === wanted))
      .find(Boolean) ?? this.sources.at(0),
  );
  readonly settings = $derived(
    this.edited.value ?? (this.setup.value && settingsLike(this.setup.value.settings)),
  );
  /** The chosen start is gone. `source` then only lends its shape, until another is chosen. */
  readonly isStartDeleted = $derived(
    this.chosenSource.value !== null && this.source?.value !== this.chosenSource.value,
  );
  readonly hasData = $derived(this.hasReadings && !!this.source);
  readonly canRun = $derived(this.hasData && !this.isStartDeleted);

  change(change: Partial<InversionSettings>): void {
    if (this.settings) this.edited.value = { ...this.settings, ...change };
  }

  /** Fills in the new run from an earlier one: its settings, and its start or its result. */
  follow(run: Run, from: 'start' | 'result'): void {
    const { parentId, startModel } = run;
    const start = parentId === undefined ? { modelId: startModel.id } : { runId: parentId };
    this.edited.value = run.settings;
    this.chosenSource.value = keyOf(from === 'result' ? { runId: run.id } : start);
    if (from === 'result') return;
    if (this.isStartDeleted) notify(words.startDeleted(startModel.name), { kind: 'warning' });
    else if (parentId === undefined && speedsOf(this.source!.shape) !== speedsOf(startModel))
      notify(words.startEdited(startModel.name), { kind: 'warning' });
  }

  async start(): Promise<void> {
    if (!this.source || !this.settings || this.isStartDeleted) return;
    const { source, shape } = this.source;
    // What the chosen model has no use for is not shown, and so must not count.
    const [fixedVp, fixedVs] = [this.settings.fixedVp, this.settings.fixedVs].map((fixed) =>
      fixed.filter((layer) => !shape.blocks && layer < shape.layers.length),
    );
    const allowSlowLayers = this.settings.allowSlowLayers || !!shape.blocks;
    this.watch();
    await startJob(words.inverting, 'inversions.run', {
      source,
      settings: { ...this.settings, fixedVp, fixedVs, allowSlowLayers },
    });
  }

  async again(name: 'inversions.repeat' | 'inversions.resume', id: string): Promise<void> {
    this.watch();
    await startJob(words.inverting, name, { id });
  }

  watch(): void {
    [this.shown.mode, this.shown.chosenRunId] = ['runs', null];
  }
}

export function keyOf(source: ModelSource): string {
  return 'modelId' in source ? `model ${source.modelId}` : `run ${source.runId}`;
}

function speedsOf({ layers, blocks }: Run['startModel']): string {
  return JSON.stringify(blocks ?? layers.map(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS]));
}

function sourceOption(source: ModelSource, label: Text, shape: Run['startModel']) {
  return { value: keyOf(source), label, source, shape };
}
