// Joins the form, the four modes and the link.
import { AssignmentView } from '../assignment/assignment_view.js';
import { button, byId, element, press, reasonOf, say } from '../common/dom.js';
import { Draft } from '../common/draft.js';
import { ignoreRepeats } from '../common/repeats.js';
import { guardUnstoredWork, keep, recall } from '../common/storage.js';
import { LANGUAGES, speak, words } from '../common/words.js';
import { GradeView } from '../grade/grade_view.js';
import { listenForUndo } from '../practise/undo_keys.js';
import { Workbench } from '../practise/workbench.js';
import { ProblemForm } from '../prove/problem_form.js';
import { ProveView } from '../prove/prove_view.js';
import { copyLink, readLink, writeLink } from './link.js';

const wanted = [readLink().language, recall('language'), navigator.language.slice(0, 2)];
speak(wanted.find((code) => LANGUAGES.includes(code ?? '')) ?? 'en');

const form = new ProblemForm(submit, edit);
const proveView = new ProveView((question) => form.ask(question));
const assignmentView = new AssignmentView();
const gradeView = new GradeView();
let mode = 'prove';

function clearResults() {
  proveView.clear();
  byId('practice').replaceChildren();
}

function edit() {
  clearResults();
  writeLink(form.question, mode, false);
}

/** @param {import('../common/protocol').Question} question @param {import('../common/protocol').Reading} reading */
function practise(question, { directions, swapped }) {
  // Clicks are the same under both, and the browser may have work from when `derived` was the default.
  const rules = question.rules === 'textbook' ? 'derived' : question.rules;
  const workbench = new Workbench(question, Draft.of(JSON.stringify({ ...question, rules })), {
    reveal: 'everything',
    direction: swapped && directions[0],
  });
  byId('practice').replaceChildren(workbench.root);
  if (swapped) {
    const swap = () => form.ask({ ...question, problem: swapped });
    const offer = button(words('form.swap'), swap, { class: 'quiet' });
    byId('practice').prepend(
      element('p', {}, words('form.one-direction', directions[0]), ' ', offer),
    );
  }
  workbench.start();
}

async function submit(isFromLink = false) {
  const { question } = form;
  clearResults();
  if (!isFromLink) writeLink(question, mode, true);
  if (mode === 'assignment') {
    assignmentView.resume();
  } else if (mode === 'grade') {
    gradeView.resume();
  } else {
    const reading = await form.read();
    if (reading && mode === 'prove') proveView.prove(question, reading.directions);
    if (reading && mode === 'practise') practise(question, reading);
  }
}

/** @param {string} next */
function enter(next, isFromLink = false) {
  mode = next;
  press(byId('modes'), mode);
  for (const part of /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll('[data-modes]')
  )) {
    part.hidden = !part.dataset.modes?.includes(mode);
  }
  byId('submit').textContent = mode === 'prove' ? words('mode.prove') : words('form.start');
  submit(isFromLink);
}

function followLink() {
  const link = readLink();
  form.question = link.question;
  enter(link.mode, true);
}

for (const tab of byId('modes').querySelectorAll('button')) {
  tab.addEventListener('click', () => enter(tab.value));
}
byId('copy-link').addEventListener('click', copyLink);
byId('language').addEventListener('change', ({ target }) => {
  const { value } = /** @type {HTMLSelectElement} */ (target);
  keep('language', value);
  speak(value);
});
addEventListener('language', () => enter(mode));
// A file that misses its target would otherwise replace the page.
for (const kind of ['dragover', 'drop']) {
  addEventListener(kind, (event) => {
    if (/** @type {DragEvent} */ (event).dataTransfer?.types.includes('Files'))
      event.preventDefault();
  });
}
addEventListener('hashchange', followLink);
listenForUndo();
ignoreRepeats();
guardUnstoredWork();
followLink();
form.fill().catch((fault) => {
  say(byId('status'), 'bad', words('page.stopped', reasonOf(fault)));
});
