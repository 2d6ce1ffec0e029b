import { randomUUID } from 'node:crypto';
import { INTERRUPTED, type Context } from '#campaign/command';
import { setupOf } from '#campaign/location/setup';
import { InputError } from '#core/problem';
import { PROGRAM_VERSION } from '#core/version';
import { isOutdated } from '#store/stamps';
import {
  inversionResults,
  inversionRuns,
  inversionStudies,
  type InversionRun,
} from './collections';
import { actions } from './messages';
import { runScore } from './method/run-score';
import { inTurn } from './queue';
import { eventsToInvert, runStamp } from './run-inputs';
import { removeUnfinished, saveUnfinished, type UnfinishedRun } from './unfinished-runs';
import { invertWatched } from './watched';

export type RunRequest = Pick<InversionRun, 'settings' | 'startModel' | 'parentId'> &
  Pick<UnfinishedRun, 'replacesId'>;

/** The unfinished runs that this process is working on, or has in its queue. */
export const activeIds = new Set<string>();

export function startRun(context: Context, request: RunRequest): Promise<InversionRun> {
  const about = { id: randomUUID(), createdUs: Date.now() * 1000, programVersion: PROGRAM_VERSION };
  return carryOn(context, { ...request, ...about, inputs: {} });
}

/** Queues a run and takes it to its end. If the app closes first, its last iteration stays on disk. */
export async function carryOn(context: Context, run: UnfinishedRun): Promise<InversionRun> {
  const { campaign, signal } = context;
  saveUnfinished(campaign, run);
  activeIds.add(run.id);
  try {
    const stored = await inTurn(context, () => invertAndStore(context, run));
    removeUnfinished(campaign, run.id);
    return stored;
  } catch (error) {
    const isInterrupted = signal.reason === INTERRUPTED || !campaign.isOpen;
    if (!isInterrupted && (signal.aborted || error instanceof InputError))
      removeUnfinished(campaign, run.id);
    throw error;
  } finally {
    activeIds.delete(run.id);
  }
}

/** Inverts every event that has readings. No origin or model is touched. */
async function invertAndStore(context: Context, run: UnfinishedRun): Promise<InversionRun> {
  const { campaign } = context;
  const { settings, startModel, parentId } = run;
  const inputs = runStamp(campaign);
  const canResume = run.programVersion === PROGRAM_VERSION && !isOutdated(run.inputs, inputs);
  const input = {
    ...setupOf(campaign, startModel),
    settings,
    events: eventsToInvert(campaign),
  };
  const result = await invertWatched(context, input, {
    resumed: canResume ? run.state : undefined,
    onState: (state) =>
      saveUnfinished(campaign, { ...run, programVersion: PROGRAM_VERSION, inputs, state }),
  });
  return campaign.change(actions.invert, (edit) => {
    const replaced =
      run.replacesId === undefined ? undefined : campaign.find(inversionRuns, run.replacesId);
    if (replaced)
      for (const { id } of campaign.all(inversionStudies, `${replaced.id}/`))
        edit.remove(inversionStudies, id);
    const stored = {
      id: replaced?.id ?? campaign.nextId(inversionRuns),
      name: replaced?.name ?? '',
      createdUs: Date.now() * 1000,
      programVersion: PROGRAM_VERSION,
      settings,
      startModel,
      parentId,
      inputs,
      ending: result.ending,
      rmsS: result.rmsSByIteration[result.rmsSByIteration.length - 1],
      eventCount: result.events.length,
      score: runScore(result.model),
    };
    edit.put(inversionRuns, stored);
    edit.put(inversionResults, { ...result, id: stored.id });
    return stored;
  });
}
