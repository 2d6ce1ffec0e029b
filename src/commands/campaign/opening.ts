import { join } from 'node:path';
import type { JobControl } from '#campaign/command';
import type { Session } from '#campaign/session';
import { aboutOf } from '#campaign/summary';
import { attempt } from '#core/problem';
import type { Campaign } from '#store/campaign';
import { isCampaignFolder } from '#store/format';
import { isSamePath } from '#store/same-path';
import { provideDemo } from '../demo';
import { openFolder } from '../schema';
import { homeFolder } from './home';
import { readPreferences, updatePreferences } from './preferences';

const RECENT_LENGTH = 10;

/** Heads the recent list with a campaign, and has the next launch open it. */
export function remember(campaign: Campaign | null): void {
  // A home folder that cannot be written must not keep anyone from their campaign.
  attempt(() =>
    updatePreferences(({ recent }) => {
      if (!campaign) return { lastFolder: null };
      const { folder } = campaign;
      const others = recent.filter((other) => !isSamePath(other.folder, folder));
      const newest = { name: aboutOf(campaign).name, folder };
      return { lastFolder: folder, recent: [newest, ...others].slice(0, RECENT_LENGTH) };
    }),
  );
}

export function switchTo(session: Session, campaign: Campaign | null): void {
  remember(campaign);
  session.use(campaign);
}

export async function openDemo(session: Session, control: JobControl): Promise<void> {
  const folder = join(homeFolder(), 'demo');
  if (isCampaignFolder(folder)) session.use(openFolder(folder));
  else await provideDemo(folder, session, control);
  remember(session.campaign);
}

const resumptions = new WeakMap<Session, Promise<void>>();

/** What a launch does: opens the last campaign or, the first time, the demo. */
export async function resume(session: Session, control: JobControl): Promise<void> {
  // A second tab, or a reloaded page, waits its turn and usually finds the work done.
  const earlier = resumptions.get(session)?.catch(() => {});
  const turn = Promise.resolve(earlier).then(async () => {
    if (session.campaign) return;
    const { lastFolder } = readPreferences();
    if (lastFolder === undefined) await openDemo(session, control);
    else if (lastFolder !== null) switchTo(session, openFolder(lastFolder));
  });
  resumptions.set(session, turn);
  return turn;
}
