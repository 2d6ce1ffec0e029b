import Tent from '@lucide/svelte/icons/tent';
import { words } from '#page/messages/campaign';
import type { Workspace } from '#page/state/index';

export default {
  id: 'campaign',
  order: 1,
  title: words.campaign,
  icon: Tent,
  load: () => import('./Campaign.svelte'),
} satisfies Workspace;
