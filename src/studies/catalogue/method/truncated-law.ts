/** Of the bin number, where bin k of `size` bins holds events in proportion to `ratio ** k`. */
export function geometricMoments(
  ratio: number,
  size = Infinity,
): { mean: number; variance: number } {
  const [mean, variance] = [ratio / (1 - ratio), ratio / (1 - ratio) ** 2];
  const beyond = ratio ** size;
  if (beyond === 0) return { mean, variance };
  return {
    mean: mean - (size * beyond) / (1 - beyond),
    variance: variance - (size ** 2 * beyond) / (1 - beyond) ** 2,
  };
}

/** Above this the counts are level, and the moments lose their digits. */
export const MOST_RATIO = 0.999;

/** The likeliest ratio, which gives the bins their mean. Null if the counts do not fall. */
export function likeliestRatio(meanBin: number, size = Infinity): number | null {
  let [low, high] = [meanBin / (1 + meanBin), MOST_RATIO];
  if (size === Infinity) return low;
  if (geometricMoments(high, size).mean <= meanBin) return null;
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (geometricMoments(middle, size).mean < meanBin) low = middle;
    else high = middle;
  }
  return low;
}
