import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = new URL('../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');

const packages = readdirSync(new URL('packages', root)).map((name) => `packages/${name}/src`);
const sources = ['src', ...packages].flatMap((folder) =>
  readdirSync(new URL(folder, root), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => read(`${folder}/${path}`)),
);

function nodesOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesOf(child, found));
  return found;
}

/** The strings that an expression may come to. */
function stringsOf(node) {
  if (!node) return [];
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return stringsOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(stringsOf);
  return ts.isBinaryExpression(node) ? stringsOf(node.right) : [];
}

/** Every string given to `warn`, or to a property, variable or parameter named `code`. */
function codesIn(text) {
  const nodes = nodesOf(ts.createSourceFile('source.ts', text, ts.ScriptTarget.Latest, true));
  const named = nodes.filter((node) => node.name?.text === 'code');
  const takesCodeAt = new Map(
    named
      .filter(ts.isParameter)
      .map((code) => [
        (code.parent.name ?? code.parent.parent.name)?.text,
        code.parent.parameters.indexOf(code),
      ]),
  );
  const as = (kind, node) => stringsOf(node).map((code) => ({ kind, code }));
  const declared = named.flatMap(({ initializer, parent }) => {
    if (parent.operatorToken?.kind === ts.SyntaxKind.EqualsToken) return as('Errors', parent.right);
    if (parent.parent.expression?.name?.text === 'addIssue') return [];
    const keys = parent.properties?.map(({ name }) => name?.text).join();
    return as(
      ['code,message', 'line,reason,code'].includes(keys) && parent.parent.name?.text !== 'error'
        ? 'Warnings'
        : 'Errors',
      initializer,
    );
  });
  const passed = nodes.filter(ts.isCallExpression).flatMap((call) => {
    const callee = (call.expression.name ?? call.expression).text;
    if (callee === 'warn') return as('Warnings', call.arguments[0]);
    return callee && takesCodeAt.has(callee) ? as('Errors', call.arguments[takesCodeAt.get(callee)]) : [];
  });
  return [...declared, ...passed];
}

/** Every status but `ok` is also the code of the warning that explains it. */
const statuses = sources
  .flatMap((text) => text.match(/export type Status =[^;]*/)?.[0].match(/(?<=')[a-z-]+(?=')/g) ?? [])
  .filter((status) => status !== 'ok')
  .map((code) => ({ kind: 'Warnings', code }));

const used = [...statuses, ...sources.filter((text) => /\b(code|warn)\b/.test(text)).flatMap(codesIn)];

test.each(['Warnings', 'Errors'])('%s: the page lists each code of the source once, and no other', (kind) => {
  const section = read('docs/codes.md')
    .split('\n## ')
    .find((text) => text.startsWith(kind));
  const listed = [...section.matchAll(/^\| `([^`]+)` \| .+ \| .+ \|$/gm)].map(([, code]) => code);
  const raised = new Set(used.filter((entry) => entry.kind === kind).map(({ code }) => code));
  expect(listed.toSorted()).toEqual([...raised].sort());
  for (const code of listed) expect(code).toMatch(/^[a-z]+(-[a-z]+)*$/);
});
