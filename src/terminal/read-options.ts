import { InvalidArgumentError, Option, type Command as Program } from 'commander';
import { describeProblem, type Problem } from '#core/problem';
import { choicesFor } from '#formats/text/choices';
import { DATE_ORDERS, DEFAULT_FIRST_YEAR, type ReadChoices } from '#formats/text/options';
import { anyNumber, positiveNumber, wholeNumber } from './arguments';

const FLAG_REMEDIES: Partial<Record<keyof ReadChoices, string>> = {
  dateOrder: 'Or give the order: --date-order dmy or mdy.',
  vpVs: 'Or give one Vp/Vs for all layers: --vp-vs 1.73.',
  utcOffsetH: 'Or give it in hours, as in --utc-offset-h -6.',
};

/** Why a file was refused, with the flag that would settle it. */
export function describeRefusal(found: Problem): string {
  const remedies = choicesFor(found).flatMap((choice) => FLAG_REMEDIES[choice] ?? []);
  if (found.code === 'unknown-direction') remedies.push('The flag for that is --north-deg.');
  return [describeProblem(found).en, ...remedies].join(' ');
}

function offsetHours(written: string): number {
  const hours = anyNumber(written);
  if (hours >= -12 && hours <= 14) return hours;
  throw new InvalidArgumentError('Give hours from -12 to 14.');
}

/** The flags that settle what a file leaves open. Their values are those of `ReadChoices`. */
export function addReadOptions(subcommand: Program): Program {
  return subcommand
    .addOption(
      new Option('--date-order <order>', 'how to read a date such as 03/04/1982').choices(
        DATE_ORDERS,
      ),
    )
    .option(
      '--first-year <year>',
      `two-digit years lie in the hundred from this one (default: ${DEFAULT_FIRST_YEAR})`,
      wholeNumber(1800, 2100),
    )
    .option('--vp-vs <ratio>', 'Vp/Vs for a model that gives no Vs', positiveNumber)
    .option(
      '--utc-offset-h <hours>',
      'the zone of a column headed as local time, such as -6',
      offsetHours,
    )
    .option('--skip-bad-rows', 'warn of a table row that cannot be read, and go on');
}
