// A tableau that a student builds, by clicks or as text, with the checker's response to each change.
import { button, element, reasonOf, say, VERBATIM } from './dom.js';
import { checker } from './engine.js';
import { MovePanel } from './move_panel.js';
import { TreeView } from './tree_view.js';

/** @typedef {import('./protocol').Move} Move */
/** @typedef {import('./protocol').Question} Question */
/** @typedef {import('./protocol').Review} Review */

const PAUSE_MS = 400;
const PRAISE = {
  step: 'That step is right.',
  close: 'That branch is closed.',
  open: 'That branch is open.',
};
const TEXT_ADVICE =
  'One signed formula a line. “-” starts a branch and indentation continues it. ' +
  '“x” closes a branch, and “open” says that it is complete. Numbers and rules are optional.';

export class Workbench {
  root = element('div', { class: 'workbench' });
  #feedback = element('div', { class: 'feedback', role: 'status' });
  #text = element('textarea', {
    rows: '12',
    wrap: 'off',
    'aria-label': 'The tableau as text',
    ...VERBATIM,
  });
  #typing = element(
    'div',
    { hidden: '' },
    this.#text,
    element('p', { class: 'soft' }, TEXT_ADVICE),
  );
  #clicking = element('div');
  #ruleSheet = element('pre', { class: 'scroller', tabindex: '0' });
  #undo = button('Undo', () => this.#travel(-1));
  #redo = button('Redo', () => this.#travel(1));
  #switch = button('Type as text', () => this.#switchInput());
  #tree = new TreeView('Click a line to pick it, and again to let it go.', (line) => {
    if (this.#moves.pick(line)) say(this.#feedback, '');
    else say(this.#feedback, '', `Every branch through line ${line} is finished.`);
  });
  #moves;
  /** Every version of the work. An empty text stands for the starting lines. */
  #versions;
  #position = 0;
  #pause = 0;
  #isMoving = false;
  #question;
  #onChange;

  /** @param {Question} question @param {string} work @param {(work: string) => void} onChange */
  constructor({ logic, rules, problem }, work, onChange) {
    this.#question = { logic, rules, problem };
    this.#versions = [work];
    this.#onChange = onChange;
    this.#moves = new MovePanel(this.#tree, rules === 'compact', (move) => this.#makeMove(move));
    this.#clicking.append(this.#moves.root);
    const restart = button('Start again', () => {
      this.#record('');
      this.start();
    });
    const rulesPanel = element(
      'details',
      {},
      element('summary', {}, `The rules of ${logic}`),
      this.#ruleSheet,
    );
    rulesPanel.addEventListener('toggle', () => this.#showRules(), { once: true });
    const hint = button('Hint', () => this.#hint());
    this.root.append(
      element('div', { class: 'row' }, hint, this.#undo, this.#redo, restart, this.#switch),
      element(
        'div',
        { class: 'bench' },
        this.#tree.root,
        element('div', {}, this.#clicking, this.#typing, this.#feedback),
      ),
      rulesPanel,
    );
    this.#text.addEventListener('input', () => this.#typed());
  }

  /** Shows the current version. Call it once the workbench is on the page. */
  async start() {
    this.#text.value = this.#work;
    const review = await this.#check();
    if (review && !this.#text.value) this.#text.value = review.work;
  }

  get #work() {
    return this.#versions[this.#position];
  }

  /** @param {string} work */
  #record(work) {
    if (work === this.#work) return;
    this.#position += 1;
    this.#versions.splice(this.#position, Infinity, work);
    this.#onChange(work);
  }

  /** @param {number} steps */
  #travel(steps) {
    if (this.#versions[this.#position + steps] === undefined) return;
    this.#position += steps;
    this.#onChange(this.#work);
    this.start();
  }

  /** Every keystroke is kept at once, but a burst of them is one version. */
  #typed() {
    if (this.#pause) {
      this.#versions[this.#position] = this.#text.value;
      this.#onChange(this.#work);
    } else {
      this.#record(this.#text.value);
    }
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = 0;
      this.#check();
    }, PAUSE_MS);
  }

  #switchInput() {
    this.#typing.hidden = !this.#typing.hidden;
    this.#clicking.hidden = !this.#typing.hidden;
    this.#switch.textContent = this.#typing.hidden ? 'Type as text' : 'Build by clicks';
    if (!this.#typing.hidden) this.#text.focus();
  }

  async #check() {
    const work = this.#work;
    try {
      const review = await checker.ask('review', { ...this.#question, work });
      if (work !== this.#work) return undefined;
      this.#show(review, this.#typing.hidden ? '' : 'Right so far, but not finished.');
      return review;
    } catch (fault) {
      this.#show({ work, mistakes: [reasonOf(fault)], lines: [], labels: [] }, '');
      return undefined;
    }
  }

  /** @param {Review} review @param {string} praise For work that is right but unfinished. */
  #show(review, praise) {
    this.#tree.root.hidden = !review.svg;
    if (review.svg) this.#tree.show(review.svg);
    this.#moves.show(review);
    // Unlike `disabled`, this leaves the keyboard's focus where it is.
    this.#undo.setAttribute('aria-disabled', String(this.#position === 0));
    this.#redo.setAttribute('aria-disabled', String(this.#position === this.#versions.length - 1));
    if (review.mistakes.length > 0) {
      const advice = this.#typing.hidden ? ['Mend this under “Type as text”, or undo it.'] : [];
      say(this.#feedback, 'bad', ...review.mistakes, ...advice);
    } else if (review.verdict) {
      say(
        this.#feedback,
        'good',
        `Finished. Your tableau shows that this is ${review.verdict} in ${this.#question.logic}.`,
      );
    } else {
      say(this.#feedback, 'good', ...(praise ? [praise] : []));
    }
  }

  /** @param {Move} move */
  async #makeMove(move) {
    if (this.#isMoving) return;
    if (move.kind === 'step' && move.branches.length === 0) {
      say(this.#feedback, '', 'First put the lines that the rule gives into the branches.');
      return;
    }
    this.#isMoving = true;
    try {
      const review = await checker.ask('move', { ...this.#question, work: this.#work, move });
      this.#record(review.work);
      this.#text.value = review.work;
      this.#show(review, PRAISE[move.kind]);
      this.#tree.focus();
    } catch (fault) {
      say(this.#feedback, 'bad', `Not accepted: ${reasonOf(fault)}`);
      this.#feedback.scrollIntoView({ block: 'nearest' });
    } finally {
      this.#isMoving = false;
    }
  }

  async #hint() {
    const request = { ...this.#question, work: this.#work };
    say(this.#feedback, '', await checker.ask('hint', request).then(({ text }) => text, reasonOf));
    this.#feedback.scrollIntoView({ block: 'nearest' });
  }

  async #showRules() {
    this.#ruleSheet.textContent = await checker
      .ask('rules', this.#question)
      .then(({ text }) => text, reasonOf);
  }
}
