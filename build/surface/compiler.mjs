// The types of a tree's inputs and results, as plain data, without running a command.
import { join } from 'node:path';
import ts from 'typescript';

/**
 * @typedef {'string' | 'number' | 'boolean' | 'null' | 'absent' | 'any' | 'file' | 'bytes'
 *   | { is: unknown[] } | { list: Shape } | { tuple: Shape[] } | { oneOf: Shape[] }
 *   | { fields: Record<string, Shape>, rest?: Shape }} Shape
 * What a value can be once it is JSON. A field that may be left out can be 'absent'.
 */

/** Such a return type hides the fields of an answer, which the compiler infers without it. */
const OPAQUE_RETURN = /\): (object|Record<string, string \| number>) \{$/gm;

const PLAIN_KINDS = [
  [ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive, 'any'],
  [ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping, 'string'],
  [ts.TypeFlags.Number, 'number'],
  [ts.TypeFlags.Boolean, 'boolean'],
  [ts.TypeFlags.Null, 'null'],
  [ts.TypeFlags.Undefined | ts.TypeFlags.Void, 'absent'],
];

/** `probe` is the text of a module in the tree's src/, which exports the types that are wanted. */
export function compile(root, probe) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  // No result has a type of the DOM or of a map's JSON, which are half of what would be parsed.
  const lean = {
    ...config.compilerOptions,
    lib: [config.compilerOptions.target],
    resolveJsonModule: false,
  };
  const { options } = ts.convertCompilerOptionsFromJson(lean, root);
  const probeFile = join(root, 'src/probe.ts').replaceAll('\\', '/');
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => root;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  host.readFile = (file) => {
    if (file === probeFile) return probe;
    const text = ts.sys.readFile(file);
    return file.includes('/node_modules/') ? text : text?.replace(OPAQUE_RETURN, ') {');
  };
  const program = ts.createProgram([probeFile], options, host);
  const checker = program.getTypeChecker();
  const shapeOf = shapeReader(checker);
  const probed = checker.getSymbolAtLocation(program.getSourceFile(probeFile));
  const shapeNamed = (name) => {
    const symbol = checker.tryGetMemberInModuleExports(name, probed);
    const shape = shapeOf(checker.getDeclaredTypeOfSymbol(symbol));
    if (shape === 'any' || shape.rest) throw new Error(`The type ${name} was not found.`);
    return shape;
  };
  return { program, checker, shapeOf, shapeNamed };
}

export const variantsOf = (shape) => shape.oneOf ?? [shape];

export function unionOf(shapes) {
  const all = shapes.flatMap(variantsOf);
  if (all.includes('any')) return 'any';
  let literals = [...new Set(all.flatMap((shape) => shape.is ?? []))].sort();
  const others = [...new Set(all.filter((shape) => !shape.is))];
  if (literals.includes(true) && literals.includes(false)) {
    literals = literals.filter((value) => typeof value !== 'boolean');
    others.push('boolean');
  }
  const variants = literals.length > 0 ? [{ is: literals }, ...others] : others;
  return variants.length === 1 ? variants[0] : { oneOf: variants };
}

function shapeReader(checker) {
  const known = new Map();
  function shapeOf(type) {
    // A type that holds itself is followed once.
    if (!known.has(type)) known.set(type, 'any').set(type, read(type));
    return known.get(type);
  }
  function read(type) {
    const plain = PLAIN_KINDS.find(([flags]) => type.flags & flags);
    if (plain) return plain[1];
    if (type.flags & ts.TypeFlags.Never) return { oneOf: [] };
    if (type.isLiteral()) return { is: [type.value] };
    if (type.flags & ts.TypeFlags.BooleanLiteral) return { is: [type.intrinsicName === 'true'] };
    if (type.isUnion()) return unionOf(type.types.map(shapeOf));
    if (type.symbol?.name === 'FileResult') return 'file';
    if (type.symbol?.name === 'Uint8Array') return 'bytes';
    if (checker.isTupleType(type) && !(type.target.combinedFlags & ts.ElementFlags.Variable))
      return { tuple: checker.getTypeArguments(type).map(shapeOf) };
    if (checker.isArrayLikeType(type)) return { list: shapeOf(type.getNumberIndexType()) };
    if (type.getCallSignatures().length > 0) return 'absent';
    const fields = checker
      .getPropertiesOfType(type)
      .filter(({ name }) => !name.startsWith('__@'))
      .map((field) => [field.name, shapeOf(checker.getTypeOfSymbol(field))]);
    const rest = type.getStringIndexType() ?? type.getNumberIndexType();
    return { fields: Object.fromEntries(fields), ...(rest && { rest: shapeOf(rest) }) };
  }
  return shapeOf;
}
