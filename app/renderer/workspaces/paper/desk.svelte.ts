import type { Pixel } from '#core/pixel';
import { attempt } from '#core/problem';
import { holds, spansWithin, type TimeSpan } from '#core/spans';
import type { TimeUs } from '#core/time';
import { call } from '#page/api/client';
import {
  Draft,
  formatNumber,
  formatTime,
  selection,
  settled,
  type Stored,
} from '#page/state/index';
import type { Dating, Sheet } from '#studies/paper/collections';
import type { SheetEvent } from '#studies/paper/dating/dating';
import { problems } from '#studies/paper/method/messages';
import type { Display, Recording } from '#studies/paper/method/sheet/sheet';
import { SheetMap, type SheetPoint } from '#studies/paper/method/sheet/sheet-map';
import { padded, quakesOf, type Quake } from './quakes';
import { Viewport } from './viewer/viewport.svelte';

/** Within this of its line, the pointer is taken to be on a swing of the chosen earthquake. */
const SWING_MM = 25;
const SHOWN_MM = 10;

export type DeskSources = Readonly<{
  sheet: Stored<Sheet>;
  /** Undefined until it is known. */
  dating: Stored<Dating | null | undefined>;
  events: Stored<readonly SheetEvent[]>;
}>;

/** One open sheet: its constants and times as they are being edited, and how it lies on screen. */
export class Desk {
  readonly viewport: Viewport;
  readonly datingDraft: Draft<Dating | null | undefined>;
  private readonly draft: Draft<Sheet>;
  /** A time within the chosen earthquake, which outlasts its becoming an event. */
  private focusUs = $state<TimeUs | null>(null);

  /** Null also while a dragged mark is past its neighbour. */
  readonly map = $derived.by(() => {
    const { dating } = this;
    return (dating && attempt(() => new SheetMap(dating.layout, dating.recording)).value) ?? null;
  });
  readonly quakes = $derived.by(() =>
    this.dating ? quakesOf(this.dating, this.sources.events.value()) : [],
  );
  readonly focus = $derived.by(() => {
    const { focusUs } = this;
    const around = this.quakes.filter(
      (quake) => focusUs !== null && holds(padded(quake, 20, 0), focusUs),
    );
    return (
      around.find(({ event }) => event?.eventId === selection.eventId) ??
      around.find(({ event }) => !event) ??
      around[0] ??
      null
    );
  });

  constructor(private readonly sources: DeskSources) {
    this.draft = new Draft(sources.sheet.value, sources.sheet);
    this.datingDraft = new Draft(sources.dating.value, sources.dating);
    this.viewport = new Viewport(sources.sheet.value().shape, () => this.sheet.display);
  }

  get sheet(): Sheet {
    return this.draft.value;
  }

  get dating(): Dating | null | undefined {
    return this.datingDraft.value;
  }

  /** Dated by two clicks on one line, and not by finding its marks. */
  get isDatedByHand(): boolean {
    return this.dating?.warnings.some(({ code }) => code === problems.oneLineOnly.code) ?? false;
  }

  readonly show = (changes: Partial<Display>): Promise<void> => {
    const { sheet } = this;
    const display = { ...sheet.display, ...changes };
    return this.draft.save({ ...sheet, display }, () =>
      call('sheets.show', { id: sheet.id, display }),
    );
  };

  readonly calibrate = (changes: Partial<Recording>): Promise<void> =>
    this.edit({ recording: { ...this.sheet.recording, ...changes } });

  edit(changes: Partial<Pick<Sheet, 'recording' | 'log'>>): Promise<void> {
    const { sheet } = this;
    return this.draft.save({ ...sheet, ...changes }, () =>
      call('sheets.edit', { id: sheet.id, ...changes }),
    );
  }

  /** Resolves once the list of events holds what was last saved. */
  eventsSettled(): Promise<void> {
    return settled(this.sources.events);
  }

  attend(timeUs: TimeUs | null): void {
    this.focusUs = timeUs;
  }

  attendEvent(eventId: string): void {
    selection.eventId = eventId;
    this.attend(this.quakes.find(({ event }) => event?.eventId === eventId)?.fromUs ?? null);
  }

  goTo(quake: Quake): void {
    this.attend(quake.fromUs);
    if (quake.event) selection.eventId = quake.event.eventId;
    this.showSpan(padded(quake, 6, 4));
  }

  /** Of a stretch that crosses the cut edge, the part before it. */
  showSpan(span: TimeSpan, reachMm = SHOWN_MM, marginS = 0): void {
    const { map } = this;
    const [shown] = map ? spansWithin([span], map.span) : [];
    if (!map || !shown) return;
    const [from, to] = [shown.fromUs, shown.toUs].map((timeUs) => map.restAt(timeUs));
    const lastU = to.line === from.line ? to.u : map.layout.cutPx + map.layout.turnPx;
    const [reachPx, marginPx] = [reachMm * map.pixelsPerMm, marginS * map.pixelsPerS];
    this.viewport.show([
      map.pixelOn(from.u - marginPx, from.v + reachPx),
      map.pixelOn(lastU + marginPx, from.v - reachPx),
    ]);
  }

  /** On the chosen earthquake's own line while it lasts, and elsewhere on the nearest. */
  penAt(pixel: Pixel): SheetPoint | null {
    const { map, focus } = this;
    if (!map) return null;
    const own = focus && map.penNear(pixel, (focus.fromUs + focus.toUs) / 2);
    const isOwn =
      own && holds(padded(focus, 2, 2), own.timeUs) && Math.abs(own.deflectionMm) < SWING_MM;
    const pen = isOwn ? own : map.penAt(pixel);
    return pen && holds(map.span, pen.timeUs) ? pen : null;
  }

  describe(pen: SheetPoint | null): string | null {
    return pen && `${formatTime(pen.timeUs)} UTC    ${formatNumber(pen.deflectionMm)} mm`;
  }
}
