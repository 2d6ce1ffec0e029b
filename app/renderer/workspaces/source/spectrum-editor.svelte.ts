import { Draft } from '#page/state/index';
import type { EventRecord } from '#campaign/event-records/method/plan';
import type { CommandResult } from '#commands/index';
import { clamp, roundTo } from '#core/statistics';
import { secondsBetween } from '#core/time';
import type { Position } from '#figures/plot-content';
import { call } from '#page/api/client';
import { eventRecordOf } from '#page/measuring/record-desk.svelte';
import { bruneAmplitudeMS, type BruneModel } from '#studies/source/method/brune-fit';
import { isLeftOut, leftOutChannels } from '#studies/source/method/exclusions';
import { settled, type Settled } from '#studies/source/method/joint-fit';
import {
  estimateSource,
  measureSource,
  type RecordSource,
  type SourceEstimate,
  type SourceFit,
} from '#studies/source/method/measure';
import type { OwnWindow, SourceSettings } from '#studies/source/method/settings';
import { signalWindow } from '#studies/source/method/spectra';

type Opened = CommandResult<'source.record'>;
export type Grip = 'plateau' | 'corner' | 'slope';

const MAX_T_STAR_S = 2;
const LEAST_AFTER_S_S = 0.1;

/** The chosen record's spectra, measured on the page, and the analyst's hold on one of them. */
export class SpectrumEditor {
  wantedId = $state('');
  readonly record: EventRecord | undefined;
  readonly measured: RecordSource | undefined;
  readonly fit: SourceFit | undefined;
  /** The estimate as it is stored, which stays still under a drag. */
  readonly settled: SourceEstimate | undefined;
  readonly estimate: SourceEstimate | undefined;
  readonly isExcluded: boolean;
  /** What the spectrum gives alone, if other records bear on its fit. */
  readonly alone: Settled['alone'];
  /** Those in force for this record, which may have a window of its own. */
  readonly settings: SourceSettings;
  readonly window: OwnWindow | undefined;
  readonly hasOwnWindow: boolean;
  /** The model under the pointer. It lapses when the campaign answers with a new fit. */
  private dragged = $state.raw<{ of: SourceFit | undefined; model: BruneModel } | null>(null);
  private readonly draft: Draft<Opened | undefined>;

  constructor(opened: () => Opened | undefined, settings: () => SourceSettings) {
    this.draft = new Draft(opened, { key: () => `${opened()?.event} ${opened()?.sensor}` });
    this.record = $derived.by(() => {
      const given = opened();
      return given && eventRecordOf(given);
    });
    const own = $derived(this.record && this.draft.value?.review[this.record.sensor]?.window);
    this.hasOwnWindow = $derived(!!own);
    this.settings = $derived({ ...settings(), ...own });
    this.window = $derived.by(() => {
      if (!this.record) return undefined;
      const { arrivals } = this.record;
      const beforeS = secondsBetween(signalWindow(arrivals, this.settings).fromUs, arrivals.sUs);
      return { beforeS, windowS: this.settings.windowS };
    });
    this.measured = $derived.by(() => {
      const given = this.draft.value;
      if (!given || !this.record) return undefined;
      const byHand = Object.fromEntries(
        Object.entries(given.review).map(([id, { model }]) => [id, model]),
      );
      const leftOutIds = leftOutChannels(given.review, this.record.channelIds);
      const { responses, attenuation } = given;
      return measureSource(this.record, responses, attenuation, this.settings, byHand, leftOutIds);
    });
    this.fit = $derived(
      this.measured?.fits.find(({ spectrum }) => spectrum.id === this.wantedId) ??
        this.measured?.fits[0],
    );
    const final = $derived(this.fit && settled(this.fit, this.draft.value?.joint, settings()));
    this.settled = $derived(final?.estimate);
    this.alone = $derived(this.dragged?.of === this.fit ? null : (final?.alone ?? null));
    this.estimate = $derived(
      this.fit && this.dragged?.of === this.fit
        ? estimateSource(this.fit.spectrum, this.fit.correction, settings(), this.dragged.model)
        : final?.estimate,
    );
    this.isExcluded = $derived(
      !!this.fit && isLeftOut(this.draft.value!.review, this.fit.spectrum.id, this.record!.sensor),
    );
  }

  /** Where each grip sits: the plateau at the band's low end, the slope at its high end. */
  grips(): (Position & { id: Grip })[] {
    const { estimate } = this;
    if (!estimate) return [];
    const at = {
      plateau: estimate.bandHz[0],
      corner: estimate.cornerHz,
      slope: estimate.bandHz[1],
    };
    return (['plateau', 'corner', 'slope'] as const).map((id) => ({
      id,
      x: at[id],
      y: bruneAmplitudeMS(estimate, at[id]),
    }));
  }

  drag(grip: Grip, { x, y }: Position): void {
    const model = this.model();
    const ratio = y / bruneAmplitudeMS(model, x);
    const change = {
      plateau: { plateauMS: model.plateauMS * ratio },
      corner: { cornerHz: x },
      slope: { tStarS: clamp(model.tStarS - Math.log(ratio) / (Math.PI * x), 0, MAX_T_STAR_S) },
    };
    this.dragged = { of: this.fit, model: { ...model, ...change[grip] } };
  }

  /** Stores the model as it stands, with a typed change if there is one. */
  keep(change: Partial<BruneModel> = {}): Promise<void> {
    return this.store({ model: { ...this.model(), ...change } });
  }

  async store(change: { model?: BruneModel | null; isExcluded?: boolean }): Promise<void> {
    const given = this.draft.value;
    if (!given || !this.fit) return;
    const { spectrum, estimate } = this.fit;
    const model = estimate.isByHand ? this.model() : null;
    const review = { model, isExcluded: this.isExcluded, ...change };
    const entry = { ...given.review[spectrum.id], ...review };
    await this.draft.save({ ...given, review: { ...given.review, [spectrum.id]: entry } }, () =>
      call('source.review', { eventId: given.event, spectrumId: spectrum.id, ...review }),
    );
  }

  /** Moves one end of the record's window to so many seconds after S. The window always holds S. */
  moveWindow(end: 'start' | 'end', fromSS: number): Promise<void> {
    const { beforeS: leadS, windowS: lengthS } = this.window!;
    const beforeS = roundTo(end === 'start' ? Math.max(0, -fromSS) : leadS, 2);
    const afterS = end === 'end' ? Math.max(LEAST_AFTER_S_S, fromSS) : lengthS - leadS;
    return this.setWindow({ beforeS, windowS: roundTo(beforeS + afterS, 2) });
  }

  async setWindow(window: OwnWindow | null): Promise<void> {
    const given = this.draft.value;
    if (!given) return;
    const { event: eventId, sensor, review } = given;
    const before = review[sensor] ?? { model: null, isExcluded: false };
    const entry = { ...before, window: window ?? undefined };
    await this.draft.save({ ...given, review: { ...review, [sensor]: entry } }, () =>
      call('source.setWindow', { eventId, sensor, window }),
    );
  }

  private model(): BruneModel {
    const { plateauMS, cornerHz, tStarS } = this.estimate!;
    return { plateauMS, cornerHz, tStarS };
  }
}
