import { untrack } from 'svelte';
import type { CommandInput, CommandName, CommandResult } from '#commands/index';
import type { InputError, Problem } from '#core/problem';
import { waitFor } from './activity';
import { exchange, type Answer, type HeldList } from './transport';
import { campaignVersion, isOlder } from './version.svelte';

export type Live<Value> = Readonly<{
  /** The last answer, kept while the next is on its way. Undefined before one, or with a problem. */
  value: Value | undefined;
  problem: Problem | undefined;
  isLoading: boolean;
}>;

/**
 * How long an overtaken request may go on. Stopping one ends its worker thread, which costs more
 * than most requests do; and a drag that stopped each one would never see an answer.
 */
const PATIENCE_MS = 400;

/**
 * A command's result, asked for again whenever its input or the campaign changes; a null input
 * asks for nothing. For one that edits do not alter, `follows` gives what does. Call it where
 * `$effect` may be called.
 */
export function live<Name extends CommandName>(
  name: Name,
  input: () => CommandInput<Name> | null,
  follows: () => unknown = campaignVersion,
): Live<CommandResult<Name>> {
  const query = new Query<CommandResult<Name>>(name);
  const inputJson = $derived(JSON.stringify(input() ?? null));
  const followed = $derived(follows());
  $effect(() => {
    void followed;
    const wanted = inputJson === 'null' ? null : inputJson;
    untrack(() => query.ask(wanted));
  });
  $effect(() => () => query.stop());
  return query;
}

/** One request at a time, so answers come in order; only the newest input waits its turn. */
class Query<Value> {
  value = $state.raw<Value>();
  problem = $state.raw<Problem>();
  isLoading = $state(false);
  private wanted: string | null = null;
  private readonly held: HeldList = { id: '', items: [] };
  private running?: AbortController;
  private patience?: ReturnType<typeof setTimeout>;

  constructor(private readonly name: string) {}

  ask(inputJson: string | null): void {
    this.wanted = inputJson;
    this.isLoading = inputJson !== null;
    if (inputJson === null) [this.value, this.problem] = [undefined, undefined];
    if (this.running) this.patience ??= setTimeout(() => this.running?.abort(), PATIENCE_MS);
    else if (inputJson !== null) void this.run(inputJson);
  }

  stop(): void {
    this.wanted = null;
    if (this.running) this.ask(null);
  }

  private async run(inputJson: string): Promise<void> {
    const versionAsked = campaignVersion();
    const { signal } = (this.running = new AbortController());
    const answer = exchange(this.name, inputJson, { signal, held: this.held });
    const { ending, version } = await waitFor(answer).catch(({ problem }: InputError): Answer => ({
      ending: { problem },
      version: versionAsked,
    }));
    clearTimeout(this.patience);
    this.running = this.patience = undefined;
    if (this.wanted === null) return;
    const isLatest = this.wanted === inputJson && !isOlder(versionAsked, campaignVersion());
    if ('result' in ending && !isOlder(version, campaignVersion())) {
      [this.value, this.problem] = [ending.result as Value, undefined];
    } else if ('problem' in ending && isLatest) {
      [this.value, this.problem] = [undefined, ending.problem];
    }
    if (isLatest && !signal.aborted) this.isLoading = false;
    else void this.run(this.wanted);
  }
}
