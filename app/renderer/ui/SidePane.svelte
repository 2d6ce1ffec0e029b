<script lang="ts">
  import type { Snippet } from 'svelte';
  import { common } from '../messages/common';
  import { t, useActions } from '../state/index';
  import { remembered } from '../state/remembered.svelte';

  type Props = { id: string; isList: boolean; usualPx: number; children: Snippet };
  const { id, isList, usualPx, children }: Props = $props();

  const NARROWEST_PX = 180;
  const STEP_PX = 20;

  const widthPx = $derived(Number(remembered.get(id) ?? usualPx));
  const outward = $derived(isList ? 1 : -1);
  let grabbed: { x: number; widthPx: number } | null = null;

  function resize(wantedPx: number): void {
    const allowedPx = Math.min(0.45 * innerWidth, Math.max(NARROWEST_PX, wantedPx));
    remembered.set(id, wantedPx < NARROWEST_PX / 2 ? 0 : Math.round(allowedPx));
  }

  function toggle(): void {
    remembered.set(id, widthPx > 0 ? 0 : usualPx);
  }

  function onpointerdown(event: PointerEvent & { currentTarget: Element }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbed = { x: event.clientX, widthPx };
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    resize(Math.max(NARROWEST_PX, widthPx + direction * outward * STEP_PX));
  }

  useActions(common.layout, () => [
    isList
      ? { label: common.toggleList, keys: 'Mod+B', run: toggle }
      : { label: common.toggleInspector, keys: 'Mod+J', run: toggle },
  ]);
</script>

<div class={['side', { list: isList, shut: widthPx === 0 }]}>
  <section
    aria-label={t(isList ? common.list : common.inspector)}
    style:width="{widthPx}px"
    hidden={widthPx === 0}
  >
    {@render children()}
  </section>
  <!-- A focusable separator is a widget in ARIA, which these checks do not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    aria-label={t(isList ? common.resizeList : common.resizeInspector)}
    aria-valuenow={widthPx}
    aria-valuemax={innerWidth}
    {onpointerdown}
    onpointermove={({ clientX }) =>
      grabbed && resize(grabbed.widthPx + outward * (clientX - grabbed.x))}
    onlostpointercapture={() => (grabbed = null)}
    ondblclick={toggle}
    {onkeydown}
  ></div>
</div>

<style>
  .side {
    display: flex;
    flex: none;
    flex-direction: row-reverse;
    background: var(--bg);
  }
  .list {
    flex-direction: row;
  }
  section:not([hidden]) {
    display: flex;
    flex-direction: column;
    max-width: 45vw;
    overflow: hidden auto;
  }
  [role='separator'] {
    position: relative;
    z-index: 3;
    width: 1px;
    background: var(--line);
    cursor: col-resize;
    touch-action: none;
  }
  .shut [role='separator'] {
    width: 6px;
  }
  [role='separator']::after {
    position: absolute;
    inset: 0 -3px;
    content: '';
  }
  [role='separator']:hover {
    background: var(--accent);
  }
</style>
