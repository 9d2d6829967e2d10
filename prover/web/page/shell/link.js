// The page's state in the address's fragment, which browsers send to no server.
import { byId } from '../common/dom.js';
import { language, words } from '../common/words.js';

/** @typedef {import('../common/protocol').Question} Question */

export function readLink() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const question = {
    logic: fields.get('logic') || 'C1',
    rules: fields.get('rules') || 'textbook',
    problem: fields.get('problem') ?? '',
  };
  const mode = fields.get('mode') ?? '';
  return {
    question,
    mode: ['practise', 'assignment', 'grade'].includes(mode) ? mode : 'prove',
    language: fields.get('language'),
  };
}

/**
 * Each result gets an entry in the browser's history. Typing makes one more, which its result takes.
 * @param {Question} question
 * @param {string} mode
 * @param {boolean} isResult
 */
export function writeLink({ logic, rules, problem }, mode, isResult) {
  const fields = new URLSearchParams({ logic });
  if (rules !== 'textbook') fields.set('rules', rules);
  if (problem) fields.set('problem', problem);
  if (mode !== 'prove') fields.set('mode', mode);
  if (language() !== 'en') fields.set('language', language());
  const hash = `#${String(fields).replaceAll('+', '%20')}`;
  const write = history.state?.isTyping || hash === location.hash ? 'replaceState' : 'pushState';
  byId('link-copied').textContent = '';
  try {
    history[write]({ isTyping: !isResult }, '', hash);
  } catch {
    // Browsers limit how long an address may be, and how often it may change.
  }
}

export async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    byId('link-copied').textContent = words('export.copied');
  } catch {
    byId('link-copied').textContent = words('form.copy-by-hand');
  }
}
