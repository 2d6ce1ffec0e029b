import { preferredOrigins, stations } from '#campaign/collections';
import type { Context } from '#campaign/command';
import { bestPicks } from '#campaign/event-records/method/arrivals';
import { readingsOf } from '#campaign/events';
import { distanceKm } from '#core/geodesy';
import { INTERFACES, type Interface } from '#core/sp-reading';
import { foldCode, Network } from '#core/station';
import { median } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import { crustLayers, type Depths } from './method/model';
import { sMinusSpS, traceRay } from './method/rays';
import type { ReviewedStation } from './method/review';
import { isSteep } from './method/station-crust';
import { crustResults, crustSettingsOf } from './results';

/** An average continent, to guide the first picks of a campaign. */
const FIRST_GUESS: Depths = { mohoKm: 35, conradKm: 18 };

export type SpPrediction = Readonly<{ station: string; interface: Interface; timeUs: TimeUs }>;

/**
 * Where to look for Sp on each record of an event: before the picked S, or else the computed one.
 * A station with no depths of its own takes the median of the others'.
 */
export async function predictSp(context: Context, eventId: string): Promise<SpPrediction[]> {
  const { campaign } = context;
  const origin = campaign.find(preferredOrigins, eventId);
  if (!origin) return [];
  const network = new Network(campaign.all(stations));
  const near = [...new Set(network.stations.map(({ code }) => code))].flatMap((code) => {
    const site = network.at(code, origin.timeUs);
    if (!site) return [];
    const elevationM = site.elevationM ?? undefined;
    const geometry = { distanceKm: distanceKm(site, origin), depthKm: origin.depthKm, elevationM };
    return isSteep(geometry) ? { code, geometry } : [];
  });
  if (near.length === 0) return [];
  const picks = readingsOf(campaign, eventId);
  const settings = crustSettingsOf(campaign);
  const known = (await crustResults(context)).stations;
  return near.flatMap(({ code, geometry }) => {
    const depths = depthsUnder(code, known);
    const layers = crustLayers(settings, depths);
    const sUs =
      bestPicks(picks.filter(({ station }) => foldCode(station) === foldCode(code))).s?.timeUs ??
      addSeconds(origin.timeUs, traceRay(layers, geometry).timeS);
    return INTERFACES.filter((kind) => origin.depthKm > (depths[`${kind}Km`] ?? Infinity)).map(
      (kind) => ({
        station: code,
        interface: kind,
        timeUs: addSeconds(sUs, -sMinusSpS(layers, geometry, kind)),
      }),
    );
  });
}

function depthsUnder(code: string, known: readonly ReviewedStation[]): Depths {
  const depthKm = (kind: Interface): number | undefined => {
    const found = known.filter((one) => one[kind]?.estimate.value);
    const own = found.filter(({ station }) => station === code);
    const depthsKm = (own.length > 0 ? own : found).map(
      (one) => one[kind]!.estimate.value!.depthKm,
    );
    return depthsKm.length > 0 ? median(depthsKm) : undefined;
  };
  const mohoKm = depthKm('moho') ?? FIRST_GUESS.mohoKm;
  const conradKm = depthKm('conrad') ?? (mohoKm * FIRST_GUESS.conradKm!) / FIRST_GUESS.mohoKm;
  return { mohoKm, conradKm: conradKm < mohoKm ? conradKm : null };
}
