import Mountain from '@lucide/svelte/icons/mountain';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { words } from './messages';

export default {
  id: 'crust',
  order: 9,
  title: words.title,
  icon: Mountain,
  step: {
    title: text('Find the Moho', 'Hallar el Moho'),
    hint: text('From Sp readings of deep events.', 'Con lecturas Sp de eventos profundos.'),
  },
  load: () => import('./Crust.svelte'),
} satisfies Workspace;
