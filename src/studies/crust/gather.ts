import { events, preferredOrigins, readings, stations } from '#campaign/collections';
import { bestPicks } from '#campaign/event-records/method/arrivals';
import { isSameOnset } from '#campaign/location/method/sifting';
import { originStaleness } from '#campaign/location/staleness';
import { isRejected } from '#campaign/status';
import { azimuthDeg, lengthKm, offsetBetween } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { foldCode, Network } from '#core/station';
import { secondsBetween } from '#core/time';
import type { Campaign } from '#store/campaign';
import { spPicksAt } from './choices';
import { pickId, spChoices, spReadings, type StoredSpReading } from './collections';
import { problems } from './messages';

export type CampaignReading = StoredSpReading & {
  isFromPicks: boolean;
  /** Its distance and depth are those of a stale origin. */
  isStale?: true;
};
/** An Sp pick of which no reading can be made. */
export type UnusablePick = Readonly<{ event: string; station: string; problem: Problem }>;

/** A table's event is the campaign's of that id only if their distances agree this well. */
const SAME_DISTANCE_KM = 10;

/** The campaign's Sp readings: those of its table, then those that its picks make. */
export function gatherReadings(campaign: Campaign): {
  readings: CampaignReading[];
  unusable: UnusablePick[];
} {
  const network = new Network(campaign.all(stations));
  const found = campaign.all(spReadings).map((one) => placed(campaign, network, one));
  const unusable: UnusablePick[] = [];
  for (const event of campaign.mentioning(readings, ['"phase":"Sp"'])) {
    if (isRejected(campaign, event)) continue;
    const picks = campaign.get(readings, event).readings;
    for (const pick of picks.filter(({ phase }) => phase === 'Sp')) {
      const made = fromPick(campaign, network, event, picks, pick);
      if ('code' in made) unusable.push({ event, station: pick.station, problem: made });
      else found.push(made);
    }
  }
  return { readings: found, unusable };
}

/** Adds what the campaign knows of the station and the event, where the table did not say. */
function placed(campaign: Campaign, network: Network, stored: StoredSpReading): CampaignReading {
  const origin = campaign.find(preferredOrigins, stored.event);
  const station =
    (origin && network.at(stored.station, origin.timeUs)) ?? network.epochs(stored.station).at(0);
  const offset = origin && station && offsetBetween(station, origin);
  const isSameEvent = offset && Math.abs(lengthKm(offset) - stored.distanceKm) < SAME_DISTANCE_KM;
  return {
    ...stored,
    station: station?.code ?? stored.station,
    elevationM: stored.elevationM ?? station?.elevationM ?? undefined,
    backAzimuthDeg: stored.backAzimuthDeg ?? (isSameEvent ? azimuthDeg(offset) : undefined),
    isFromPicks: false,
  };
}

/** Of two Sp picks at a station, the later is taken as the Conrad's. */
function fromPick(
  campaign: Campaign,
  network: Network,
  event: string,
  picks: readonly Reading[],
  sp: Reading,
): CampaignReading | Problem {
  const here = picks.filter(({ station }) => foldCode(station) === foldCode(sp.station));
  const { s, disputed } = bestPicks(here);
  const origin = campaign.find(preferredOrigins, event);
  const station = network.at(sp.station, sp.timeUs);
  if (!s) return problems.noS;
  if (disputed?.includes('S')) return problems.twoS;
  if (s.timeUs <= sp.timeUs) return problems.notBeforeS;
  if (!origin) return problems.unlocated;
  if (!station) return problems.unknownStation;
  const all = spPicksAt(here, sp.station);
  const rank = all.indexOf(sp);
  if (rank > 0 && isSameOnset(all[rank - 1], sp)) return problems.repeatedSp;
  const id = pickId(event, sp.station, rank);
  const offset = offsetBetween(station, origin);
  const isStale = campaign.derived(originStaleness)(origin, campaign.get(events, event)).length > 0;
  return {
    id,
    event,
    station: station.code,
    interface: rank === 0 ? 'moho' : 'conrad',
    distanceKm: lengthKm(offset),
    depthKm: origin.depthKm,
    sMinusSpS: secondsBetween(sp.timeUs, s.timeUs),
    amplitudeRatio: ratioOf(sp, s),
    elevationM: station.elevationM ?? undefined,
    backAzimuthDeg: azimuthDeg(offset),
    isExcluded: sp.isExcluded || sp.weightCode === UNUSED_WEIGHT_CODE,
    isFromPicks: true,
    isStale: isStale || undefined,
    ...campaign.find(spChoices, id),
  };
}

/** Amplitudes compare only in one unit and on one component. */
function ratioOf(sp: Reading, s: Reading): number | null {
  const isComparable = sp.amplitude?.unit === s.amplitude?.unit && sp.channel === s.channel;
  return sp.amplitude && s.amplitude && isComparable
    ? sp.amplitude.value / s.amplitude.value
    : null;
}
