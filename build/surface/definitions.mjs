// The schemas of a tree's commands and the flags of its terminal, from the objects that enforce them.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { build } from 'esbuild';
import { SOURCES } from './sources.mjs';

/** A flag's parser is a function, so what it takes is pinned by trying these on it. */
const TRIED_VALUES = [
  ...'-1e6 -360 -1 0 1e-4 1e-3 0.01 0.05 0.1 0.5 1 1.5 2 4 8 20 60 100 256 600 999'.split(' '),
  ...'1800 2100 20000 65535 1e6 1,2 6.5,8.2 6,7,8.2 17,-93,45,100,20 17,267,45,100,20'.split(' '),
  ...'1-20 0.5–2 1-3,2-6 -45:45:9 -45,-10,45 1982-04-13 1982-04-13T09:25:36.2Z'.split(' '),
  ...['1982-04-13 09:25', '1982-04-13T03:25:36-06:00', '1982-04-13T09:25:36,1982-04-13T09:25:37'],
  ...'json csv txt CSV pun vtk mod sta cnv xlsx geojson kml sac mseed mseed3 html pdf png tif jpg'
    .split(' ')
    .map((extension) => `a.${extension}`),
];

export async function definitionsOf(root) {
  const { COMMANDS, loadSubcommands, Command, z } = await load(root);
  const program = new Command();
  for (const add of await loadSubcommands()) add(program);
  return {
    inputs: Object.fromEntries(
      Object.entries(COMMANDS).map(([name, { input }]) => [name, jsonSchemaOf(z, input)]),
    ),
    subcommands: Object.fromEntries(program.commands.map((one) => [one.name(), usageOf(one)])),
  };
}

async function load(root) {
  const contents = `
    export { COMMANDS } from './${SOURCES.commands}';
    export { loadSubcommands } from './${SOURCES.subcommands}';
    export { Command } from 'commander';
    export { z } from 'zod';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    write: false,
    platform: 'node',
    loader: { '.csv': 'empty', '.ttf': 'empty' },
    plugins: [
      {
        name: 'packages-stay-outside',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^[\w@]/ }, ({ path }) => ({ path, external: true })),
      },
    ],
    supported: { 'dynamic-import': false },
    logLevel: 'error',
  });
  const module = {};
  const run = compileFunction(outputFiles[0].text, ['module', 'require']);
  run(module, createRequire(join(root, 'package.json')));
  return module.exports;
}

/** JSON Schema cannot say what a refinement takes, so refinements are counted. */
export function jsonSchemaOf(z, schema) {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      const checks = zodSchema._zod.def.checks ?? [];
      const count = checks.filter((check) => check._zod.def.check === 'custom').length;
      if (count > 0) jsonSchema.refinements = count;
    },
  });
  return described;
}

export function usageOf(subcommand) {
  const flags = subcommand.options.flatMap((option) =>
    [option.long, option.short].filter(Boolean).map((flag) => [
      flag,
      {
        ...valuesOf(option),
        value: option.required ? 'required' : option.optional ? 'optional' : 'none',
        isRequired: option.mandatory || undefined,
        conflicts: option.conflictsWith.length > 0 ? option.conflictsWith : undefined,
      },
    ]),
  );
  return {
    arguments: subcommand.registeredArguments.map((argument) => ({
      name: argument.name(),
      ...valuesOf(argument),
      isRequired: argument.required || undefined,
    })),
    flags: Object.fromEntries(flags),
  };
}

function valuesOf({ variadic, defaultValue, argChoices, parseArg }) {
  const isTaken = (written) => {
    try {
      parseArg(written);
      return true;
    } catch {
      return false;
    }
  };
  return {
    isMany: variadic || undefined,
    default: defaultValue,
    takes: argChoices ?? (parseArg && TRIED_VALUES.filter(isTaken)),
  };
}
