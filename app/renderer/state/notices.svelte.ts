import { untrack } from 'svelte';
import { describeProblem, InputError, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import { whenCorrected } from '../api/refusals';
import { campaignVersion } from '../api/version.svelte';
import { common } from '../messages/common';
import type { Action } from './actions.svelte';

type NoticeOptions = {
  kind?: 'info' | 'good' | 'warning' | 'danger';
  offer?: Action;
  /** A notice takes the place of an earlier one on the same topic. */
  topic?: string;
};
export type Notice = Readonly<{ text: Text; generation: number } & NoticeOptions>;

const SHOWN_MS = 6000;
/** A later edit that was already queued may go through before a refusal has been read. */
const LEAST_READ_MS = 3000;
const MOST_SHOWN = 4;

let shown = $state.raw<readonly Notice[]>([]);

/** Those of the campaign that is open. */
export function notices(): readonly Notice[] {
  const { generation } = campaignVersion();
  return shown.filter((notice) => notice.generation === generation);
}

/** Warnings and errors stay until they are dismissed. */
export function notify(
  text: Text,
  { kind = 'info', offer, topic = text.en }: NoticeOptions = {},
): void {
  const notice = { text, kind, offer, topic, generation: untrack(campaignVersion).generation };
  const others = untrack(notices).filter((other) => other.topic !== topic);
  shown = [...others, notice].slice(-MOST_SHOWN);
  if (kind === 'info' || kind === 'good') {
    setTimeout(() => dismiss(notice), offer ? 2 * SHOWN_MS : SHOWN_MS);
  }
}

export function dismiss(notice: Notice): void {
  shown = shown.filter((other) => other !== notice);
}

/** A warning speaks of the workspace in which it came, so it is left behind with it. */
export function dismissWarnings(): void {
  shown = shown.filter(({ kind }) => kind !== 'warning');
}

/** Takes whatever was thrown, or a Problem. A refusal goes once its command has gone through. */
export function showProblem(error: unknown): void {
  if (error instanceof Error && error.name === 'AbortError') return;
  notify(describeError(error), { kind: 'danger' });
  const [notice, readMs] = [untrack(() => shown.at(-1)!), Date.now() + LEAST_READ_MS];
  whenCorrected(error, () => setTimeout(() => dismiss(notice), Math.max(0, readMs - Date.now())));
}

export function describeError(error: unknown): Text {
  if (error instanceof InputError) return describeProblem(error.problem);
  if (isProblem(error)) return describeProblem(error);
  console.error(error);
  return common.fault(error instanceof Error ? error.message : String(error));
}

function isProblem(value: unknown): value is Problem {
  return typeof value === 'object' && value !== null && 'code' in value && 'text' in value;
}
