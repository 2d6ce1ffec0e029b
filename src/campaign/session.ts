import type { Pool } from '#jobs/pool';
import type { Campaign } from '#store/campaign';
import { Inbox } from './inbox';

/** What lasts from one command to the next, behind a window, a server or a terminal. */
export class Session {
  campaign: Campaign | null = null;
  /** Rises each time a campaign is opened or closed, so that a view can tell them apart. */
  generation = 0;
  readonly inbox = new Inbox();

  constructor(readonly pool: Pool) {}

  /** Closes the open campaign, if any, and takes this one. */
  use(campaign: Campaign | null): void {
    this.campaign?.close();
    this.campaign = campaign;
    this.generation++;
  }

  async close(): Promise<void> {
    this.use(null);
    await this.pool.close();
  }
}
