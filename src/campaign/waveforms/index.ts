import { describeWaveforms } from './describe';

export const waveformCommands = { 'waveforms.describe': describeWaveforms };
