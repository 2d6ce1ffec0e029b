import type { Epicentre } from '#core/geodesy';
import { clamp, roundTo } from '#core/statistics';
import type { MapFrame, Pixel, PointerTool } from '#page/plots/map/index';
import {
  MAX_SECTION_KM,
  placeInSwath,
  swathBetween,
  type Section,
} from '#studies/catalogue/method/section';
import type { CatalogueDesk } from '../desk.svelte';
import { grabbed, Grip, type Handle } from './handles';

const WIDTH_PER_LENGTH = 0.3;
const LEAST_KM = 0.01;

/** No finer than a metre, so that what is saved is what the fields show. */
function placeAt(pixel: Pixel, frame: MapFrame): Epicentre {
  const { latitude, longitude } = frame.placeOf(pixel);
  return { latitude: roundTo(latitude, 5), longitude: roundTo(longitude, 5) };
}

function stretched(section: Section, start: Epicentre, end: Epicentre): Section {
  const { azimuthDeg, lengthKm } = swathBetween(start, end, section.widthKm);
  return {
    ...section,
    start,
    azimuthDeg: roundTo(azimuthDeg, 1),
    lengthKm: clamp(Number(lengthKm.toPrecision(4)), LEAST_KM, MAX_SECTION_KM),
  };
}

/** Draws areas and sections on the map, and drags their corners and ends. */
export class MapTools implements PointerTool {
  /** Of the area that is being drawn. */
  corners = $state.raw<Epicentre[]>([]);
  pointer = $state.raw<Epicentre | null>(null);
  readonly #grip = new Grip<MapFrame>();

  constructor(private readonly desk: CatalogueDesk) {}

  get isPassive(): boolean {
    return this.desk.drawing !== 'area' && this.desk.drawing !== 'section';
  }

  handles(frame: MapFrame): Handle<MapFrame>[] {
    if (!this.isPassive) return [];
    const { choices, section } = this.desk;
    const corners = (choices.filter.polygon ?? []).map((corner, index, polygon) => ({
      pixel: frame.pixelOf(corner),
      drag: (pixel: Pixel, now: MapFrame) =>
        choices.limit(
          {
            polygon: polygon.map((one, at) => (at === index ? placeAt(pixel, now) : one)),
          },
          { isDragging: true },
        ),
    }));
    if (!section) return corners;
    const end = placeInSwath(section, section.lengthKm);
    return [
      ...corners,
      this.#sectionHandle(frame.pixelOf(section.start), (place) => stretched(section, place, end)),
      this.#sectionHandle(frame.pixelOf(end), (place) => stretched(section, section.start, place)),
    ];
  }

  down(pixel: Pixel, frame: MapFrame): boolean {
    if (this.desk.drawing === 'area') {
      this.#addCorner(pixel, frame);
      return true;
    }
    const handle =
      this.desk.drawing === 'section'
        ? this.#newSection(pixel, frame)
        : grabbed(this.handles(frame), pixel);
    return this.#grip.take(handle, pixel);
  }

  move(pixel: Pixel, frame: MapFrame): void {
    if (this.corners.length > 0) this.pointer = frame.placeOf(pixel);
    this.#grip.move(pixel, frame);
  }

  up(): void {
    this.#grip.release();
  }

  closeArea(): void {
    if (this.corners.length < 3) return;
    this.desk.choices.limit({ polygon: this.corners });
    this.stop();
  }

  stop(): void {
    [this.corners, this.pointer, this.desk.drawing] = [[], null, null];
  }

  /** A click on the first corner, or twice on the last, closes the area. */
  #addCorner(pixel: Pixel, frame: MapFrame): void {
    const ends = [this.corners[0], this.corners.at(-1)].flatMap((corner) =>
      corner ? { pixel: frame.pixelOf(corner) } : [],
    );
    if (grabbed(ends, pixel)) this.closeArea();
    else this.corners = [...this.corners, placeAt(pixel, frame)];
  }

  #newSection(pixel: Pixel, frame: MapFrame): Handle<MapFrame> {
    const start = placeAt(pixel, frame);
    const blank = {
      id: '',
      name: this.desk.freeSectionName(),
      start,
      azimuthDeg: 0,
      lengthKm: 1,
      widthKm: 1,
    };
    return this.#sectionHandle(pixel, (place) => {
      const section = stretched(blank, start, place);
      return { ...section, widthKm: Number((WIDTH_PER_LENGTH * section.lengthKm).toPrecision(2)) };
    });
  }

  #sectionHandle(at: Pixel, moved: (place: Epicentre) => Section): Handle<MapFrame> {
    const { desk } = this;
    return {
      pixel: at,
      drag: (pixel, frame) => desk.dragSection(moved(placeAt(pixel, frame))),
      drop: () => {
        this.stop();
        void desk.dropSection();
      },
    };
  }
}
