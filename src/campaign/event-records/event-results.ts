import type { Inputs } from '#store/stamps';
import type { RecordPlan, Rejection } from './method/plan';

/** Which record a result is of, and where its waves were taken to arrive. */
export type RecordHead = Pick<RecordPlan, 'station' | 'sensor' | 'arrivals' | 'path' | 'isPaper'>;

/** What one method found in all the records of the event with that id. */
export type EventResults<Settings, Result> = {
  id: string;
  settings: Settings;
  programVersion: string;
  inputs: Inputs;
  records: (RecordHead & Result)[];
  /** Sensors that could not be measured at all. */
  rejections: Omit<Rejection, 'event'>[];
};
