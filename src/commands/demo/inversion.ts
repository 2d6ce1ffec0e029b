import { settingsLike } from '#core/inversion-settings';
import type { Context } from '../command';
import { startRun } from '../inversion/running';
import { setupOf } from '../location/setup';

/** A finished run that is not yet adopted, so that the user can see what adopting it does. */
export async function addDemoInversion(context: Context): Promise<void> {
  const { model, settings } = setupOf(context.campaign);
  await startRun(context, { startModel: model, settings: settingsLike(settings) });
}
