import { z } from 'zod';
import { SPREADING, type CodaMethod } from './models';

export const DEFAULT_START_FACTOR = 2;
export const MAX_START_FACTOR = 20;
export const MAX_START_DELAY_S = 600;
export const MAX_SPREADING = 2;

/** Each is absent at its usual value, so that stamps made without it stay true. */
export const windowOptions = {
  /** Sato's window starts at this many S travel times; usually 1. */
  satoStartFactor: z.number().min(1).max(MAX_START_FACTOR).optional(),
  /** Either window starts this much later still. */
  startDelayS: z.number().min(0).max(MAX_START_DELAY_S).optional(),
  /** Aki and Chouet's exponent; usually that of body waves. */
  spreading: z.number().min(0).max(MAX_SPREADING).optional(),
};

/** Where each method's window starts, and how the coda spreads. */
export type WindowRules = Readonly<{
  /** Aki and Chouet's window starts at this many S travel times. */
  startFactor?: number;
  satoStartFactor?: number;
  startDelayS?: number;
  spreading?: number;
}>;

export type CodaWindow = WindowRules & Readonly<{ method: CodaMethod; windowS: number }>;
export type CodaWindows = WindowRules & Readonly<{ windowsS: readonly number[] }>;

export function startFactorOf(method: CodaMethod, rules: WindowRules): number {
  const { startFactor = DEFAULT_START_FACTOR, satoStartFactor = 1 } = rules;
  return method === 'sato' ? satoStartFactor : startFactor;
}

/** The lapse time at which a window starts. */
export function startLapseS(sTravelS: number, method: CodaMethod, rules: WindowRules): number {
  return startFactorOf(method, rules) * sTravelS + (rules.startDelayS ?? 0);
}

export function withoutUsualOptions<Rules extends WindowRules>(rules: Rules): Rules {
  const { satoStartFactor = 1, startDelayS = 0, spreading = SPREADING.body, ...rest } = rules;
  return {
    ...(rest as Rules),
    ...(satoStartFactor !== 1 && { satoStartFactor }),
    ...(startDelayS !== 0 && { startDelayS }),
    ...(spreading !== SPREADING.body && { spreading }),
  };
}
