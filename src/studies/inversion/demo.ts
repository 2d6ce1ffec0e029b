import type { Context } from '#campaign/command';
import { setupOf } from '#campaign/location/setup';
import { settingsLike } from '#core/inversion-settings';
import { startRun } from './running';

/** A finished run that is not yet adopted, so that the user can see what adopting it does. */
export async function addDemoInversion(context: Context): Promise<void> {
  const { model, settings } = setupOf(context.campaign);
  await startRun(context, { startModel: model, settings: settingsLike(settings) });
}
