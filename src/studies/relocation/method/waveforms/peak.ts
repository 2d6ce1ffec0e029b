/** The samples of each channel, all of one length. */
export type Channels = readonly Float64Array[];

/** `at` is where the template begins in the longer signal, in samples and fractions of one. */
export type Peak = Readonly<{ at: number; coefficient: number; isClear: boolean }>;

/** A second peak of this share of the first may be the true one, a cycle away. */
const RIVAL_SHARE = 0.9;

/**
 * The peak of the normalised correlation of a template with a longer signal, over all channels at
 * once. A cosine through the three highest values places it (Céspedes and others 1995). It is not
 * clear if it is at the edge of the search, has a rival, or is outdone by the signal upside down.
 */
export function correlationPeak(template: Channels, signal: Channels): Peak {
  const { length } = template[0];
  const count = signal[0].length - length + 1;
  const [products, powers] = [new Float64Array(count), new Float64Array(count)];
  let ownPower = 0;
  template.forEach((short, channel) => {
    const long = signal[channel];
    let power = 0;
    for (let at = 0; at < length; at++) {
      ownPower += short[at] ** 2;
      power += long[at] ** 2;
    }
    for (let lag = 0; lag < count; lag++) {
      let product = 0;
      for (let at = 0; at < length; at++) product += short[at] * long[lag + at];
      products[lag] += product;
      powers[lag] += power;
      if (lag + 1 < count) power += long[lag + length] ** 2 - long[lag] ** 2;
    }
  });
  const values = products.map((product, lag) => product / Math.sqrt(ownPower * powers[lag]) || 0);
  const top = values.indexOf(Math.max(...values));
  const height = values[top];
  if (top === 0 || top === count - 1 || height <= 0)
    return { at: top, coefficient: height, isClear: false };

  const isRival = (value: number, lag: number): boolean =>
    value < -height ||
    (lag !== top &&
      value > RIVAL_SHARE * height &&
      !(value <= values[lag - 1]) &&
      !(value < values[lag + 1]));
  const [before, after] = [values[top - 1], values[top + 1]];
  const turnRad = Math.acos((before + after) / (2 * height));
  const phaseRad = Math.atan((after - before) / (2 * height * Math.sin(turnRad))) || 0;
  return {
    at: top + (phaseRad / turnRad || 0),
    coefficient: Math.min(1, height / Math.cos(phaseRad)),
    isClear: !values.some(isRival),
  };
}
