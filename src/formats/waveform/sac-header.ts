/** Places in SAC's header, counted in 4-byte words; the SAC manual's names are in capitals. */
export const FLOAT = {
  DELTA: 0,
  DEPMIN: 1,
  DEPMAX: 2,
  B: 5,
  E: 6,
  STLA: 31,
  STLO: 32,
  STEL: 33,
  DEPMEN: 56,
  CMPAZ: 57,
  CMPINC: 58,
};
export const INTEGER = {
  NZYEAR: 70,
  NVHDR: 76,
  NPTS: 79,
  IFTYPE: 85,
  IDEP: 86,
  LEVEN: 105,
  LPSPOL: 106,
  LOVROK: 107,
  LCALDA: 108,
};
export const NUMBER_COUNT = 110;
/** Bytes from the start of the text. */
export const CODE_OFFSETS = { station: 0, location: 24, channel: 160, network: 168 };
export const CODE_BYTES = 8;
export const HEADER_BYTES = 632;
export const UNSET = -12345;
export const TIME_SERIES = 1;

/** A little more than the spacing of 32-bit floats, which some writers miss by one. */
const SNAP_TOLERANCE = 2e-7;

/** The rate that a 32-bit DELTA stands for: the roundest rate or interval that it could be. */
export function rateOfDelta(deltaS: number): number {
  const isNear = (value: number): boolean => Math.abs(value / deltaS - 1) <= SNAP_TOLERANCE;
  for (let digits = 1; digits <= 5; digits++) {
    const rateHz = Number((1 / deltaS).toPrecision(digits));
    if (isNear(1 / rateHz)) return rateHz;
    const intervalS = Number(deltaS.toPrecision(digits));
    if (isNear(intervalS)) return 1 / intervalS;
  }
  return 1 / deltaS;
}
