import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import ts from 'typescript';
import { parse } from 'yaml';

const ROOT = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');

/** Only AAF, session keys and Message Router raise these, and their error formats have no `code`. */
const NEVER_IN_A_PROBLEM = ['choose', 'group_exists', 'incomplete_url'];

/** The sidecars' error format has no `code` either, and the client only repeats what it is sent. */
const isServerSource = (path) => path.endsWith('.ts') && !/^(sidecar|client|console)\//.test(path);

function descendantsOf(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendantsOf(child, found));
  return found;
}

function makesApiError(node) {
  if (ts.isNewExpression(node)) return node.expression.getText() === 'ApiError';
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.SuperKeyword) return false;
  return ts.findAncestor(node, ts.isClassDeclaration).heritageClauses[0].getText() === 'extends ApiError';
}

/** A code is a string, or a prefix and a parameter whose type is a union of strings in the same file. */
function valuesOf(code, nodes) {
  if (ts.isStringLiteral(code)) return [code.text];
  assert.ok(ts.isTemplateExpression(code), `The code ${code.getText()} is not written out, so it cannot be checked.`);
  const variable = code.templateSpans[0].expression.getText();
  const { type } = ts.findAncestor(code, ts.isFunctionLike).parameters.find(({ name }) => name.text === variable);
  const union = nodes.find((node) => ts.isTypeAliasDeclaration(node) && node.name.text === type.getText()).type;
  return union.types.map(({ literal }) => code.head.text + literal.text);
}

function codesIn(path) {
  const text = read(`src/${path}`);
  if (!text.includes('ApiError')) return [];
  const nodes = descendantsOf(ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  return nodes.filter(makesApiError).flatMap((node) => valuesOf(node.arguments[1], nodes));
}

test('the enum of error codes has exactly those that the source can send', () => {
  const sources = readdirSync(new URL('src', ROOT), { recursive: true }).filter(isServerSource);
  const listed = parse(read('openapi/common/problem.yaml')).Problem.properties.code.enum;
  assert.deepEqual([...new Set(sources.flatMap(codesIn))].sort(), [...listed, ...NEVER_IN_A_PROBLEM].sort());
});
