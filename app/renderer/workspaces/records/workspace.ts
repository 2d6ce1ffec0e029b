import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
import { text } from '#core/text';
import { words } from '#page/messages/records/workspace';
import type { Workspace } from '#page/state/index';

export default {
  id: 'records',
  order: 3,
  title: words.records,
  icon: AudioWaveform,
  step: {
    title: text('Read and pick the records', 'Leer y marcar los registros'),
    hint: text(
      'Drop waveform files or cassette dumps.',
      'Suelte formas de onda o volcados de casete.',
    ),
  },
  load: () => import('./Records.svelte'),
} satisfies Workspace;
