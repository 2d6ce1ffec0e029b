/** One wave's speed against depth. `topsKm[0]` is −∞, and `topsKm` ends with +∞. */
export class Profile {
  readonly topsKm: StaticArray<f64>;
  readonly speedsKmS: StaticArray<f64>;

  constructor(readonly layerCount: i32) {
    this.topsKm = new StaticArray<f64>(layerCount + 1);
    this.speedsKmS = new StaticArray<f64>(layerCount);
  }

  /** A point on an interface belongs to the layer above, so it can still start a head wave there. */
  @inline layerAt(depthKm: f64): i32 {
    let layer = 0;
    while (this.topsKm[layer + 1] < depthKm) layer++;
    return layer;
  }

  @inline thicknessKm(layer: i32): f64 {
    return this.topsKm[layer + 1] - this.topsKm[layer];
  }

  /** How much of a layer lies between two depths. */
  @inline spanKm(layer: i32, oneKm: f64, otherKm: f64): f64 {
    const topKm = this.topsKm[layer];
    const bottomKm = this.topsKm[layer + 1];
    return abs(within(oneKm, topKm, bottomKm) - within(otherKm, topKm, bottomKm));
  }

  hasSlowLayer(): bool {
    for (let layer = 1; layer < this.layerCount; layer++)
      if (this.speedsKmS[layer] < this.speedsKmS[layer - 1]) return true;
    return false;
  }

  upsideDown(): Profile {
    const count = this.layerCount;
    const turned = new Profile(count);
    for (let top = 0; top <= count; top++) turned.topsKm[top] = -this.topsKm[count - top];
    for (let layer = 0; layer < count; layer++)
      turned.speedsKmS[layer] = this.speedsKmS[count - 1 - layer];
    return turned;
  }
}

/** Quicker than `min` and `max`, which must look for NaN. */
function within(value: f64, least: f64, most: f64): f64 {
  return value < least ? least : value > most ? most : value;
}
