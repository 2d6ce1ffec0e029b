import Layers from '@lucide/svelte/icons/layers';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { words } from './messages/invert';

export default {
  id: 'invert',
  order: 5,
  title: words.invert,
  icon: Layers,
  step: {
    title: text('Invert for a better model', 'Invertir un modelo mejor'),
    hint: text(
      'Velocities and station corrections together.',
      'Velocidades y correcciones de estación a la vez.',
    ),
  },
  load: () => import('./Invert.svelte'),
} satisfies Workspace;
