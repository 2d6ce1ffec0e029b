// What each subcommand prints with --json, read from its source, so that rare fields count too.
import ts from 'typescript';

/** For each subcommand, the shape of every document that it can print. */
export function answersOf({ program, checker, shapeOf }) {
  const isOwn = (file) => !file.isDeclarationFile;
  const answers = {};
  for (const file of program.getSourceFiles().filter(isOwn)) {
    for (const call of descendants(file).filter(declaresSubcommand)) {
      const reached = new Set([ts.findAncestor(call, ts.isFunctionLike)]);
      const shapes = [];
      for (const node of walk(reached)) {
        const printed = printedBy(node);
        if (printed) shapes.push(shapeOf(checker.getTypeAtLocation(printed)));
        const helper = ts.isIdentifier(node) && functionNamed(node);
        if (helper && isOwn(helper.getSourceFile()) && mayPrint(helper, node)) reached.add(helper);
      }
      answers[call.arguments[0].text] = shapes;
    }
  }
  return answers;

  function functionNamed(identifier) {
    const symbol = checker.resolveName(identifier.text, identifier, ts.SymbolFlags.Value, true);
    const isImported = symbol && symbol.flags & ts.SymbolFlags.Alias;
    const declared = (isImported ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
    return [declared, declared?.initializer].find((node) => node?.body && ts.isFunctionLike(node));
  }

  function mayPrint(helper, caller) {
    if (helper.getSourceFile() === caller.getSourceFile()) return true;
    const returned = checker.getSignatureFromDeclaration(helper).getReturnType();
    return checker.getAwaitedType(returned)?.getProperty('json') !== undefined;
  }
}

/** Also visits the functions that are added on the way. */
function* walk(functions) {
  for (const each of functions) yield* descendants(each);
}

function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

function callsMethod(node, name) {
  return ts.isCallExpression(node) && node.expression.name?.text === name;
}

function declaresSubcommand(node) {
  return callsMethod(node, 'command') && node.arguments.some(ts.isStringLiteral);
}

/** The `json` of a report, or what a subcommand prints by itself. */
function printedBy(node) {
  if (callsMethod(node, 'stringify')) return node.arguments.find(ts.isObjectLiteralExpression);
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const field = (wanted) => node.properties.find(({ name }) => name?.text === wanted);
  return field('tables') && field('json') && (field('json').initializer ?? field('json').name);
}
