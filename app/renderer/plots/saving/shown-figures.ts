import type { Text } from '#core/text';
import { roundedOn, type Artwork, type Limits, type Note, type Span } from '#figures/artwork';
import type { Panel } from '#figures/print/setup';
import { selection } from '../../state/index';
import { showingInWindow, type Showing } from '../../state/showing';

/** A Figure that is mounted. */
export type ShownFigure = Readonly<{
  id(): string;
  title(): Text;
  element(): HTMLElement;
  /** Null while it has nothing to draw. */
  artwork(): Artwork | null;
  notes(): readonly Note[];
  isStale(): boolean;
}>;

const byShowing = new WeakMap<Showing, Set<ShownFigure>>();

export function figuresOf(showing: Showing): Set<ShownFigure> {
  if (!byShowing.has(showing)) byShowing.set(showing, new Set());
  return byShowing.get(showing) as Set<ShownFigure>;
}

export function inPageOrder(showing: Showing): ShownFigure[] {
  return [...figuresOf(showing)].sort((one, other) =>
    one.element().compareDocumentPosition(other.element()) & Node.DOCUMENT_POSITION_FOLLOWING
      ? -1
      : 1,
  );
}

/** A title without its names and numbers, which may change. They are what its two languages share. */
function stemOf({ en, es }: Text): string {
  const wordsOf = (title: string): string[] => title.match(/[\p{L}\d]+/gu) ?? [];
  const shared = new Set(wordsOf(es));
  const own = wordsOf(en).filter((word) => !shared.has(word));
  return own.map((word) => word.replace(/s$/, '')).join(' ');
}

function namesakes(
  showing: Showing,
  { figureId, title }: Pick<Panel, 'figureId' | 'title'>,
): ShownFigure[] {
  return inPageOrder(showing).filter((one) =>
    figureId === undefined ? stemOf(one.title()) === stemOf(title) : one.id() === figureId,
  );
}

export function findFigure(showing: Showing, panel: Panel): ShownFigure | undefined {
  const alike = namesakes(showing, panel);
  const same = alike.filter((one) => one.title().en === panel.title.en);
  return same.length === 1 ? same[0] : alike[panel.nth];
}

/** A figure of the window, as it is chosen and framed now. */
export function panelOf(figure: ShownFigure): Panel {
  const [showing, figureId, title] = [showingInWindow(), figure.id(), figure.title()];
  return {
    workspace: showing.workspaceId,
    figureId,
    title: { en: title.en, es: title.es },
    nth: namesakes(showing, { figureId, title }).indexOf(figure),
    eventId: selection.eventId,
    stationCode: selection.stationCode,
    state: showing.state,
    heading: '',
    hasTitle: true,
    hasNotes: true,
    heightMm: null,
    hidden: [],
    limits: movedLimits(figure, roundedOn),
  };
}

/** None, unless the user has panned or zoomed it. */
export function movedLimits(
  figure: ShownFigure,
  round = (_: Span, value: number): number => value,
): Limits {
  const { x, y } = figure.artwork()?.axes?.() ?? {};
  return {
    ...(x?.isMoved && { xMin: round(x, x.min), xMax: round(x, x.max) }),
    ...(y?.isMoved && { yMin: round(y, y.min), yMax: round(y, y.max) }),
  };
}
