import type { Sheet } from '#campaign/paper';
import type { Display, Recording } from '#methods/paper/sheet';
import { call } from '#page/api/client';
import { Draft } from './draft.svelte';
import { Viewport } from './viewer/viewport.svelte';

/** One open sheet: its constants as they are being edited, and how it lies on screen. */
export class Desk {
  readonly viewport: Viewport;
  private readonly draft: Draft<Sheet>;

  constructor(stored: () => Sheet, isLoading: () => boolean) {
    this.draft = new Draft(stored, isLoading);
    this.viewport = new Viewport(stored().shape, () => this.sheet.display);
  }

  get sheet(): Sheet {
    return this.draft.value;
  }

  readonly show = (changes: Partial<Display>): Promise<void> => {
    const { sheet } = this;
    const display = { ...sheet.display, ...changes };
    return this.draft.save({ ...sheet, display }, () =>
      call('sheets.show', { id: sheet.id, display }),
    );
  };

  readonly calibrate = (changes: Partial<Recording>): Promise<void> => {
    const { sheet } = this;
    const recording = { ...sheet.recording, ...changes };
    return this.draft.save({ ...sheet, recording }, () =>
      call('sheets.edit', { id: sheet.id, recording }),
    );
  };
}
