import type { CommandResult } from '#commands/index';

export type Listing = CommandResult<'mechanisms.list'>;
export type Row = Listing['rows'][number];
export type CompositeRow = Listing['composites'][number];
export type ShownSphere = CommandResult<'mechanisms.sphere'>;
