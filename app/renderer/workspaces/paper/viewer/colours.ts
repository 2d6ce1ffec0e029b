/** For drawing on a scan, which is the same in both themes. */
export const ON_SCAN = {
  line: '#4cc9f0',
  traced: '#1fa8ff',
  mark: '#7ee787',
  doubt: '#ffa537',
  hand: '#f78fd0',
  plain: '#ffffff',
  P: '#6cb6ff',
  S: '#ff8a70',
  Sp: '#d2a8ff',
  coda: '#e6e6e6',
  other: '#e6e6e6',
  amplitude: '#7ee787',
};
