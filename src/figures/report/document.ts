import type { Axis } from '#core/block-cells';
import type { BlockModel } from '#core/block-model';
import type { Epicentre, Position } from '#core/geodesy';
import type { Layer } from '#core/layers';
import type { Station } from '#core/station';
import type { Text } from '#core/text';
import type { QuantityId } from '../blocks/quantities';
import { t } from '../look';
import type { Band } from '../map/band-layer';
import type { MapMechanism } from '../map/beach-ball';
import type { MapEvent } from '../map/event-layer';
import type { MapShape } from '../map/line-layers';
import type { SectionLine } from '../map/section-frame';
import type { PlotContent } from '../plot-content';

/** A plain string is a user's own words, or a figure, and reads the same in every language. */
export type Words = Text | string;

export function said(words: Words): string {
  return typeof words === 'string' ? words : t(words);
}

/** One slab of a block model, coloured by a value for each region; null is masked. */
export type CutPicture = Readonly<{
  kind: 'cut';
  model: BlockModel;
  axis: Axis;
  atKm: number;
  quantity: QuantityId;
  values: (number | null)[];
  events: Position[];
  stations: Station[];
}>;

export type Picture = Readonly<
  | {
      kind: 'map';
      events: MapEvent[];
      stations: Station[];
      shapes?: MapShape[];
      balls?: MapMechanism[];
      fitTo?: Epicentre[];
    }
  | {
      kind: 'section';
      events: MapEvent[];
      line: SectionLine;
      strata: readonly Layer[];
      bands?: Band[];
      balls?: MapMechanism[];
    }
  | CutPicture
  | ({ kind: 'plot' } & PlotContent)
>;

export type TableBlock = Readonly<{
  kind: 'table';
  /** With an empty one, a PDF does not number it. */
  caption: Words;
  columns: { label: Words; isFigure: boolean }[];
  rows: Words[][];
}>;

/** Its pictures stand side by side. */
export type FigureBlock = Readonly<{
  kind: 'figure';
  caption: Words;
  heightPx: number;
  pictures: Picture[];
}>;

export type Block =
  | TableBlock
  | FigureBlock
  | Readonly<
      | { kind: 'heading' | 'paragraph' | 'warning'; words: Words }
      | { kind: 'facts'; facts: [label: Words, value: Words][] }
    >;

export type Chapter = Readonly<{ title: Text; blocks: Block[] }>;

/** A report as plain data, which HTML and PDF then lay out each in its own way. */
export type ReportDocument = Readonly<{
  title: string;
  subtitle: Words;
  opening: Block[];
  chapters: Chapter[];
}>;
