import { Draft } from '#page/state/index';
import type { EventRecord } from '#campaign/event-records/method/plan';
import type { CommandResult } from '#commands/index';
import { clamp } from '#core/statistics';
import type { Position } from '#figures/plot-content';
import { call } from '#page/api/client';
import { eventRecordOf } from '#page/measuring/record-desk.svelte';
import { bruneAmplitudeMS, type BruneModel } from '#studies/source/method/brune-fit';
import { isLeftOut, leftOutChannels } from '#studies/source/method/exclusions';
import {
  estimateSource,
  measureSource,
  type RecordSource,
  type SourceEstimate,
  type SourceFit,
} from '#studies/source/method/measure';
import type { SourceSettings } from '#studies/source/method/settings';

type Opened = CommandResult<'source.record'>;
export type Grip = 'plateau' | 'corner' | 'slope';

const MAX_T_STAR_S = 2;

/** The chosen record's spectra, measured on the page, and the analyst's hold on one of them. */
export class SpectrumEditor {
  wantedId = $state('');
  readonly record: EventRecord | undefined;
  readonly measured: RecordSource | undefined;
  readonly fit: SourceFit | undefined;
  readonly estimate: SourceEstimate | undefined;
  readonly isExcluded: boolean;
  /** The model under the pointer. It lapses when the campaign answers with a new fit. */
  private dragged = $state.raw<{ of: SourceFit | undefined; model: BruneModel } | null>(null);
  private readonly draft: Draft<Opened | undefined>;

  constructor(opened: () => Opened | undefined, settings: () => SourceSettings) {
    this.draft = new Draft(opened, { key: () => `${opened()?.event} ${opened()?.sensor}` });
    this.record = $derived.by(() => {
      const given = opened();
      return given && eventRecordOf(given);
    });
    this.measured = $derived.by(() => {
      const given = this.draft.value;
      if (!given || !this.record) return undefined;
      const byHand = Object.fromEntries(
        Object.entries(given.review).map(([id, { model }]) => [id, model]),
      );
      const leftOutIds = leftOutChannels(given.review, this.record.channelIds);
      const { responses, attenuation } = given;
      return measureSource(this.record, responses, attenuation, settings(), byHand, leftOutIds);
    });
    this.fit = $derived(
      this.measured?.fits.find(({ spectrum }) => spectrum.id === this.wantedId) ??
        this.measured?.fits[0],
    );
    this.estimate = $derived(
      this.fit && this.dragged?.of === this.fit
        ? estimateSource(this.fit.spectrum, this.fit.correction, settings(), this.dragged.model)
        : this.fit?.estimate,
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
    await this.draft.save({ ...given, review: { ...given.review, [spectrum.id]: review } }, () =>
      call('source.review', { eventId: given.event, spectrumId: spectrum.id, ...review }),
    );
  }

  private model(): BruneModel {
    const { plateauMS, cornerHz, tStarS } = this.estimate!;
    return { plateauMS, cornerHz, tStarS };
  }
}
