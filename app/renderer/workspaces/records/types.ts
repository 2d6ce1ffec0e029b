import type { CommandResult } from '#commands/index';

export type RecordRow = CommandResult<'records.list'>[number];
export type RecordDetail = NonNullable<CommandResult<'records.get'>>;
export type EventSensor = CommandResult<'records.ofEvent'>['sensors'][number];
export type EventReview = NonNullable<CommandResult<'events.get'>>;
export type Detection = CommandResult<'records.detect'>[number];
export type CassetteRow = CommandResult<'cassettes.list'>['cassettes'][number];
export type EpochRow = CommandResult<'responses.list'>['epochs'][number];
