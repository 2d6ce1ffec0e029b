<script lang="ts">
  import { shell } from '../messages/shell';
  import { goTo, t, useActions } from '../state/index';
  import { navigation } from '../state/navigation.svelte';
  import { dismissWarnings } from '../state/notices.svelte';
  import { tooltip } from '../ui/index';

  // By order, not by place in the rail, so that a key never moves when a workspace is added.
  const keysOf = (order: number): string[] =>
    Number.isInteger(order) && order < 10 ? [`Mod+${order}`] : [];

  function leaveFor(workspaceId: string): void {
    dismissWarnings();
    goTo(workspaceId);
  }

  useActions(shell.workspaces, () =>
    navigation.workspaces.map(({ id, order, title, icon }) => ({
      label: shell.goTo(title),
      icon,
      keys: keysOf(order),
      run: () => leaveFor(id),
    })),
  );
</script>

<nav aria-label={t(shell.workspaces)}>
  {#each navigation.workspaces as workspace (workspace.id)}
    <button
      type="button"
      aria-current={workspace === navigation.current ? 'page' : undefined}
      onclick={() => leaveFor(workspace.id)}
      {@attach tooltip(t(workspace.title), keysOf(workspace.order))}
    >
      <span class="icon"><workspace.icon size={18} strokeWidth={1.75} /></span>
      <span class="clipped">{t(workspace.title)}</span>
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 68px;
    padding: 4px 0;
    overflow: hidden auto;
    border-right: 1px solid var(--line);
  }
  button {
    display: grid;
    flex: 0 1 54px;
    align-content: center;
    justify-items: center;
    gap: 1px;
    min-height: 44px;
    border-radius: 8px;
    color: var(--muted);
    font-size: 10.5px;
    font-weight: 500;
  }
  .icon {
    display: grid;
    place-items: center;
    width: 42px;
    height: 27px;
    border-radius: 8px;
  }
  button:focus-visible {
    outline: 0;
  }
  button:focus-visible .icon {
    outline: 2px solid var(--accent);
  }
  button:hover .icon {
    background: var(--hover);
  }
  button[aria-current] {
    color: var(--text);
  }
  button[aria-current] .icon {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
