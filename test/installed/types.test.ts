// The packed declarations, as an editor and the compiler of a user's library see them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, inject, it } from 'vitest';
import { projectWith } from './support.js';

const folder = join(inject('scratch'), 'types');
beforeAll(() => projectWith(folder, [inject('tarball')]).then(() => {}));

function compiled(source) {
  const path = join(folder, 'library.ts');
  writeFileSync(path, source);
  const options = { strict: true, declaration: true, skipLibCheck: true, types: [] };
  const program = ts.createProgram([path], {
    ...options,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
  });
  return { program, checker: program.getTypeChecker(), file: program.getSourceFile(path) };
}

/** Each plugin that the package exports, with its stage and its options. */
function plugins() {
  const { checker, file } = compiled("export * from 'wellposed';");
  const found = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).flatMap((symbol) => {
    const type = checker.getTypeOfSymbol(symbol);
    if (type.symbol?.name !== 'Plugin') return [];
    const [stage, options] = checker.getTypeArguments(type);
    return { name: symbol.name, stage: stage.value, options: options.getProperties() };
  });
  expect(found.length).toBeGreaterThan(50);
  return { checker, found };
}

it('shows what every option means', () => {
  const { checker, found } = plugins();
  const bare = found.flatMap(({ name, options }) =>
    options
      .filter((option) => option.getDocumentationComment(checker).length === 0)
      .map((option) => `${name}.${option.name}`),
  );
  expect(bare).toEqual([]);
});

it('lets a library export a pipeline of any plugin, and take it for a Pipeline', () => {
  const uses = plugins().found.map(({ name, stage }) => {
    const step = `w.${name}(options)`;
    const stages = { data: "'a'", forward: "'b'", [stage]: stage === 'refine' ? `[${step}]` : step };
    return `export const ${name} = w.pipeline({ ${Object.entries(stages).map((entry) => entry.join(': '))} });
      export const ${name}Result = await ${name}.run();
      export const ${name}Details = ${name}Result.details;
      export const ${name}Taken: [w.Pipeline, w.Result] = [${name}, ${name}Result];`;
  });
  const { program, file } = compiled(`import * as w from 'wellposed';
    declare const options: never;
    ${uses.join('\n')}
    export const usual = w.pipeline({ data: 'a', forward: { use: 'b' }, rule: w.auto() }).with({ noise: w.gaussian(options) });
    export const [events, written] = [usual.events(), usual.toJSON()];
    export const { solution, diagnostics, noise, parameter, warnings } = await usual.run();
    export const compared = w.study({ sweep: {} });
    export const outcome = await compared.run();`);
  const errors = ts.getPreEmitDiagnostics(program, file);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});
