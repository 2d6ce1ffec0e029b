export const ROWS_AT_ONCE = 4;

export function roundedUp(rows: i32): i32 {
  return (rows + ROWS_AT_ONCE - 1) & -ROWS_AT_ONCE;
}

/** Lanes of whole numbers, one a row, between margins into which a row may overshoot. Both are sized by `roundedUp`. */
export class Lanes {
  private readonly values: StaticArray<i32>;
  private readonly stride: i32;

  constructor(
    count: i32,
    rows: i32,
    private readonly marginRows: i32,
  ) {
    this.values = new StaticArray<i32>(count * (rows + marginRows) + marginRows);
    this.stride = rows + marginRows;
  }

  @inline get(lane: i32, row: i32): i32 {
    return load<i32>(this.addressOf(lane, row));
  }

  @inline set(lane: i32, row: i32, value: i32): void {
    store<i32>(this.addressOf(lane, row), value);
  }

  /** This row and the next three. */
  @inline load(lane: i32, row: i32): v128 {
    return v128.load(this.addressOf(lane, row));
  }

  @inline store(lane: i32, row: i32, values: v128): void {
    v128.store(this.addressOf(lane, row), values);
  }

  fill(value: i32): void {
    const start = changetype<usize>(this.values);
    const end = start + this.values.length * sizeof<i32>();
    for (let at = start; at < end; at += sizeof<v128>()) v128.store(at, i32x4.splat(value));
  }

  @inline private addressOf(lane: i32, row: i32): usize {
    return (
      changetype<usize>(this.values) + (lane * this.stride + this.marginRows + row) * sizeof<i32>()
    );
  }
}
