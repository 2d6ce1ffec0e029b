import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SpanIndex } from '#core/span-index';

test('the index finds what a look at every span finds', () => {
  const span = fc
    .tuple(fc.nat(60), fc.nat(15))
    .map(([from, length]) => [from, from + length] as const);
  const agrees = fc.property(fc.array(span), span, (spans, [from, to]) => {
    expect(new SpanIndex(spans, (each) => each).overlapping(from, to)).toEqual(
      spans.filter(([start, end]) => start <= to && end >= from).sort(([a], [b]) => a - b),
    );
  });
  fc.assert(agrees, { seed: 6 });
});
