import type { Context, JobControl } from '#campaign/command';
import { makeScenario } from '#campaign/demo/method/scenario';
import type { Session } from '#campaign/session';
import { text } from '#core/text';
import { programFile } from '#jobs/program-files';
import { isCampaignFolder } from '#store/format';
import { copyCampaign, generateCampaign } from './campaign/generate';
import { SCHEMA } from './schema';

const PARTS = SCHEMA.studies.flatMap(({ demo = [] }) => demo);
const LABEL = text('Making the demo', 'Creando la demostración');

async function fillDemo(context: Context): Promise<void> {
  const scenario = makeScenario();
  const quiet = { ...context, report: () => {} };
  for (const [index, load] of PARTS.entries()) {
    context.report({ fraction: index / PARTS.length, label: LABEL });
    const addPart = await load();
    await addPart(quiet, scenario);
  }
}

/** Makes the demo in a new folder and opens it. */
export function createDemo(folder: string, session: Session, control?: JobControl): Promise<void> {
  return generateCampaign(folder, fillDemo, session, control);
}

/** As `createDemo`, but at once if the build has left a demo beside the program. */
export function provideDemo(folder: string, session: Session, control: JobControl): Promise<void> {
  const built = programFile('demo');
  return isCampaignFolder(built)
    ? copyCampaign(built, folder, session)
    : createDemo(folder, session, control);
}
