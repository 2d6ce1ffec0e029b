import {
  events,
  origins,
  originSets,
  preferredOrigins,
  type OriginRecord,
} from '#campaign/collections';
import type { Context } from '#campaign/command';
import { magnitudeUpdater } from '#campaign/location/magnitudes';
import { networkStamp, originStamp } from '#campaign/location/staleness';
import { guardInputs, staleIdsOf, type ResultKind } from '#campaign/result-kind';
import { roundTo } from '#core/statistics';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign, Edit } from '#store/campaign';
import { RELOCATION, relocations, type Member, type StoredRelocation } from './collections';
import { givenBy, inputsOf, stampedRelocations, startsOf } from './inputs';
import { actions, METHOD, problems, TITLE } from './messages';
import { prepare, solve } from './running';

const SET_NAME = 'Double difference';

export function originsOf(campaign: Campaign, last?: StoredRelocation): OriginRecord[] {
  return last?.setId ? campaign.all(origins, `${last.setId}/`) : [];
}

/** How many events prefer the relocation's origin. */
export function adoptedCount(campaign: Campaign, last?: StoredRelocation): number {
  return campaign.all(preferredOrigins).filter(({ setId }) => setId === last?.setId).length;
}

export function prefer(edit: Edit, chosen: readonly OriginRecord[]): void {
  const updateMagnitude = magnitudeUpdater(edit);
  for (const origin of chosen) {
    edit.put(preferredOrigins, origin);
    updateMagnitude(origin.eventId);
  }
}

/** Relocates the campaign, in place of the last relocation. If that was adopted, so is this. */
export async function relocateCampaign(
  context: Context,
  name?: string,
): Promise<{ setId: string | null; relocated: number; failed: number }> {
  const { campaign } = context;
  const starts = startsOf(campaign);
  const given = givenBy(campaign, starts);
  const check = guardInputs(() => [
    inputsOf(campaign),
    startsOf(campaign).map(({ origin }) => [origin.eventId, origin.setId]),
  ]);
  const prepared = await prepare(context, given);
  const { outcomes, links, iterations, warnings } = await solve(context, prepared);

  return campaign.change(actions.relocate, (edit) => {
    check();
    const inputs = inputsOf(campaign);
    const last = campaign.find(relocations, RELOCATION);
    const wasAdopted = 2 * adoptedCount(campaign, last) > originsOf(campaign, last).length;
    const setName = name ?? last?.setName ?? SET_NAME;
    const network = networkStamp(campaign);
    const setId = outcomes.some(({ value }) => value) ? campaign.nextId(originSets) : null;
    const placed = outcomes.flatMap(({ value }, at): OriginRecord | [] => {
      if (!value) return [];
      const { event } = starts[at];
      const own = originStamp(event, network);
      return { ...value.origin, setId: setId!, eventId: event.id, inputs: own };
    });
    if (last?.setId) revert(edit, last);
    if (setId) {
      const { model, settings } = given.setup;
      edit.put(originSets, {
        id: setId,
        name: setName,
        createdUs: Date.now() * 1000,
        method: { model, settings, programVersion: PROGRAM_VERSION },
        description: METHOD,
        inputs: { stations: network },
      });
      for (const origin of placed) edit.put(origins, origin);
    }
    if (wasAdopted) prefer(edit, placed);

    const started = new Set(starts.map(({ event }) => event.id));
    const members: Member[] = [
      ...outcomes.map(({ value, problem }, at) => {
        const { eventId, setId: startSetId, latitude, longitude, depthKm } = starts[at].origin;
        const found = value && {
          cluster: value.cluster,
          rmsS: roundTo(value.rmsS, 5),
          times: value.times,
        };
        return { eventId, startSetId, start: { latitude, longitude, depthKm }, ...found, problem };
      }),
      ...campaign
        .ids(events)
        .flatMap((eventId) =>
          started.has(eventId) ? [] : { eventId, problem: problems.notLocated },
        ),
    ];
    const stored: StoredRelocation = {
      ...{ id: RELOCATION, setId, setName, members, links, iterations, warnings },
      settings: given.settings,
      programVersion: PROGRAM_VERSION,
      families: prepared.families,
      inputs,
    };
    edit.put(relocations, stored);
    const isStartedFrom = starts.some(({ origin }) => origin.setId === last?.setId);
    if (last?.setId && !isStartedFrom && campaign.get(originSets, last.setId).name === last.setName)
      edit.remove(originSets, last.setId);
    return { setId, relocated: placed.length, failed: members.length - placed.length };
  });
}

/** Each event that prefers the relocation's origin goes back to the one that it started from. */
export function revert(edit: Edit, { setId }: StoredRelocation): void {
  const { campaign } = edit;
  const adopted = startsOf(campaign)
    .map(({ origin }) => origin)
    .filter(({ eventId }) => campaign.get(preferredOrigins, eventId).setId === setId);
  prefer(edit, adopted);
}

export const relocationResults: ResultKind = {
  id: 'relocation',
  title: TITLE,
  staleIds: (campaign) => staleIdsOf(campaign, stampedRelocations),
  async refresh(context) {
    await relocateCampaign(context);
    return [];
  },
};
