import type { SeismicEvent } from '#core/event';
import type { Layer } from '#core/layers';
import type { LocationSettings } from '#core/location-settings';
import type { Standings } from '#core/standing';
import type { Station } from '#core/station';
import type { Text } from '#core/text';
import type { StationCorrection } from '#core/velocity-model';
import type { Written } from './text/source';

/** What a campaign gives a writer. Events have readings only for a format that needs them. */
export type Exportable = Readonly<{
  title: string;
  stations: Station[];
  layers: Layer[];
  corrections?: StationCorrection[];
  settings: LocationSettings;
  events: SeismicEvent[];
  standings?: Standings;
}>;

export type ExportNeed = 'stations' | 'layers' | 'events' | 'readings' | 'origins';

export type ExportFormat = Readonly<{
  title: Text;
  fileName: string;
  mediaType: string;
  needs: ExportNeed[];
  /** It writes readings if there are any, but can do without. */
  takesReadings?: boolean;
  /** It can say that an event is rejected. Other formats are not given such events. */
  holdsStatus?: boolean;
  holdsMechanisms?: boolean;
  write(content: Exportable): Written;
}>;
