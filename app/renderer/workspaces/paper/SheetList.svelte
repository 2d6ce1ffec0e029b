<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import Combine from '@lucide/svelte/icons/combine';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Holding } from '#core/holding';
  import { groupBy } from '#core/lists';
  import { eventNamed } from '#core/terms';
  import { dayOf, filtered, keptFilter } from '#page/archive/filter';
  import { stateColour } from '#page/archive/state-colours';
  import { states } from '#page/messages/archive';
  import { chooseAndImport, formatNumber, t } from '#page/state/index';
  import { Badge, IconButton, Spacer, Toolbar } from '#page/ui/index';
  import type { ListedEnvelope } from '#studies/paper/envelopes/envelopes';
  import type { ListedTracing } from '#studies/paper/tracings/tracings';
  import DrawerBar from './drawer/DrawerBar.svelte';
  import ListButton from './ListButton.svelte';
  import SheetFilter from './SheetFilter.svelte';
  import SheetName from './SheetName.svelte';
  import { quaking, tracing as tracingWords } from './messages/digitize';
  import { enveloping, words } from './messages/paper';
  import { stitching } from './messages/stitching';
  import type { Opened } from './opened';
  import { inOrder, keptOrder } from './sheet-order';
  import { stitchRequest } from './stitch/stitch-request.svelte';

  type Props = {
    sheets: Holding[];
    envelopes: ListedEnvelope[];
    tracings: ListedTracing[];
    /** The sheets on which the selected event falls. */
    holding: readonly string[];
    opened: Opened;
    onopen: (opened: Opened) => void;
  };
  const { sheets, envelopes, tracings, holding, opened, onopen }: Props = $props();

  /** In a longer list, only the open sheet shows its envelopes and tracings. */
  const MOST_UNFOLDED = 20;
  /** In a longer one, rows are laid out only as they scroll into view. */
  const MOST_LAID_OUT = 200;

  const [filter, order] = [keptFilter(), keptOrder()];
  const shown = $derived(inOrder(filtered(sheets, filter.value), order.value));
  const unfolded = ({ sheetId }: { sheetId: string }): string | null =>
    shown.length <= MOST_UNFOLDED || sheetId === opened.sheetId ? sheetId : null;
  const envelopesOn = $derived(groupBy(envelopes, unfolded));
  const tracingsOn = $derived(groupBy(tracings, unfolded));

  const reveal = (item: HTMLElement): void => item.scrollIntoView({ block: 'nearest' });
</script>

<Toolbar title={words.sheets}>
  <Spacer />
  <IconButton label={stitching.title} icon={Combine} run={() => (stitchRequest.isOpen = true)} />
  <IconButton label={words.addScans} icon={Plus} run={() => chooseAndImport()} />
</Toolbar>
<DrawerBar />
{#if sheets.length > 1 || shown.length < sheets.length}
  <SheetFilter holdings={sheets} shownCount={shown.length} />
{/if}
<ul class={['scroll', { long: shown.length > MOST_LAID_OUT }]} aria-label={t(words.sheets)}>
  {#each shown as sheet (sheet.id)}
    {@const { id: sheetId, name, station, state } = sheet}
    {@const isCurrent = sheetId === opened.sheetId && !opened.envelopeId && !opened.tracingId}
    <li {@attach sheetId === opened.sheetId && reveal}>
      <ListButton title={name} {isCurrent} onclick={() => onopen({ sheetId })}>
        <span class="fill sheet">
          <b><SheetName {name} /></b>
          <small class="clipped">
            <i style:background={stateColour(state)}></i>
            {[station, dayOf(sheet), t(states[state])].filter(Boolean).join(' · ')}
          </small>
        </span>
        {#if sheets.length > 1 && holding.includes(sheetId)}
          <Activity size={14} color="var(--accent)" role="img" aria-label={t(quaking.holdsEvent)} />
        {/if}
      </ListButton>
      {#each envelopesOn.get(sheetId) ?? [] as { id, eventId, estimates, isStale } (id)}
        {@const estimate = estimates.find(({ method }) => method === 'sato')}
        <ListButton
          isNested
          isCurrent={id === opened.envelopeId}
          onclick={() => onopen({ sheetId, mode: 'envelope', envelopeId: id })}
        >
          <span class="fill clipped">
            {t(eventId === null ? enveloping.numbered(id) : eventNamed(eventId))}
          </span>
          {#if isStale}
            <Badge kind="stale" />
          {:else if estimate}
            <small title={t(enveloping.listedQ(estimate.windowS))}>
              Q/f {formatNumber(estimate.qOverF, 1)}
            </small>
            <Badge quality={estimate.quality} />
          {/if}
        </ListButton>
      {/each}
      {#each tracingsOn.get(sheetId) ?? [] as { id, eventId, isWhole, isStale } (id)}
        {@const name = eventId === null ? tracingWords.numbered(id) : tracingWords.ofEvent(eventId)}
        <ListButton
          isNested
          isCurrent={id === opened.tracingId}
          onclick={() => onopen({ sheetId, mode: 'trace', tracingId: id })}
        >
          <span class="fill clipped">
            {t(isWhole ? tracingWords.whole : name)}
          </span>
          {#if isStale}<Badge kind="stale" />{/if}
        </ListButton>
      {/each}
    </li>
  {/each}
</ul>

<style>
  ul {
    flex: 0 1 auto;
    margin: 0;
    padding: 6px;
    list-style: none;
  }
  ul:not(:last-child) {
    max-height: 50%;
  }
  .long li {
    content-visibility: auto;
    contain-intrinsic-size: auto 44px;
  }
  .long :global(:focus-visible) {
    outline-offset: -2px;
  }
  .sheet {
    display: flex;
    flex-direction: column;
  }
  i {
    display: inline-block;
    width: 7px;
    height: 7px;
    border-radius: 50%;
  }
  b {
    font-weight: 550;
  }
</style>
