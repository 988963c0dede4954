import { relative } from 'node:path';
import ts from 'typescript';
import { compilerOptions } from '../typescript.js';
import { isOurs, original, signatureOf } from './signatures.js';

const ENTRIES = {
  browser: 'src/index.ts',
  node: 'src/node.ts',
  slim: 'src/slim.ts',
  plugin: 'src/plugin.ts',
  testing: 'src/testing.ts',
  bullmq: 'packages/bullmq/src/index.ts',
};

/** The exports of each public entry as pages by file name, and those that lack a doc comment. */
export async function exportPages(): Promise<{ pages: Record<string, string>; undocumented: string[] }> {
  const program = ts.createProgram(Object.values(ENTRIES), compilerOptions());
  const checker = program.getTypeChecker();
  const exported = new Set<ts.Symbol>();
  const reached = new Set<ts.Symbol>();
  const undocumented = new Set<string>();
  const signature = (name: string, symbol: ts.Symbol) =>
    signatureOf(checker, name, symbol, (other) => reached.add(other));

  async function declarationsIn(path: string): Promise<string[]> {
    const values: object = await import(`../../${path}`);
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is not a module.`);
    const isPromised = (entry: ts.Symbol) =>
      original(checker, entry)
        .getJsDocTags(checker)
        .every(({ name }) => name !== 'internal');
    const entries = checker
      .getExportsOfModule(module)
      .filter(isPromised)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return entries.map((entry) => {
      const symbol = original(checker, entry);
      const [declaration] = symbol.declarations ?? [];
      if (!declaration) throw new Error(`${path} exports ${entry.name}, which is declared nowhere.`);
      const { fileName } = declaration.getSourceFile();
      if (!isOurs(symbol))
        return `export { ${entry.name} } from '${/.*node_modules\/([^/]+)/.exec(fileName)?.[1]}';`;
      exported.add(symbol);
      if (symbol.getDocumentationComment(checker).length === 0)
        undocumented.add(`${relative('.', fileName)}: ${entry.name}`);
      const isTypeOnly = symbol.flags & ts.SymbolFlags.Value && !(entry.name in values);
      return `${isTypeOnly ? '/* type only */ ' : ''}${signature(entry.name, symbol)}`;
    });
  }

  const [browser, node, slim, plugin, testing, bullmq] = await Promise.all(
    Object.values(ENTRIES).map(declarationsIn),
  );
  const hidden: string[] = [];
  // The set grows while it is walked.
  for (const symbol of reached) if (!exported.has(symbol)) hidden.push(signature(symbol.name, symbol));
  const section = (title: string, declarations: readonly string[]) =>
    declarations.length > 0 ? `// ${title}\n\n${declarations.join('\n')}\n` : '';
  const only = (these: string[], others: string[]) => these.filter((one) => !others.includes(one));
  const pages = {
    'wellposed.txt': [
      section('wellposed, everywhere', only(browser, only(browser, node))),
      section('wellposed, in Node only', only(node, browser)),
      section('wellposed, in browsers only', only(browser, node)),
      section('wellposed/slim has what browsers have, but for these', only(browser, slim)),
    ]
      .filter(Boolean)
      .join('\n'),
    'wellposed-plugin.txt': section('wellposed/plugin', plugin),
    'wellposed-testing.txt': section('wellposed/testing', testing),
    'bullmq.txt': section('@wellposed/bullmq', bullmq),
    'reached.txt': section(
      'Exported by no entry, but named in the signature of an export',
      hidden.toSorted(),
    ),
  };
  return { pages, undocumented: [...undocumented].toSorted() };
}
