import type { Panel, SavedFigure } from '#figures/print/setup';
import { panelOf, type ShownFigure } from './shown-figures';

/** What the figure dialog opens with: a figure of the window, or one that is kept. */
export type Opened = Readonly<{ panel: Panel } | { figure: SavedFigure }>;

class FigureDialog {
  opened = $state.raw<Opened | null>(null);
}

export const figureDialog = new FigureDialog();

export function openNewFigure(figure: ShownFigure): void {
  figureDialog.opened = { panel: panelOf(figure) };
}
