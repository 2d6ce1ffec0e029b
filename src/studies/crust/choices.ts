import { readings } from '#campaign/collections';
import type { Reading } from '#core/reading';
import { foldCode } from '#core/station';
import type { Reaction } from '#store/campaign';
import { pickId, spChoices } from './collections';

/** The Sp picks at one station, the earliest first. */
export function spPicksAt(picks: readonly Reading[], code: string): Reading[] {
  return picks
    .filter(({ phase, station }) => phase === 'Sp' && foldCode(station) === foldCode(code))
    .sort((one, other) => one.timeUs - other.timeUs);
}

/** A choice is kept by its pick's rank, which changes when an earlier Sp comes or goes. */
export const spChoicesFollowPicks: Reaction = {
  of: [readings],
  follow(edit, changes) {
    const { campaign } = edit;
    // A merge or a rename brings its own choices.
    if (campaign.count(spChoices) === 0 || changes(spChoices).length > 0) return;
    for (const { id: event, before, after } of changes(readings)) {
      if (!before || !after) continue;
      const moves = before.readings.flatMap((pick) => {
        if (pick.phase !== 'Sp') return [];
        const [was, is] = [before, after].map((one) => spPicksAt(one.readings, pick.station));
        const choice = campaign.find(spChoices, pickId(event, pick.station, was.indexOf(pick)));
        const rank = is.findIndex(({ timeUs }) => timeUs === pick.timeUs);
        if (!choice || was.length === is.length) return [];
        // With a second pick, their order says which is which.
        const { interface: _, ...unnamed } = choice;
        const kept = is.length > was.length ? unnamed : choice;
        const moved = rank < 0 ? null : { ...kept, id: pickId(event, is[rank].station, rank) };
        return { id: choice.id, moved };
      });
      for (const { id } of moves) edit.remove(spChoices, id);
      for (const { moved } of moves) if (moved) edit.put(spChoices, moved);
    }
  },
};
