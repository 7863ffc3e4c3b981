// JUnit XML, with a test suite for each target. JUnit has no expected failure, so a known deviation is skipped.
import { markup, type Markup } from '../../markup.js';
import type { ConformReport, Result, TargetSummary } from '../results.js';

function verdict({ result, fault, detail, reason }: Result): Markup | undefined {
  if (result === 'pass') return undefined;
  if (result === 'fail') return markup`<failure type="${fault}" message="${fault}">${detail}</failure>`;
  return markup`<skipped message="${result}: ${reason ?? detail}"/>`;
}

function testCase(result: Result): Markup {
  const [feature, behaviour] = result.case.split('/');
  const name = `${behaviour} -n ${result.images}${result.bridged ? ' (bridged)' : ''}`;
  return markup`    <testcase classname="${result.target}.${feature}" name="${name}">${verdict(result)}</testcase>\n`;
}

function testSuite({ name, version }: TargetSummary, all: readonly Result[]): Markup {
  const results = all.filter(({ target }) => target === name);
  const [passes, failures] = ['pass', 'fail'].map((kind) => results.filter(({ result }) => result === kind).length);
  const skipped = results.length - passes - failures;
  return markup`  <testsuite name="${name}" tests="${results.length}" failures="${failures}" errors="0" skipped="${skipped}">
    <properties><property name="toolchain" value="${version}"/></properties>
${results.map(testCase)}  </testsuite>\n`;
}

export function junitReport({ targets, results }: ConformReport): string {
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="coracle conform">
${targets.map((target) => testSuite(target, results))}</testsuites>\n`.text;
}
