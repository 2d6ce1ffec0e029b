import { Option, type Command as Program } from 'commander';
import { DATE_ORDERS, DEFAULT_FIRST_YEAR } from '#formats/text/options';
import { positiveNumber, wholeNumber } from './arguments';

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
    .option('--skip-bad-rows', 'warn of a table row that cannot be read, and go on');
}
