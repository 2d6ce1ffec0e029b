import { settingsLike } from '#methods/inversion/settings';
import { startRun } from '../inversion/running';
import { setupOf } from '../location/setup';
import type { DemoPart } from './part';

/** A finished run that is not yet adopted, so that the user can see what adopting it does. */
export const addDemoInversion: DemoPart = async (context) => {
  const { model, settings } = setupOf(context.campaign);
  await startRun(context, { startModel: model, settings: settingsLike(settings) });
};
