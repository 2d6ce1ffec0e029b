/** The made-up hill of test/data/dem, at so many degrees east and north of a file's middle. */
export function hillM(eastDeg: number, northDeg: number) {
  const [x, y] = [eastDeg / 0.02, northDeg / 0.02];
  return 600 + 150 * x - 80 * y + 500 * Math.exp(-((x - 0.3) ** 2) - (y + 0.2) ** 2);
}

/** The bytes of an SRTM tile whose heights are given by shares of it, east and north of its corner. */
export function madeUpHgt(heightM: (east: number, north: number) => number, nodes = 1201) {
  const view = new DataView(new ArrayBuffer(2 * nodes * nodes));
  for (let row = 0; row < nodes; row++) {
    for (let column = 0; column < nodes; column++) {
      const height = heightM(column / (nodes - 1), 1 - row / (nodes - 1));
      view.setInt16(2 * (row * nodes + column), Math.round(height));
    }
  }
  return new Uint8Array(view.buffer);
}

export function ridgesM(east: number, north: number) {
  const across = 70 * east + 4 * Math.sin(31 * north);
  return (
    900 + 500 * Math.sin(across) * Math.cos(47 * north) + 60 * Math.sin(400 * east + 310 * north)
  );
}
