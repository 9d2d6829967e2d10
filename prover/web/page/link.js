// The page's state in the address's fragment, which browsers send to no server.

/** @typedef {import('./protocol').Question} Question */

export function readLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const question = {
    logic: fields.get('logic') || 'C1',
    rules: fields.get('rules') || 'derived',
    problem: fields.get('problem') ?? '',
  };
  const mode = fields.get('mode') ?? '';
  return { question, mode: ['practise', 'assignment'].includes(mode) ? mode : 'prove' };
}

/** @param {Question} question @param {string} mode */
export function writeLink({ logic, rules, problem }, mode) {
  const fields = new URLSearchParams({ logic });
  if (rules !== 'derived') fields.set('rules', rules);
  if (problem) fields.set('problem', problem);
  if (mode !== 'prove') fields.set('mode', mode);
  history.replaceState(null, '', `#${String(fields).replaceAll('+', '%20')}`);
}
