<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Pixel } from '#core/pixel';
  import type { Sheet } from '#studies/paper/collections';
  import type { Display } from '#studies/paper/method/sheet/sheet';
  import ScanPicture from './ScanPicture.svelte';
  import { toSpot, type View } from './view';

  type Props = {
    sheet: Sheet;
    display: Display;
    /** That of the pane in whose corner it sits. */
    around: View;
    centre: Pixel | null;
    overlay?: Snippet<[View]>;
  };
  const { sheet, display, around, centre, overlay }: Props = $props();

  const SIZE = 132;
  const POWER = 4;
  const view = $derived({
    ...around,
    centre: centre ?? around.centre,
    scale: Math.max(POWER * around.scale, 0.75),
    width: SIZE,
    height: SIZE,
  });
  const isInTheWay = $derived.by(() => {
    const { x, y } = toSpot(around, view.centre);
    return x > around.width - SIZE - 40 && y < SIZE + 40;
  });
</script>

<div
  class:aside={isInTheWay}
  class:unseen={!centre}
  style:--size="{SIZE}px"
  data-testid="magnifier"
>
  <ScanPicture {sheet} {display} {view} />
  <svg aria-hidden="true">
    {@render overlay?.(view)}
    <g transform="translate({SIZE / 2} {SIZE / 2})">
      <path class="casing" d="M-18 0h13M5 0h13M0-18v13M0 5v13" />
      <path d="M-18 0h13M5 0h13M0-18v13M0 5v13" />
    </g>
  </svg>
</div>

<style>
  div {
    position: absolute;
    top: 10px;
    right: 10px;
    width: var(--size);
    height: var(--size);
    overflow: hidden;
    border-radius: 50%;
    background: var(--sunken);
    box-shadow:
      0 0 0 2px #fff,
      0 4px 18px 2px #000a;
    pointer-events: none;
  }
  .aside {
    right: auto;
    left: 10px;
  }
  .unseen {
    visibility: hidden;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  path {
    stroke: #fff;
  }
  .casing {
    stroke: #000;
    stroke-width: 3;
  }
</style>
