import { MAX_CELLS, MAX_CELLS_ALONG_AXIS, type BlockModel } from '#core/block-model';
import { EARTH_RADIUS_KM, type Position } from '#core/geodesy';
import { MAX_LAYERS, type Layer } from '#core/layers';
import { checkModel, regionsOf, type Speeds, type VelocityModel } from '#core/velocity-model';
import type { Leg, Medium, RayFan, TimeGrid } from './medium';

/** Flattening gives a uniform layer a gradient, which is cut into steps about this thick. */
const STEP_KM = 5;
const STEP_GROWTH = 0.1;
/** Rays of regional distances dive no farther than this below the last interface. */
const DIVE_KM = 80;

/** A piece of one of the round model's regions, and what its velocities are multiplied by. */
type Piece = Readonly<{ region: number; gain: number }>;

const flatKm = (depthKm: number): number =>
  -EARTH_RADIUS_KM * Math.log1p(-depthKm / EARTH_RADIUS_KM);
const roundKm = (depthKm: number): number =>
  -EARTH_RADIUS_KM * Math.expm1(-depthKm / EARTH_RADIUS_KM);
const gainAt = (depthKm: number): number => EARTH_RADIUS_KM / (EARTH_RADIUS_KM - depthKm);
const flattened = (at: Position): Position => ({ ...at, depthKm: flatKm(at.depthKm) });

/**
 * The earth-flattening transformation: a flat model with z′ = R ln(R / (R − z)) and
 * v′ = v R / (R − z) has the travel times of the round one.
 */
export class FlattenedMedium implements Medium {
  readonly regionCount: number;
  readonly interfacesKm: readonly number[];
  readonly surfaceVpVs: number;
  private readonly flat: Medium;
  private readonly pieces: readonly Piece[];

  constructor(model: VelocityModel, flatMediumOf: (flat: VelocityModel) => Medium) {
    checkModel(model);
    const { pieces, ...flat } = model.blocks ? flatBlocks(model.blocks) : flatLayers(model.layers);
    this.flat = flatMediumOf(flat);
    this.pieces = pieces;
    this.regionCount = regionsOf(model).length;
    this.interfacesKm = model.layers.slice(1).map(({ topKm }) => topKm);
    this.surfaceVpVs = this.flat.surfaceVpVs;
  }

  solveGrid(leg: Leg, recycled?: TimeGrid): TimeGrid | undefined {
    return this.flat.solveGrid?.(flatLeg(leg), recycled);
  }

  fan(legs: readonly Leg[]): RayFan {
    const { pieces, regionCount } = this;
    const fan = this.flat.fan(legs.map(flatLeg));
    const downSPerKm = new Float64Array(legs.length);
    return {
      timeS: fan.timeS,
      eastSPerKm: fan.eastSPerKm,
      northSPerKm: fan.northSPerKm,
      downSPerKm,
      trace(source) {
        fan.trace(flattened(source));
        fan.downSPerKm.forEach((flat, leg) => (downSPerKm[leg] = flat * gainAt(source.depthKm)));
      },
      sharpen: fan.sharpen && ((source) => fan.sharpen!(flattened(source))),
      cornersKm:
        fan.cornersKm &&
        ((leg) => fan.cornersKm!(leg).map((km, at) => (at % 3 === 2 ? roundKm(km) : km))),
      pathLengths(lengthsKm) {
        const piecesKm = new Float64Array(legs.length * pieces.length);
        fan.pathLengths(piecesKm);
        lengthsKm.fill(0);
        for (let leg = 0, at = 0; leg < legs.length; leg++)
          for (const { region, gain } of pieces)
            lengthsKm[leg * regionCount + region] += piecesKm[at++] / gain;
      },
    };
  }
}

/** Grids stay known by the place of the sensor in the round Earth. */
function flatLeg(leg: Leg): Leg {
  return { wave: leg.wave, receiver: flattened(leg.receiver), site: leg.receiver };
}

function faster<Part extends Speeds>(part: Part, gain: number): Part {
  return { ...part, vpKmS: part.vpKmS * gain, vsKmS: part.vsKmS * gain };
}

type Step = Readonly<{ level: number; topKm: number; gain: number }>;

/** Cuts levels with these tops into no more than `limit` steps. */
function stepsOf(topsKm: readonly number[], limit: number, coarseness = 1): Step[] {
  const steps = topsKm.flatMap((topKm, level) => {
    const thicknessKm = (topsKm[level + 1] ?? topKm + DIVE_KM) - topKm;
    const stepKm = coarseness * (STEP_KM + STEP_GROWTH * Math.max(0, topKm));
    const count = Math.max(1, Math.round(thicknessKm / stepKm));
    return Array.from({ length: count }, (_, step) => ({
      level,
      topKm: flatKm(topKm + (step * thicknessKm) / count),
      gain: gainAt(topKm + ((step + 0.5) * thicknessKm) / count),
    }));
  });
  return steps.length <= Math.max(limit, topsKm.length)
    ? steps
    : stepsOf(topsKm, limit, 2 * coarseness);
}

function flatLayers(layers: readonly Layer[]): VelocityModel & { pieces: Piece[] } {
  const steps = stepsOf(
    layers.map(({ topKm }) => topKm),
    MAX_LAYERS,
  );
  return {
    layers: steps.map(({ level, topKm, gain }) => ({ ...faster(layers[level], gain), topKm })),
    pieces: steps.map(({ level, gain }) => ({ region: level, gain })),
  };
}

function flatBlocks(blocks: BlockModel): VelocityModel & { pieces: Piece[] } {
  const { xKm, yKm, zKm } = blocks;
  const levelSize = (xKm.length - 1) * (yKm.length - 1);
  const steps = stepsOf(zKm.slice(0, -1), Math.min(MAX_CELLS_ALONG_AXIS, MAX_CELLS / levelSize));
  const pieces: Piece[] = [];
  const cells = steps.flatMap(({ level, gain }) => {
    const pieceOf = new Map<number, number>();
    return blocks.cells.slice(level * levelSize, (level + 1) * levelSize).map((region) => {
      if (!pieceOf.has(region)) pieceOf.set(region, pieces.push({ region, gain }) - 1);
      return pieceOf.get(region)!;
    });
  });
  const topsKm = steps.map(({ topKm }) => topKm);
  const bottomKm = Math.max(flatKm(zKm[zKm.length - 1]), topsKm[topsKm.length - 1] + STEP_KM);
  const regions = pieces.map(({ region, gain }) => faster(blocks.regions[region], gain));
  return { layers: [], blocks: { ...blocks, zKm: [...topsKm, bottomKm], regions, cells }, pieces };
}
