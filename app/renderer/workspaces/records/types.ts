import type { CommandResult } from '#commands/index';

export type RecordRow = CommandResult<'records.list'>[number];
export type RecordDetail = NonNullable<CommandResult<'records.get'>>;
export type EventSensor = CommandResult<'records.ofEvent'>['sensors'][number] & {
  /** Of a sheet, which has no records. */
  strip?: CommandResult<'strips.ofEvent'>['strips'][number];
};
export type EventReview = NonNullable<CommandResult<'events.get'>>;
export type ContinuousSensor = CommandResult<'continuous.sensors'>[number];
export type EventMark = CommandResult<'continuous.marks'>[number];
export type DetectionRow = CommandResult<'detection.list'>[number];
export type CassetteRow = CommandResult<'cassettes.list'>['cassettes'][number];
export type EpochRow = CommandResult<'responses.list'>['epochs'][number];
