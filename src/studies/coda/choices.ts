import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { InputError } from '#core/problem';
import { foldCode } from '#core/station';
import type { Campaign, Edit } from '#store/campaign';
import {
  addressKey,
  codaSetup,
  excludedStations,
  pathChoices,
  tablePaths,
  type PathAddress,
  type PathChoice,
} from './collections';
import { actions, problems } from './messages';
import { AVERAGINGS } from './method/settings';
import type { StudyPath } from './method/study';
import { addressOf } from './paths';
import { codaSettings, studyPaths } from './results';

type Change = Pick<PathChoice, 'isExcluded' | 'group'>;

/** As `coda.study` gives them. */
const keys = z.array(z.string()).min(1);

export function changePaths(
  edit: Edit,
  changes: readonly (readonly [PathAddress, Change])[],
): void {
  const stored = new Map(edit.campaign.all(pathChoices).map((one) => [addressKey(one), one]));
  for (const [address, change] of changes) {
    const before = stored.get(addressKey(address));
    const { isExcluded = before?.isExcluded, group = before?.group } = change;
    if (isExcluded || group) {
      const id = before?.id ?? edit.campaign.nextId(pathChoices);
      edit.put(pathChoices, {
        id,
        ...address,
        ...(isExcluded && { isExcluded }),
        ...(group && { group }),
      });
    } else if (before) edit.remove(pathChoices, before.id);
  }
}

function pathsWith(campaign: Campaign, wanted: readonly string[]): StudyPath[] {
  const byKey = new Map(studyPaths(campaign).map((path) => [path.key, path]));
  return [...new Set(wanted)].map((key) => {
    const path = byKey.get(key);
    if (!path) throw new InputError(problems.noPath(key));
    return path;
  });
}

export const choiceCommands = {
  'coda.setAveraging': defineCommand({
    summary: 'Take means of coda Q over all sound fits, or over those of quality A and B',
    input: z.object({ averaging: z.enum(AVERAGINGS) }),
    run: ({ averaging }, { campaign }) =>
      campaign.change(actions.averaging, (edit) =>
        edit.put(codaSetup, { id: 'coda', settings: codaSettings(campaign), averaging }),
      ),
  }),

  'coda.changePaths': defineCommand({
    summary: 'Leave paths out of the means of coda Q, take them back, or name their group',
    input: z.object({
      keys,
      isExcluded: z.boolean().optional(),
      group: z.string().trim().max(80).optional(),
    }),
    run({ keys: wanted, ...change }, { campaign }) {
      const changes = pathsWith(campaign, wanted).map((path) => [addressOf(path), change] as const);
      campaign.change(actions.changePaths, (edit) => changePaths(edit, changes));
    },
  }),

  'coda.excludeStation': defineCommand({
    summary: 'Leave a station out of the means of coda Q, or take it back',
    input: z.object({ station: z.string().min(1), isExcluded: z.boolean().default(true) }),
    run: ({ station, isExcluded }, { campaign }) =>
      campaign.change(actions.excludeStation, (edit) => {
        const id = foldCode(station);
        if (isExcluded) edit.put(excludedStations, { id });
        else edit.remove(excludedStations, id);
      }),
  }),

  'coda.removeImported': defineCommand({
    summary: 'Remove those of the paths that came from a table of Q/f',
    input: z.object({ keys }),
    run({ keys: wanted }, { campaign }) {
      const ids = pathsWith(campaign, wanted).flatMap((path) => addressOf(path).tablePathId ?? []);
      campaign.change(actions.removeImported, (edit) => {
        for (const id of ids) edit.remove(tablePaths, id);
      });
      return { count: ids.length };
    },
  }),
};
