import ScrollText from '@lucide/svelte/icons/scroll-text';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { words } from './messages/paper';

export default {
  id: 'paper',
  order: 2,
  title: words.paper,
  icon: ScrollText,
  step: {
    title: text('Read a coda off paper', 'Leer una coda en papel'),
    hint: text(
      'Trace its envelope on a scan to get Q/f.',
      'Trace su envolvente en un escaneo para obtener Q/f.',
    ),
  },
  load: () => import('./Paper.svelte'),
} satisfies Workspace;
