/** The analyst's word on each spectrum, by the id of its channel or, for a combined one, its sensor. */
type Review = Readonly<Record<string, { isExcluded?: boolean }>>;

/** A sensor that is left out takes its channels along, but for one that has a word of its own. */
export function isLeftOut(review: Review, spectrumId: string, sensor: string): boolean {
  return review[spectrumId]?.isExcluded ?? review[sensor]?.isExcluded ?? false;
}

/** Those left out when each was fitted alone, which stay out of a combined spectrum. */
export function leftOutChannels(review: Review, channelIds: readonly string[]): string[] {
  return channelIds.filter((id) => review[id]?.isExcluded);
}
