import type { Output, Processing } from '#campaign/records/method/processing';

export const VIEWS = ['event', 'continuous', 'archive', 'cassettes', 'responses'] as const;
/** Of an event: one station, all at their distances, or all evenly spaced. */
export const LAYOUTS = ['station', 'section', 'stack'] as const;
export type Layout = (typeof LAYOUTS)[number];
export const ANALYSES = ['none', 'spectrum', 'spectrogram'] as const;
export type Band = NonNullable<Processing['filter']>;

export const BANDS: readonly Band[] = [
  { lowHz: 1, highHz: 15 },
  { lowHz: 2, highHz: 8 },
  { lowHz: 5, highHz: 25 },
  { lowHz: 0.5, highHz: 3 },
  { lowHz: 1, highHz: null },
  { lowHz: null, highHz: 1 },
];

/** How the user left the workspace. It lasts while they visit others. */
class Desk {
  view = $state<(typeof VIEWS)[number]>('event');
  /** Null until the user chooses, and then what suits the event's records. */
  layout = $state<Layout | null>(null);
  recordId = $state<string | null>(null);
  cassetteId = $state<string | null>(null);

  output = $state<Output>('counts');
  band = $state.raw<Band>(BANDS[0]);
  isFiltered = $state(false);
  isRotated = $state(false);
  analysis = $state<(typeof ANALYSES)[number]>('none');

  get processing(): Processing {
    return { output: this.output, filter: this.isFiltered ? this.band : null };
  }

  filter(band: Band | null): void {
    this.isFiltered = band !== null;
    this.band = band ?? this.band;
  }

  cycleBand(step: 1 | -1): void {
    const at = this.isFiltered ? BANDS.indexOf(this.band) + step : 0;
    this.filter(BANDS.at(at % BANDS.length)!);
  }
}

export const desk = new Desk();
