import { SvelteMap } from 'svelte/reactivity';
import { InputError, type Problem } from '#core/problem';
import { waitFor } from '#page/api/activity';
import { fetchBytes } from '#page/api/client';
import type { Strip } from '#page/plots/waveform/index';
import { STRIP_REACH_MM } from '#studies/paper/method/sheet/straightening';
import type { Piece } from '#studies/paper/strips/pieces';

/** Besides those in use. Each takes 2 MB at 600 dpi. */
const MOST_SPARE = 24;

type Picture = Readonly<{ image?: ImageBitmap; problem?: Problem }>;

/** Loads the pieces of strips, and keeps a few that were seen last. Make it while a component initialises. */
export class StripPictures {
  private readonly loaded = new SvelteMap<string, Picture>();
  /** The most lately wanted come last. */
  private readonly asked = new Set<string>();

  /** Those `ahead` are asked for once all that are `shown` have come. */
  constructor(shown: () => readonly Piece[], ahead: () => readonly Piece[]) {
    const wanted = $derived(this.hasAll(shown()) ? [...shown(), ...ahead()] : shown());
    $effect(() => this.keep(wanted));
    $effect(() => () => [...this.asked].forEach((key) => this.drop(key)));
  }

  stripOf(pieces: readonly Piece[]): Strip {
    return {
      reachMm: STRIP_REACH_MM,
      pieces: pieces.map((piece) => ({ ...piece, image: this.loaded.get(piece.key)?.image })),
    };
  }

  hasAll(pieces: readonly Piece[]): boolean {
    return pieces.every(({ key }) => this.loaded.has(key));
  }

  problemsOf(pieces: readonly Piece[]): Problem[] {
    return pieces.flatMap(({ key }) => this.loaded.get(key)?.problem ?? []).slice(0, 1);
  }

  private keep(wanted: readonly Piece[]): void {
    for (const piece of wanted) {
      if (!this.asked.delete(piece.key)) void waitFor(this.load(piece));
      this.asked.add(piece.key);
    }
    for (const key of [...this.asked].slice(0, -wanted.length - MOST_SPARE)) this.drop(key);
  }

  private drop(key: string): void {
    this.asked.delete(key);
    this.loaded.delete(key);
  }

  private async load({ key, sheetId, index }: Piece): Promise<void> {
    const picture: Picture = await fetchBytes('strips.piece', { sheetId, index }).then(
      async (bytes) => ({ image: await createImageBitmap(new Blob([bytes])) }),
      (error) => {
        if (!(error instanceof InputError)) throw error;
        return { problem: error.problem };
      },
    );
    if (this.asked.has(key)) this.loaded.set(key, picture);
  }
}
