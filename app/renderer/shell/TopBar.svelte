<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import Moon from '@lucide/svelte/icons/moon';
  import Search from '@lucide/svelte/icons/search';
  import Sun from '@lucide/svelte/icons/sun';
  import { LANGUAGES, verbatim } from '#core/text';
  import { shell } from '../messages/shell';
  import { appearance, t, useActions } from '../state/index';
  import { Badge, Button, IconButton, Menu, Shortcut } from '../ui/index';
  import type { Desk } from './desk.svelte';
  import Logo from './Logo.svelte';
  import { choose } from './preferences.svelte';

  const { desk }: { desk: Desk } = $props();

  const LANGUAGE_NAMES = { en: 'English', es: 'Español' };

  const { campaign, actions } = $derived(desk);
  const themes = $derived(
    (['light', 'dark', 'system'] as const).map((theme) => ({
      label: shell.themes[theme],
      checked: theme === appearance.theme,
      run: () => choose({ theme }),
    })),
  );
  const languages = $derived(
    LANGUAGES.map((language) => ({
      label: verbatim(LANGUAGE_NAMES[language]),
      keywords: shell.languageKeywords[language],
      checked: language === appearance.language,
      run: () => choose({ language }),
    })),
  );
  const others = $derived(
    desk.recent
      .filter(({ folder, isMissing }) => folder !== campaign?.folder && !isMissing)
      .map(({ name, folder }) => ({ label: verbatim(name), run: () => desk.open(folder) })),
  );

  useActions(shell.general, () => [...themes, ...languages]);
</script>

<header>
  <div class="row campaign">
    <span class="logo row"><Logo size={26} /></span>
    {#if campaign}
      <Menu
        label={verbatim(campaign.name)}
        kind="quiet"
        items={[
          actions.newCampaign,
          actions.openCampaign,
          actions.openDemo,
          ...desk.exampleActions,
          ...(others.length > 0 ? (['separator', ...others] as const) : []),
          'separator',
          actions.report,
          actions.pack,
          actions.receive,
          actions.backups,
          'separator',
          actions.closeCampaign,
        ]}
      />
      {#if campaign.isMadeUp}<Badge kind="made-up" />{/if}
      {#if desk.exampleGuide}
        <span class="guide"><Button {...desk.exampleGuide} hint={shell.exampleGuideHint} /></span>
      {/if}
    {/if}
  </div>
  <button type="button" class="search row" onclick={actions.palette.run}>
    <Search size={14} />
    <span class="fill">{t(shell.palette)}</span>
    <Shortcut keys={actions.palette.keys} />
  </button>
  <div class="row tools">
    {#if campaign}
      <Button {...actions.import} label={shell.importShort} hint={shell.importFiles} kind="quiet" />
      <span class="rule"></span>
      <IconButton {...actions.undo} />
      <IconButton {...actions.redo} />
      <span class="rule"></span>
    {/if}
    <Menu label={shell.theme} icon={appearance.isDark ? Moon : Sun} iconOnly items={themes} />
    <Menu label={shell.language} icon={Languages} iconOnly items={languages} />
    <IconButton {...actions.shortcuts} />
    <IconButton {...actions.manual} />
  </div>
</header>

<style>
  header {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr) 280px minmax(max-content, 1fr);
    align-items: center;
    gap: 12px;
    height: var(--bar);
    padding-right: 8px;
    border-bottom: 1px solid var(--line);
  }
  .logo {
    flex: none;
    justify-content: center;
    width: 67px;
    margin-right: -4px;
  }
  .campaign > :global(button.kit-button) {
    flex: 0 1 auto;
    min-width: 0;
    color: var(--text);
    font-weight: 600;
  }
  .guide {
    flex: none;
  }
  .search {
    height: var(--control);
    padding: 0 4px 0 9px;
    border-radius: 7px;
    background: var(--sunken);
    color: var(--muted);
    text-align: left;
  }
  .tools {
    justify-content: flex-end;
    gap: 2px;
  }
  .rule {
    height: 16px;
    margin: 0 5px;
    border-left: 1px solid var(--line);
  }
</style>
