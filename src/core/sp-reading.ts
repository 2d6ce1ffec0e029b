export const INTERFACES = ['moho', 'conrad'] as const;
export type Interface = (typeof INTERFACES)[number];

/** What is read of one converted wave at one station. */
export type SpReading = Readonly<{
  event: string;
  station: string;
  interface: Interface;
  distanceKm: number;
  depthKm: number;
  sMinusSpS: number;
  /** Sp over S, on the vertical. */
  amplitudeRatio: number | null;
  /** Of the station; sea level if absent. */
  elevationM?: number;
  /** From the station to the epicentre. It places the conversion point, and changes no depth. */
  backAzimuthDeg?: number;
}>;
