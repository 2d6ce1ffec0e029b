import type { Command as Program } from 'commander';
import type { LocatedEvent } from '#campaign/location/from-files';
import type { LocatorSetup } from '#campaign/location/method/locator';
import type { LoosePick, Watch } from '#campaign/records/method/picking/loose-pick';
import type { Table } from './report';
import type { Terminal } from './terminal';

/** What a source has read. Its picks are associated together with those of the digital records. */
export type SourceReading = Readonly<{
  picks: LoosePick[];
  watches: Watch[];
  /** Gives `events` back if it changes them. `json` is spread into the document. */
  finish(
    events: LocatedEvent[],
  ): Promise<{ events?: LocatedEvent[]; json: object; tables: Table[] }>;
}>;

/** Files other than waveforms from which `sootline detect` can take picks. */
export type DetectSource<Options = never> = Readonly<{
  addOptions(subcommand: Program): void;
  /** By its first 4 KB. A file that is claimed is not read as a waveform. */
  claims(path: string, head: Uint8Array, options: Options): boolean;
  /** Called if it has claimed any file. */
  read(
    terminal: Terminal,
    paths: string[],
    options: Options,
    setup: LocatorSetup,
  ): Promise<SourceReading>;
}>;
