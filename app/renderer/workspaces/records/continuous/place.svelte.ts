import { clamp } from '#core/statistics';
import type { TimeUs } from '#core/time';
import type { TimeSpan } from '#page/plots/waveform/index';
import { kept } from '#page/state/index';
import { BANDS, type Band } from '../desk.svelte';

export const PICTURES = ['helicorder', 'stations'] as const;

export type Page = Readonly<{ lineS: number; lines: number }>;
export const PAGES: readonly Page[] = [
  { lineS: 30, lines: 20 },
  { lineS: 180, lines: 20 },
  { lineS: 300, lines: 24 },
  { lineS: 900, lines: 24 },
  { lineS: 3600, lines: 24 },
];
/** Of the window that is shown close up. */
const [USUAL_US, LONGEST_US] = [40e6, 3600e6];
/** Of the window, the share before an event's origin. */
const LEAD_SHARE = 0.15;

export const lengthUsOf = ({ lineS, lines }: Page): number => lineS * lines * 1e6;
export const middleOf = ({ fromUs, toUs }: TimeSpan): TimeUs => Math.round((fromUs + toUs) / 2);

/** Where the user is in the continuous records, and how they look at them. */
export class Place {
  picture = $state<(typeof PICTURES)[number]>('helicorder');
  sensor = $state<string | null>(null);
  /** 0 is the vertical. */
  component = $state(0);
  band = $state.raw<Band | null>(BANDS[0]);
  gain = $state(1);
  /** When any sensor ran, in order. */
  recorded = $state.raw<readonly TimeSpan[]>([]);
  /** From the first sample of any sensor to the last. */
  readonly whole = $derived<TimeSpan>({
    fromUs: this.recorded.at(0)?.fromUs ?? 0,
    toUs: this.recorded.at(-1)?.toUs ?? USUAL_US,
  });
  private chosenPage = $state.raw<Page | null>(null);
  private chosenView = $state.raw<TimeSpan | null>(null);

  /** Until one is chosen, the shortest that holds all the records. */
  get page(): Page {
    return this.chosenPage ?? PAGES.find((one) => this.fitsOn(one)) ?? PAGES[PAGES.length - 1];
  }

  set page(page: Page) {
    this.chosenPage = page;
  }

  get view(): TimeSpan {
    const { whole } = this;
    const { fromUs, toUs } = this.chosenView ?? {
      fromUs: whole.fromUs,
      toUs: whole.fromUs + USUAL_US,
    };
    const widthUs = Math.round(Math.min(toUs - fromUs, whole.toUs - whole.fromUs));
    const startUs = Math.round(clamp(fromUs, whole.fromUs, whole.toUs - widthUs));
    return { fromUs: startUs, toUs: startUs + widthUs };
  }

  /** Null gives the usual length back. */
  set view(view: TimeSpan | null) {
    const widthUs = view ? Math.min(view.toUs - view.fromUs, LONGEST_US) : USUAL_US;
    const isTooLong = view && widthUs < view.toUs - view.fromUs;
    const fromUs = middleOf(view && !isTooLong ? view : this.view) - widthUs / 2;
    this.chosenView = { fromUs, toUs: fromUs + widthUs };
  }

  /** The page of the helicorder that holds the view. Pages begin on round times of UTC. */
  get sheet(): TimeSpan {
    const { page } = this;
    const lengthUs = lengthUsOf(page);
    const fromUs = this.fitsOn(page)
      ? this.firstLineUs(page)
      : Math.floor(middleOf(this.view) / lengthUs) * lengthUs;
    return { fromUs, toUs: fromUs + lengthUs };
  }

  /** What the picture spans. */
  get shown(): TimeSpan {
    return this.picture === 'helicorder' ? this.sheet : this.view;
  }

  /** Puts that time at a share of the view's width. */
  show(timeUs: TimeUs, share = 0.5): void {
    const widthUs = this.view.toUs - this.view.fromUs;
    const fromUs = Math.round(timeUs - share * widthUs);
    this.chosenView = { fromUs, toUs: fromUs + widthUs };
  }

  showEvent(originUs: TimeUs): void {
    if (this.view.toUs - this.view.fromUs > 5 * USUAL_US) this.view = null;
    this.show(originUs, LEAD_SHARE);
  }

  /** By a page of the helicorder, or by most of the view of all stations, and over any time with no records. */
  step(by: 1 | -1): void {
    const { view, page, picture } = this;
    const stepUs = picture === 'helicorder' ? lengthUsOf(page) : 0.8 * (view.toUs - view.fromUs);
    this.show(middleOf(view) + by * stepUs);
    const { recorded, shown } = this;
    const next = recorded.findIndex(({ toUs }) => toUs > shown.fromUs);
    if (next <= 0 || recorded[next].fromUs < shown.toUs) return;
    if (by > 0) this.show(recorded[next].fromUs, 0);
    else this.show(recorded[next - 1].toUs, 1);
  }

  private firstLineUs({ lineS }: Page): TimeUs {
    // A record that starts a moment early does not get a line for that.
    return Math.floor((this.whole.fromUs / 1e6 + 1) / lineS) * lineS * 1e6;
  }

  private fitsOn(page: Page): boolean {
    return this.firstLineUs(page) + lengthUsOf(page) + 1e6 >= this.whole.toUs;
  }
}

export function keptPlace(): Place {
  return kept('records.place', new Place()).value;
}
