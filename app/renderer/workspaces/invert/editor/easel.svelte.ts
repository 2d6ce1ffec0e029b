import type { NamedModel } from '#campaign/collections';
import { cellAt, cellOf, countsOf, placeOf, type Triple } from '#core/block-cells';
import { checkBlockModel, type BlockModel, type Grid } from '#core/block-model';
import { Cut, type CutFrame } from '#figures/blocks/cut';
import { call } from '#page/api/client';
import type { Pixel, PointerTool } from '#page/plots/map/index';
import { Draft, t } from '#page/state/index';
import {
  freeName,
  joined,
  painted,
  paintedAnew,
  shifted,
  split,
} from '#studies/inversion/method/blocks/edits';
import { withEdges } from '#studies/inversion/method/blocks/resample';
import type { Viewpoint } from '../desk.svelte';
import { words } from '../messages/blocks';

export type Tool = 'select' | 'paint' | 'join' | 'split' | 'shift';
type Stroke = Readonly<{ before: BlockModel; moving: number[]; from: Triple; cells: Set<number> }>;

const BRUSH_STEP_PX = 3;

/** A block model being edited. Each stroke is saved as one action when the pointer lifts. */
export class Easel implements PointerTool<CutFrame> {
  tool = $state<Tool>('select');
  /** Whether the next stroke of paint begins a region. */
  isPaintingAnew = $state(false);
  isThroughout = $state(true);
  /** The line being drawn to split along. */
  line = $state.raw<[Triple, Triple] | null>(null);
  /** The selection is a cell, since regions are numbered afresh whenever one goes. */
  private anchor = $state(0);
  /** A cell of each further region that moves with the selected one. */
  private companions = $state.raw<number[]>([]);
  private stroke: Stroke | null = null;
  private lastPixel: Pixel = { x: 0, y: 0 };

  private readonly draft = new Draft(() => this.stored().blocks!);
  readonly blocks = $derived(this.draft.value);
  readonly cut = $derived.by(
    () => new Cut(this.blocks, this.viewpoint.axis, this.viewpoint.atKm[this.viewpoint.axis]),
  );
  readonly selected = $derived(this.blocks.cells[this.anchor] ?? this.blocks.cells[0]);
  /** The regions that a shift moves, the selected one first. */
  readonly moving = $derived([
    ...new Set([
      this.selected,
      ...this.companions.flatMap((cell) => this.blocks.cells[cell] ?? []),
    ]),
  ]);

  constructor(
    private readonly stored: () => NamedModel,
    private readonly viewpoint: Viewpoint,
  ) {}

  select(region: number): void {
    this.anchor = this.blocks.cells.indexOf(region);
  }

  /** These move with the selected region. */
  accompany(regions: Iterable<number>): void {
    this.companions = Array.from(regions, (region) => this.blocks.cells.indexOf(region));
  }

  /** Throws `InputError` at once for a model that is not sound. */
  save(blocks: BlockModel): Promise<void> {
    try {
      checkBlockModel(blocks);
    } catch (error) {
      this.draft.drop();
      throw error;
    }
    const { id } = this.stored();
    return this.draft.save(blocks, () => call('blocks.save', { id, blocks }));
  }

  regrid({
    origin = this.blocks.origin,
    azimuthDeg = this.blocks.azimuthDeg,
    ...edges
  }: Partial<Grid>): Promise<void> {
    const moved = { ...this.blocks, origin, azimuthDeg };
    return this.save(Object.keys(edges).length > 0 ? withEdges(moved, edges) : moved);
  }

  async join(other: number): Promise<void> {
    if (other !== this.selected) await this.save(joined(this.blocks, this.selected, other));
  }

  async split(isBeyond: (centreKm: Triple) => boolean): Promise<void> {
    await this.save(split(this.blocks, this.selected, isBeyond));
  }

  async shift(steps: Triple): Promise<void> {
    this.showShifted(this.blocks, this.moving, steps);
    await this.save(this.blocks);
  }

  async paintAt(point: Triple): Promise<void> {
    await this.save(painted(this.blocks, [cellAt(this.blocks, point)], this.selected));
  }

