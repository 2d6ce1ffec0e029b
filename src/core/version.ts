import { version } from '../../package.json';

/** Kept with every stored result. */
export const PROGRAM_VERSION: string = version;
