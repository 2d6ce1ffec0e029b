import type { CommandResult } from '#commands/index';

export type { EventRow } from '#campaign/location/event-list';
export type { EventReview } from '#campaign/location/event-review';
export type Setup = CommandResult<'location.setup'>;
export type ListedSet = CommandResult<'origins.sets'>[number];
