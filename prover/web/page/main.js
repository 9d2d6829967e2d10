// Joins the form, the three modes and the link.
import { AssignmentView } from './assignment_view.js';
import { byId, press, reasonOf, say } from './dom.js';
import { readLink, writeLink } from './link.js';
import { ProblemForm } from './problem_form.js';
import { ProveView } from './prove_view.js';
import { keep, recall } from './storage.js';
import { Workbench } from './workbench.js';

const proveView = new ProveView();
const assignmentView = new AssignmentView();
const form = new ProblemForm(submit, clearResults);
let mode = 'prove';

function clearResults() {
  proveView.clear();
  byId('practice').replaceChildren();
}

/** @param {import('./protocol').Question} question */
function practise(question) {
  const key = JSON.stringify(question);
  const workbench = new Workbench(question, recall(key), (work) => keep(key, work));
  byId('practice').replaceChildren(workbench.root);
  workbench.start();
}

async function submit() {
  const { question } = form;
  clearResults();
  writeLink(question, mode);
  if (mode === 'assignment') {
    assignmentView.resume();
  } else if (await form.read()) {
    if (mode === 'prove') proveView.prove(question);
    if (mode === 'practise') practise(question);
  }
}

/** @param {string} next */
function enter(next) {
  mode = next;
  press(byId('modes'), mode);
  for (const part of /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll('[data-modes]')
  )) {
    part.hidden = !part.dataset.modes?.includes(mode);
  }
  byId('submit').textContent = mode === 'prove' ? 'Prove' : 'Start';
  submit();
}

function followLink() {
  const link = readLink();
  form.question = link.question;
  enter(link.mode);
}

for (const tab of byId('modes').querySelectorAll('button')) {
  tab.addEventListener('click', () => enter(tab.value));
}
addEventListener('hashchange', followLink);
followLink();
form.listLogics().catch((fault) => {
  say(byId('status'), 'bad', `The prover could not start: ${reasonOf(fault)}`);
});
