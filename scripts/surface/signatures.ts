// Declarations as text, without comments or bodies, and the named types that each reaches.

import ts from 'typescript';

const { factory, NodeBuilderFlags: Flags } = ts;
const IN_FULL = Flags.NoTruncation | Flags.UseAliasDefinedOutsideCurrentScope | Flags.IgnoreErrors;
const SPELT_OUT = IN_FULL | Flags.UseSingleQuotesForStringLiteralType | Flags.MultilineObjectLiterals;
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const filesOf = (symbol: ts.Symbol) =>
  (symbol.declarations ?? []).map((node) => node.getSourceFile().fileName);
export const isOurs = (symbol: ts.Symbol) => filesOf(symbol).some((file) => !file.includes('/node_modules/'));
const isZods = (symbol: ts.Symbol) => filesOf(symbol).some((file) => file.includes('/node_modules/zod/'));

export const original = (checker: ts.TypeChecker, symbol: ts.Symbol) =>
  checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The declaration of a symbol. `reach` is called with each of our own declarations that it names. */
export function signatureOf(
  checker: ts.TypeChecker,
  name: string,
  symbol: ts.Symbol,
  reach: (symbol: ts.Symbol) => void,
): string {
  const [first] = symbol.declarations ?? [];
  const print = (node: ts.Node) => printer.printNode(ts.EmitHint.Unspecified, node, first.getSourceFile());

  function named(node: ts.Node): ts.Symbol | undefined {
    const last = ts.isQualifiedName(node) ? node.right : node;
    // The checker leaves its symbol on each name that it makes up.
    const found = last.pos < 0 ? (last as { symbol?: ts.Symbol }).symbol : checker.getSymbolAtLocation(last);
    return found && original(checker, found);
  }

  function visit(node: ts.Node): ts.Node {
    const reference =
      (ts.isTypeReferenceNode(node) && node.typeName) ||
      (ts.isTypeQueryNode(node) && node.exprName) ||
      (ts.isExpressionWithTypeArguments(node) && node.expression);
    const target = reference ? named(reference) : undefined;
    const isInferred = node.pos < 0;
    if (target && isOurs(target) && !(target.flags & ts.SymbolFlags.TypeParameter)) reach(target);
    // What a schema accepts is listed with its plugin, or in its JSON Schema.
    if (target && isInferred && isZods(target)) return factory.createTypeReferenceNode(`${target.name}<…>`);
    const visited = ts.visitEachChild(node, visit, undefined);
    // The checker orders a union by when it first met each member, which any edit can change.
    if (!isInferred || !ts.isUnionTypeNode(visited)) return visited;
    return factory.createUnionTypeNode(visited.types.toSorted((a, b) => (print(a) < print(b) ? -1 : 1)));
  }

  const text = (node: ts.Node | undefined) => (node ? print(visit(node)) : 'unknown');
  const inferred = (type: ts.Type, flags = 0) =>
    text(checker.typeToTypeNode(type, undefined, SPELT_OUT | flags));
  const namesValue = (node: ts.Node): boolean => ts.isTypeQueryNode(node) || !!node.forEachChild(namesValue);
  const parameter = ({ dotDotDotToken, name, questionToken, initializer, type }: ts.ParameterDeclaration) =>
    `${dotDotDotToken ? '...' : ''}${ts.isIdentifier(name) ? name.text : '_'}${questionToken || initializer ? '?' : ''}: ${text(type)}`;

  function declared(node: ts.Declaration): string[] {
    if (ts.isTypeAliasDeclaration(node) && !node.typeParameters && namesValue(node))
      return [`type ${name} = ${inferred(checker.getDeclaredTypeOfSymbol(symbol), Flags.InTypeAlias)};`];
    if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      return [
        text(node)
          .replace(/^export /, '')
          .replace(symbol.name, name),
      ];
    if (ts.isVariableDeclaration(node) && node.type) return [`const ${name}: ${text(node.type)};`];
    // As written, since the checker spells out every default of a type parameter.
    if (ts.isFunctionDeclaration(node) && node.type && node.parameters.every(({ type }) => type)) {
      if (
        node.body &&
        symbol.declarations?.some((other) => other !== node && ts.isFunctionDeclaration(other))
      )
        return [];
      const generics = node.typeParameters ? `<${node.typeParameters.map(text).join(', ')}>` : '';
      return [
        `function ${name}${generics}(${node.parameters.map(parameter).join(', ')}): ${text(node.type)};`,
      ];
    }
    if (node !== symbol.valueDeclaration) return [];
    const type = checker.getTypeOfSymbol(symbol);
    if (ts.isClassDeclaration(node)) {
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
      const lines = members.map(
        (member) => `    ${member.name}: ${inferred(checker.getTypeOfSymbol(member))};\n`,
      );
      const made = type.getConstructSignatures().map((one) => `    new ${checker.signatureToString(one)};\n`);
      return [`class ${name} {\n${[...made, ...lines].join('')}}`];
    }
    const calls = type.getProperties().length > 0 ? [] : type.getCallSignatures();
    if (calls.length === 0) return [`const ${name}: ${inferred(type)};`];
    return calls.map((call) => {
      const kind = ts.SyntaxKind.CallSignature;
      return `function ${name}${text(checker.signatureToSignatureDeclaration(call, kind, undefined, SPELT_OUT))}`;
    });
  }

  // An interface that another package adds to is shown as one.
  return (symbol.declarations ?? [])
    .flatMap(declared)
    .join('\n')
    .replaceAll(`}\ninterface ${name} {\n`, '')
    .replaceAll('    ', '  ');
}
