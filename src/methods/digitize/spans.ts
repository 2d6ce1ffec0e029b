export { holds, spansOutside, spansWithin, type TimeSpan } from '#core/spans';