  down(pixel: Pixel, frame: CutFrame, event?: PointerEvent): boolean {
    const { tool, cut, blocks } = this;
    const cell = cut.cellAt(frame, pixel);
    if (cell === null && tool !== 'split') return false;
    if (cell !== null && (tool === 'select' || tool === 'shift'))
      this.pick(cell, !!(event?.shiftKey || event?.ctrlKey || event?.metaKey));
    if (tool === 'select') return false;
    this.stroke = {
      before: blocks,
      moving: this.moving,
      from: cut.pointAt(frame, pixel),
      cells: new Set(),
    };
    this.lastPixel = pixel;
    this.move(pixel, frame);
    return true;
  }

  move(pixel: Pixel, frame: CutFrame): void {
    if (!this.stroke) return;
    const { before, moving, from } = this.stroke;
    const to = this.cut.pointAt(frame, pixel);
    if (this.tool === 'split') this.line = [from, to];
    if (this.tool === 'paint') this.brush(this.stroke, pixel, frame);
    if (this.tool !== 'shift') return;
    const [start, end] = [from, to].map((point) => placeOf(before, cellAt(before, point)));
    const steps = [end[0] - start[0], end[1] - start[1], end[2] - start[2]] as const;
    this.showShifted(before, moving, steps);
  }

  up(): void {
    const { stroke, line, tool } = this;
    [this.stroke, this.line, this.isPaintingAnew] = [null, null, false];
    if (!stroke) return;
    if (tool === 'join') void this.join(this.blocks.cells[cellAt(this.blocks, stroke.from)]);
    else if (!line) void this.save(this.blocks);
    else {
      const [[a, b], [from, to]] = [this.cut.shown, line];
      void this.split(
        (centre) =>
          (to[a] - from[a]) * (centre[b] - from[b]) > (to[b] - from[b]) * (centre[a] - from[a]),
      );
    }
  }

  /** Taking hold of one of several selected regions keeps the others. */
  private pick(cell: number, isAdding: boolean): void {
    const region = this.blocks.cells[cell];
    const others = this.moving.filter((other) => other !== region);
    const isAmong = others.length < this.moving.length;
    if (isAdding && isAmong && others.length > 0 && this.tool === 'select') this.select(others[0]);
    else this.anchor = cell;
    this.accompany(isAdding || (isAmong && this.tool === 'shift') ? others : []);
  }

  private showShifted(before: BlockModel, regions: number[], steps: Triple): void {
    this.draft.preview(shifted(before, regions, steps));
    const now = regions.map((region) => this.blocks.regions.indexOf(before.regions[region]));
    this.select(now[0]);
    this.accompany(now.slice(1));
  }

  /** A quick hand skips cells between two events of the pointer, so the way between is walked. */
  private brush({ before, cells }: Stroke, pixel: Pixel, frame: CutFrame): void {
    const { cut, lastPixel: last } = this;
    const count = Math.ceil(Math.hypot(pixel.x - last.x, pixel.y - last.y) / BRUSH_STEP_PX) || 1;
    for (let step = 1; step <= count; step++) {
      const share = step / count;
      const cell = cut.cellAt(frame, {
        x: last.x + share * (pixel.x - last.x),
        y: last.y + share * (pixel.y - last.y),
      });
      if (cell !== null) this.cellsBehind(cell).forEach((each) => cells.add(each));
    }
    this.lastPixel = pixel;
    if (this.isPaintingAnew) [this.anchor] = cells;
    const region = before.cells[this.anchor] ?? before.cells[0];
    const anew = {
      ...before.regions[region],
      name: freeName(before, t(words.region)),
      fixed: false,
    };
    this.draft.preview(
      this.isPaintingAnew ? paintedAnew(before, cells, anew) : painted(before, cells, region),
    );
  }

  /** A section's paint may go through the model; a depth slice's stays at its depth. */
  private cellsBehind(cell: number): number[] {
    const { blocks, cut } = this;
    if (!this.isThroughout || cut.axis === 2) return [cell];
    const [i, j, k] = placeOf(blocks, cell);
    return Array.from({ length: countsOf(blocks)[cut.axis] }, (_, slab) =>
      cellOf(blocks, cut.axis === 0 ? [slab, j, k] : [i, slab, k]),
    );
  }
}
