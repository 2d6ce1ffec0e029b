import { currentSetup } from '#campaign/catalogue';
import { settingsLike } from '#methods/inversion/settings';
import { runInversion } from '../inversion/runs';
import type { DemoPart } from './part';

/** A finished run that is not yet adopted, so that the user can see what adopting it does. */
export const addDemoInversion: DemoPart = async (context) => {
  await runInversion(context, settingsLike(currentSetup(context.campaign).settings));
};
