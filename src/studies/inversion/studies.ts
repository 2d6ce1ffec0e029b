import { z } from 'zod';
import { events, models, stations } from '#campaign/collections';
import { defineCommand, type Context } from '#campaign/command';
import { correctedReadingsOf } from '#campaign/events';
import { freeModelName } from '#campaign/location/models';
import { guardInputs, isStale } from '#campaign/result-kind';
import {
  inversionSettingsSchema,
  studySettingsSchema,
  type StudySettings,
} from '#core/inversion-settings';
import { InputError } from '#core/problem';
import { PROGRAM_VERSION } from '#core/version';
import type { Campaign } from '#store/campaign';
import {
  inversionResults,
  inversionRuns,
  inversionStudies,
  type InversionStudy,
} from './collections';
import { recover, sweepDamping, tryStarts, type Finished } from './engine/studies';
import { actions, problems, studyNames } from './messages';
import { modelOfResult } from './method/result';
import type { StudyFindings, StudyKind } from './method/studies';
import { checkerboard } from './method/trial-models';
import { inTurn } from './queue';
import { stampedRuns } from './run-inputs';

function finishedRun(campaign: Campaign, id: string): Finished {
  const run = campaign.get(inversionRuns, id);
  const { startModel, settings } = run;
  if (isStale(campaign, stampedRuns, run)) throw new InputError(problems.staleRun);
  const result = campaign.get(inversionResults, id);
  return {
    stations: campaign.all(stations),
    model: startModel,
    settings: inversionSettingsSchema.parse(settings),
    result,
    events: result.events.map(({ eventId, origin }) => ({
      id: eventId,
      origin,
      holds: campaign.get(events, eventId).holds,
      readings: correctedReadingsOf(campaign, eventId),
    })),
  };
}

async function study(
  { pool, signal, report }: Context,
  run: Finished,
  kind: StudyKind,
  { noiseS, seed, contrastPercent, squareCells, startCount, spreadPercent }: StudySettings,
): Promise<StudyFindings> {
  const onProgress = (fraction: number): void => report({ fraction, label: studyNames[kind] });
  const control = { signal, onProgress };
  onProgress(0);
  if (kind === 'sweep') return { kind, ...(await sweepDamping(pool, run, control)) };
  if (kind === 'starts') {
    if (run.model.blocks) throw new InputError(problems.startsNeedLayers);
    const starts = { count: startCount, share: spreadPercent / 100, seed };
    return { kind, ...(await tryStarts(pool, run, starts, control)) };
  }
  const truth =
    kind === 'recovery'
      ? modelOfResult(run.result)
      : checkerboard(run.model, run.settings, contrastPercent / 100, squareCells);
  return { kind, ...(await recover(pool, run, { truth, noiseS, seed }, control)) };
}

export async function testRun(
  context: Context,
  id: string,
  kind: StudyKind,
  settings: StudySettings,
): Promise<InversionStudy> {
  const { campaign } = context;
  const requireSameRun = guardInputs(
    () => campaign.find(inversionRuns, id)?.createdUs,
    problems.runGone,
  );
  const findings = await inTurn(context, () =>
    study(context, finishedRun(campaign, id), kind, settings),
  );
  requireSameRun();
  const stored = {
    ...findings,
    id: `${id}/${kind}`,
    runId: id,
    settings,
    programVersion: PROGRAM_VERSION,
  };
  campaign.change(studyNames[kind], (edit) => edit.put(inversionStudies, stored));
  return stored;
}

export const studyCommands = {
  /** The last test of each kind that was made of a run. */
  'inversions.studies': defineCommand({
    summary: 'Give the last test of each kind that was made of a run',
    input: z.object({ id: z.string() }),
    run: ({ id }, { campaign }) => campaign.all(inversionStudies, `${id}/`),
  }),

  /** Adds the layers that fitted best among many starts to the models, to start a run from. */
  'inversions.keepBestStart': defineCommand({
    summary: "Add the layers that fitted best among a run's many starts to the models",
    input: z.object({ id: z.string(), name: z.string().trim().min(1) }),
    run({ id, name }, { campaign }) {
      const study = campaign.get(inversionStudies, `${id}/starts`);
      if (study.kind !== 'starts') throw new InputError(problems.runGone);
      const { layers } = modelOfResult({ model: study.trials[0], corrections: [] });
      const model = { layers, id: campaign.nextId(models), name: freeModelName(campaign, name) };
      campaign.change(actions.editModel(model.name), (edit) => edit.put(models, model));
      return model;
    },
  }),

  'inversions.study': defineCommand({
    summary: 'Test a run: a sweep of damping, many starts, recovery or a checkerboard',
    input: z.object({
      id: z.string(),
      kind: z.enum(['sweep', 'starts', 'recovery', 'checkerboard']),
      settings: studySettingsSchema.prefault({}),
    }),
    run: ({ id, kind, settings }, context) => testRun(context, id, kind, settings),
  }),
};
