// Lightness runs one way along each ramp, so order survives colour blindness and grey print.
const SEQUENTIAL = [0xf6cf57, 0xf0923b, 0xdc5f55, 0xae4a86, 0x6c4cb0];
const DIVERGING = [0x1f5a9e, 0x6ba6d0, 0xece8e1, 0xe8916a, 0xad2a24];

/** Gold at 0 to violet at 1. Both ends stand out in either theme. */
export function sequential(fraction: number): string {
  return along(SEQUENTIAL, fraction);
}

/** Blue at -1, neutral at 0, red at 1. */
export function diverging(signed: number): string {
  return along(DIVERGING, (signed + 1) / 2);
}

function along(stops: number[], fraction: number): string {
  const position = Math.min(1, Math.max(0, fraction || 0)) * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  const channels = [16, 8, 0].map((shift) => {
    const from = (stops[index] >> shift) & 255;
    const to = (stops[index + 1] >> shift) & 255;
    return Math.round(from + (to - from) * (position - index));
  });
  return `rgb(${channels.join(', ')})`;
}
