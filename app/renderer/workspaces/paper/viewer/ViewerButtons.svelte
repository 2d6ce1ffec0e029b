<script lang="ts">
  import Contrast from '@lucide/svelte/icons/contrast';
  import MirrorAxis from '@lucide/svelte/icons/flip-vertical-2';
  import Maximize from '@lucide/svelte/icons/maximize';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import ScanSearch from '@lucide/svelte/icons/scan-search';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { useActions } from '#page/state/index';
  import { IconButton } from '#page/ui/index';
  import type { Display } from '#studies/paper/method/sheet/sheet';
  import { viewing } from '../messages/paper';
  import { ARROW_KEYS, ARROWS } from './tool';
  import type { Viewport } from './viewport.svelte';

  type Props = {
    viewport: Viewport;
    display: Display;
    onchange: (changes: Partial<Display>) => unknown;
    /** False while a tool has a use for the arrow keys. */
    pansByKeys: boolean;
  };
  const { viewport, display, onchange, pansByKeys }: Props = $props();

  const ZOOM_STEP = 1.6;
  const PAN_STEPS = [80, 4];

  const moves = [
    { label: viewing.zoomOut, icon: ZoomOut, keys: '-', run: () => viewport.zoom(1 / ZOOM_STEP) },
    { label: viewing.zoomIn, icon: ZoomIn, keys: ['+', '='], run: () => viewport.zoom(ZOOM_STEP) },
    { label: viewing.wholeSheet, icon: Maximize, keys: 'Home', run: () => viewport.showAll() },
    {
      label: viewing.turn,
      icon: RotateCw,
      keys: 'R',
      repeats: true,
      run: () => onchange({ turnDeg: (display.turnDeg + (display.isMirrored ? 270 : 90)) % 360 }),
    },
  ];
  const mirror = {
    label: viewing.mirror,
    icon: MirrorAxis,
    keys: 'M',
    repeats: true,
    run: () => onchange({ isMirrored: !display.isMirrored }),
  };
  const invert = {
    label: viewing.invert,
    icon: Contrast,
    keys: 'V',
    repeats: true,
    run: () => onchange({ isInverted: !display.isInverted }),
  };
  const magnify = {
    label: viewing.magnifier,
    icon: ScanSearch,
    keys: 'G',
    run: () => (viewport.hasMagnifier = !viewport.hasMagnifier),
  };
  const pans = PAN_STEPS.flatMap((step, isFine) =>
    ARROW_KEYS.map((arrow) => ({
      label: isFine ? viewing.slightly(viewing.pan[arrow]) : viewing.pan[arrow],
      keys: isFine ? `Shift+${arrow}` : arrow,
      enabled: () => pansByKeys,
      run: () => viewport.pan({ x: ARROWS[arrow].x * step, y: ARROWS[arrow].y * step }),
    })),
  );
  useActions(viewing.title, [...moves, mirror, invert, magnify, ...pans]);
</script>

{#each moves as action (action.label)}
  <IconButton {...action} />
{/each}
<IconButton {...mirror} pressed={display.isMirrored} />
<IconButton {...invert} pressed={display.isInverted} />
<IconButton {...magnify} pressed={viewport.hasMagnifier} />
