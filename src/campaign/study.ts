import type { Command as Program } from 'commander';
import type { Holding, Medium } from '#core/holding';
import type { FocalMechanism } from '#core/double-couple';
import type { Problem } from '#core/problem';
import type { Instrument } from '#core/response';
import type { OwnGround } from '#figures/map/geography';
import type { Chapter } from '#figures/report/document';
import type { CatalogueFile } from '#formats/catalogue';
import type { DemFile } from '#formats/dem/heights';
import type { TaskArea } from '#jobs/task';
import type { Campaign, Edit, Reaction, Schema, Stamped } from '#store/campaign';
import type { Collection, Named } from '#store/collection';
import type { CodaWindows } from './coda-decay/method/window';
import type { Command, Context } from './command';
import type { DemoPart } from './demo/part';
import type { Example } from './example';
import type { Importer } from './import/importer';
import type { ExpectedMotion } from './network/method/first-motions';
import type { ResultColumns } from './result-columns';
import type { ResultKind } from './result-kind';

/** A chapter of the report. One with no blocks is left out. */
export type Compose = (campaign: Campaign, context: Context) => Chapter | Promise<Chapter>;

/** A campaign's own ground as it crosses to a worker, which reads the tiles itself. */
export type StoredGround = Omit<OwnGround, 'relief'> &
  Readonly<{ tiles?: readonly Readonly<{ file: DemFile; coarsening: number }>[] }>;

/** Adds one subcommand to the terminal's program. */
export type Subcommand = (program: Program) => void;

/** What a study takes from a file of tables, besides its stations, models and events. */
export type TableTaker = Readonly<{
  /** Whether the file, imported before, holds something that the campaign no longer has. */
  lacks(campaign: Campaign, found: CatalogueFile): boolean;
  take(edit: Edit, found: CatalogueFile): Problem[];
}>;

/**
 * A study's manifest: all that the rest of Sootline knows of it. It is static, so that commands
 * keep their types and the store always has every rule. What is heavy loads when it is wanted.
 */
export type Study = Readonly<{
  collections: readonly Collection<unknown>[];
  consequences?: readonly Reaction[];
  /** In each of these two, a result comes after those that it rests on. */
  stamped?: readonly Stamped[];
  results?: readonly ResultKind[];
  commands: Readonly<Record<string, Command>>;
  tasks?: readonly TaskArea[];
  subcommands?: Readonly<Record<string, () => Promise<Subcommand>>>;
  importers?: readonly Importer[];
  tables?: TableTaker;
  columns?: readonly ResultColumns[];
  holdings?: Readonly<{ medium: Medium; list(campaign: Campaign): Holding[] }>;
  /** The first motions that its results predict, with which each station's are then compared. */
  expectedMotions?: (campaign: Campaign) => ExpectedMotion;
  /** From ground motion to mm on one of its sheets; null while that is not known. */
  recorderOf?: (campaign: Campaign, sheetId: string) => Instrument | null;
  /** The windows that it has set for codas, over which envelopes are fitted too. */
  codaWindowsOf?: (campaign: Campaign) => CodaWindows;
  /** Its focal mechanisms by event, for the formats that hold them, and what it leaves out. */
  mechanismsOf?: (campaign: Campaign) => Readonly<{
    byEvent: ReadonlyMap<string, FocalMechanism>;
    warnings: Problem[];
  }>;
  /** What it lays under the data of the report's maps. */
  ground?: (campaign: Campaign) => StoredGround;
  chapters?: readonly (() => Promise<Compose>)[];
  demo?: readonly (() => Promise<DemoPart>)[];
  examples?: readonly Example[];
  /** The overview ticks off that workspace once the collection holds a record. */
  begunWith?: Readonly<{ workspace: string; collection: Named }>;
}>;

type WithStudies = Schema & Readonly<{ studies: readonly Study[] }>;

export function schemaOf(studies: readonly Study[], upgrades: Schema['upgrades']): WithStudies {
  return {
    studies,
    upgrades,
    collections: studies.flatMap(({ collections }) => collections),
    consequences: studies.flatMap(({ consequences = [] }) => consequences),
    stamped: studies.flatMap(({ stamped = [] }) => stamped),
  };
}

/** How code below the list of studies reaches their manifests. */
export function studiesOf({ schema }: Campaign): readonly Study[] {
  return (schema as WithStudies).studies;
}

export function groundOf(campaign: Campaign): StoredGround {
  return Object.assign({}, ...studiesOf(campaign).map(({ ground }) => ground?.(campaign)));
}
