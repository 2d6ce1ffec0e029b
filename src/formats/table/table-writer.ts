import { writeCsv } from './csv-writer';

type Value = string | number | null | undefined;
export type Getters<Item> = Record<string, (item: Item) => Value>;

/** CSV with every `fixed` column, then those of `sparse`, the users' own and `last` that hold anything. */
export function writeTable<Item>(
  items: readonly Item[],
  fixed: Getters<Item>,
  sparse: Getters<Item> = {},
  extraOf: (item: Item) => Record<string, string> | undefined = () => undefined,
  last: Getters<Item> = {},
): string {
  const filled = (getters: Getters<Item>): [string, Getters<Item>[string]][] =>
    Object.entries(getters).filter(([, get]) => items.some((item) => (get(item) ?? null) !== null));
  const columns = new Map([...Object.entries(fixed), ...filled(sparse)]);
  for (const name of new Set(items.flatMap((item) => Object.keys(extraOf(item) ?? {})))) {
    columns.set(columns.has(name) ? `${name}_given` : name, (item) => extraOf(item)?.[name]);
  }
  for (const [name, get] of filled(last))
    columns.set(columns.has(name) ? `${name}_now` : name, get);
  const getters = [...columns.values()];
  return writeCsv(
    [...columns.keys()],
    items.map((item) => getters.map((get) => get(item) ?? null)),
  );
}
