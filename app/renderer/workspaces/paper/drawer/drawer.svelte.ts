import { jobs, startJob, type Job } from '#page/api/jobs.svelte';
import { prepareStrips } from '#page/reviewing/prepare-strips';
import { goTo, notify, selection } from '#page/state/index';
import { drawerWords } from '../messages/drawer';

/** The queue outlasts the list of sheets, which is made afresh for each sheet. */
export const drawer = $state({ isOpen: false });

export function readingJob(): Job | undefined {
  return jobs.find(({ name }) => name === 'drawer.read');
}

export async function readDrawer(): Promise<void> {
  if (readingJob()) return;
  drawer.isOpen = false;
  const done = await startJob(drawerWords.reading, 'drawer.read', {});
  if (!done) return;
  const { readCount, madeIds, joinedIds, envelopeCount, waitingCount } = done;
  const [first] = [...madeIds, ...joinedIds];
  const show = (): void => {
    selection.eventId = first;
    goTo('locate');
  };
  notify(drawerWords.done(readCount, madeIds.length, joinedIds.length, envelopeCount), {
    kind: waitingCount > 0 ? 'warning' : 'good',
    offer: first === undefined ? undefined : { label: drawerWords.showEvents, run: show },
  });
  void prepareStrips();
}
