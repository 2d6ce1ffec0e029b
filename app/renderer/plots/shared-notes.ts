import { getContext, setContext } from 'svelte';
import type { Note } from '#figures/artwork';

type Notes = () => readonly Note[];

const NOTES = Symbol();

export function useSharedNotes(): Notes {
  return getContext<Notes | undefined>(NOTES) ?? (() => []);
}

/** Heads the notes of every figure within the calling component, as with the event that all of them show. */
export function noteFigures(notes: Notes): void {
  const outer = useSharedNotes();
  setContext(NOTES, () => [...outer(), ...notes()]);
}
