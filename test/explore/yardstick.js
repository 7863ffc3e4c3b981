// Compares the search with the unreduced one.
import { checkSource } from '../programs.js';
import { programOf } from './scripts.js';

/** Where in its loop a polling image stands is chance, so a deadlock is known by who waits. */
const nameOf = ({ rule, message, locations }) =>
  rule === 'deadlock'
    ? 'deadlock'
    : `${rule} ${rule === 'race' ? [...new Set(locations.map(({ line }) => line))].sort() : message}`;

export const summaryOf = ({ findings, outcomes, reason }) => ({
  isComplete: reason === undefined,
  findings: [...new Set(findings.map(nameOf))].sort(),
  outcomes: outcomes.map(({ status, stdout, guaranteed }) => JSON.stringify([status, stdout, guaranteed])),
});

const budget = { seconds: Infinity, steps: 60_000 };

export function unreducedReport(scripts, options) {
  const source = programOf(scripts, { isIdle: false });
  return checkSource(source, {
    images: scripts.length,
    unreduced: 'competing',
    keepsOutcomes: true,
    budget,
    ...options,
  });
}

export function reducedReport(scripts, options) {
  const source = programOf(scripts, { isIdle: true });
  return checkSource(source, {
    images: scripts.length,
    keepsOutcomes: true,
    budget: { ...budget, steps: 1e6 },
    ...options,
  });
}
