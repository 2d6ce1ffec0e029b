import type { Text } from '#core/text';
import type { Artwork } from '#figures/artwork';
import { replay, type Drawing } from '#figures/print/drawing';
import { flawsOf, type Flaws } from '#figures/print/flaws';
import { drawPanels, panelWidthsPx, type Headed } from '#figures/print/panels';
import { HEIGHT_MM, MM_PER_INCH, mmPerPx, type Page, type Panel } from '#figures/print/setup';
import { heightOf } from '#figures/print/together';
import { said } from '#figures/report/document';
import { othersDone } from '../../api/activity';
import { campaignVersion } from '../../api/version.svelte';
import { words } from '../../messages/figures';
import { selection, t } from '../../state/index';
import { showingInWindow } from '../../state/showing';
import { Backstage } from './backstage';
import { asPrinted, drawGround, record } from './record';
import { findFigure, type ShownFigure } from './shown-figures';

const IMAGE_DPI = 300;
const MARGIN_PX = 2;
const MISSING_HEIGHT_PX = 60;

/** `isLive` while it is the window's own figure that is drawn, and not what is remembered of it. */
export type DraftPanel = Panel & Readonly<{ isLive?: boolean; isOrphan?: boolean }>;

/** One panel as it was drawn, and what can be chosen for it. */
export type Proof = Headed &
  Readonly<{
    layers: { id: string; label: Text }[];
    axes?: ReturnType<NonNullable<Artwork['axes']>>;
    isStale?: boolean;
    isMissing?: boolean;
    /** Its workspace would not show the event for which it was made. */
    hasOtherEvent?: boolean;
  }>;

export type Print = Readonly<{ page: Page; drawing: Drawing; proofs: Proof[]; flaws: Flaws }>;

function proofOf(figure: ShownFigure | undefined, panel: Panel, page: Page, width: number): Proof {
  const artwork = figure?.artwork();
  if (!figure || !artwork) {
    const drawing = { width, height: MISSING_HEIGHT_PX, marks: [] };
    return { title: panel.title[page.language], notes: [], drawing, layers: [], isMissing: true };
  }
  const choices = { hidden: panel.hidden, limits: panel.limits };
  const scale = mmPerPx(page);
  const height = panel.heightMm
    ? panel.heightMm / scale
    : Math.min(heightOf(artwork, width, choices), HEIGHT_MM.max / scale);
  const layers = new Map((artwork.layers?.() ?? []).map((layer) => [layer.id, layer]));
  return {
    title: t(figure.title()),
    notes: [...figure.notes(), ...(artwork.notes?.() ?? [])].map(said),
    drawing: record((IMAGE_DPI * scale) / MM_PER_INCH, (pen) => {
      artwork.draw(pen, { width, height }, choices);
      return { width, height };
    }),
    layers: [...layers.values()],
    axes: artwork.axes?.(),
    isStale: figure.isStale(),
  };
}

/** Draws figures for print, and draws again only the panels that have changed. Its caller holds one wait. */
export class Press {
  private readonly backstage = new Backstage();
  private proofs = new Map<string, Proof>();

  async print(
    panels: readonly DraftPanel[],
    page: Page,
    isMadeUp: boolean,
    signal: AbortSignal,
  ): Promise<Print> {
    const width = page.widthMm / mmPerPx(page);
    const widths = panelWidthsPx(panels.length, page.columns, width - 2 * MARGIN_PX);
    const proofs: Proof[] = [];
    const used = new Map<string, Proof>();
    for (const [index, panel] of panels.entries()) {
      const { heading: _words, hasTitle: _title, hasNotes: _notes, ...picture } = panel;
      const look = [page.fontPt, page.language, page.ground === 'dark', campaignVersion()];
      const key = JSON.stringify([picture, widths[index], look]);
      const proof = this.proofs.get(key) ?? (await this.proof(panel, page, widths[index], signal));
      for (const known of [this.proofs, used]) known.set(key, proof);
      proofs.push(proof);
    }
    this.proofs = used;
    const headed = proofs.map(({ title, notes, drawing }, index): Headed => {
      const { heading, hasTitle, hasNotes } = panels[index];
      const origin = isMadeUp && index === 0 ? [words.madeUp[page.language]] : [];
      return {
        title: hasTitle ? heading.trim() || title : '',
        notes: hasNotes ? [...notes, ...origin] : [],
        drawing,
      };
    });
    const drawing = asPrinted(page, () => joined(headed, page, width));
    return { page, drawing, proofs, flaws: flawsOf(drawing) };
  }

  async proof(panel: DraftPanel, page: Page, width: number, signal: AbortSignal): Promise<Proof> {
    if (panel.isLive) this.backstage.leave();
    const showing = panel.isLive ? showingInWindow() : await this.backstage.show(panel, signal);
    await othersDone(1, signal);
    const hasOtherEvent = panel.eventId !== null && selection.eventId !== panel.eventId;
    return asPrinted(page, () => ({
      ...proofOf(showing && findFigure(showing, panel), panel, page, width),
      hasOtherEvent,
    }));
  }

  /** Gives the window its selection back. */
  rest(): void {
    this.backstage.leave();
  }
}

function joined(panels: readonly Headed[], page: Page, width: number): Drawing {
  const inner = record(1, (pen) => ({ width, height: drawPanels(pen, panels, page.columns) }));
  const size = { width, height: inner.height + 2 * MARGIN_PX };
  return record(1, (pen) => {
    if (page.ground !== 'clear') drawGround(pen, size);
    pen.within({ x: MARGIN_PX, y: MARGIN_PX, ...size }, () => replay(pen, inner));
    return size;
  });
}
