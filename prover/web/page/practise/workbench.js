// A tableau that a student builds, by clicks or as text, with the checker's response to each change.
import { button, element, enable, reasonOf, say, VERBATIM } from '../common/dom.js';
import { calculusOf, problemOf, checker } from '../common/engine.js';
import { words } from '../common/words.js';
import { sheetFigure, stepFigures } from '../tree/figures.js';
import { LessonPanel } from '../tree/lesson_panel.js';
import { TreeView } from '../tree/tree_view.js';
import { MovePanel } from './move_panel.js';

/** @typedef {import('../common/protocol').Move} Move */
/** @typedef {import('../common/protocol').Review} Review */

const PAUSE_MS = 400;

/**
 * @typedef {object} Setting
 * @property {import('../common/protocol').Reveal} reveal
 * @property {string} [logicName] As it is shown, if that is not how it is asked for.
 * @property {string} [direction] The one that is being proved, if the problem has two.
 * @property {() => void} [onChange]
 * @property {() => void} [onFinish] When the tableau is found finished and right.
 */

export class Workbench {
  root = element('div', { class: 'workbench' });
  #feedback = element('div', { class: 'feedback', role: 'status' });
  #text = element('textarea', {
    rows: '10',
    wrap: 'off',
    'aria-label': words('bench.text'),
    ...VERBATIM,
  });
  #typing = element(
    'div',
    { hidden: '' },
    this.#text,
    element('p', { class: 'soft' }, words('bench.text-advice')),
  );
  #clicking = element('div');
  #note = element('p', { class: 'soft', hidden: '' });
  /** The rules that clicks use, if those are not the question's. @type {string[]} */
  #otherRules = [];
  #undo = button(words('bench.undo'), () => this.#travel(-1));
  #redo = button(words('bench.redo'), () => this.#travel(1));
  #switch = button(words('bench.type'), () => this.#switchInput(), { class: 'quiet' });
  #panel = new LessonPanel();
  #tree = new TreeView({
    point: (line, isEnd) => this.#panel.explainAt(line, isEnd),
    chooseBranch: (leaf) => this.#moves.choose(leaf),
    pick: (line) => {
      if (this.#moves.pick(line)) return;
      say(this.#feedback, '', words('bench.line-finished', String(line)));
    },
  });
  #moves;
  /** An empty text stands for the starting lines. */
  #draft;
  #pause = 0;
  #isMoving = false;
  /** How many hints were given, and on which branch of which work. */
  #hinted = { about: '', count: 0 };
  #question;
  #setting;

  /** @param {import('../common/protocol').Question} question @param {import('../common/draft').Draft} draft @param {Setting} setting */
  constructor({ logic, rules, problem, isStored }, draft, setting) {
    this.#question = { logic, rules, problem, isStored };
    this.#draft = draft;
    this.#setting = { logicName: logic, ...setting };
    this.#moves = new MovePanel(this.#tree, (move) => this.#makeMove(move));
    this.#clicking.append(this.#moves.root);
    const restart = button(words('bench.restart'), () => {
      draft.replace('');
      setting.onChange?.();
      this.start();
    });
    const sheet = element(
      'details',
      {},
      element('summary', {}, words('bench.rules', this.#setting.logicName)),
    );
    const showSheet = async () => {
      for (const shown of [rules, ...this.#otherRules]) {
        const calculus = calculusOf({ logic, rules: shown });
        sheet.append(await checker.ask('rules', calculus).then(sheetFigure, reasonOf));
      }
    };
    sheet.addEventListener('toggle', showSheet, { once: true });
    const hint =
      setting.reveal === 'everything' ? button(words('bench.hint'), () => this.#hint()) : '';
    const desk = element(
      'div',
      { class: 'desk' },
      this.#clicking,
      this.#typing,
      this.#feedback,
      this.#switch,
      this.#note,
    );
    this.#tree.toolbar.prepend(
      element('div', { class: 'stepper' }, hint, this.#undo, this.#redo, restart),
    );
    this.root.append(
      element('div', { class: 'stage' }, this.#tree.root, desk, this.#panel.root),
      sheet,
    );
    this.#text.addEventListener('input', () => this.#typed());
    this.root.addEventListener('travel', (event) =>
      this.#travel(/** @type {CustomEvent} */ (event).detail),
    );
  }

  /** Shows the current version. Call it once the workbench is on the page. */
  async start() {
    this.#text.value = this.#draft.text;
    const review = await this.#check();
    if (review && !this.#text.value) this.#text.value = review.work;
  }

  get #request() {
    return {
      ...problemOf(this.#question),
      ...calculusOf(this.#question),
      work: this.#draft.text,
      reveal: this.#setting.reveal,
    };
  }

  /** @param {number} steps */
  #travel(steps) {
    if (!this.#draft.canTravel(steps)) return;
    this.#draft.travel(steps);
    this.#setting.onChange?.();
    this.start();
  }

  /** Every keystroke is kept at once, but a burst of them is one version. */
  #typed() {
    if (this.#pause) this.#draft.amend(this.#text.value);
    else this.#draft.record(this.#text.value);
    this.#setting.onChange?.();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = 0;
      this.#check();
    }, PAUSE_MS);
  }

  #switchInput() {
    this.#typing.hidden = !this.#typing.hidden;
    this.#clicking.hidden = !this.#typing.hidden;
    this.#switch.textContent = this.#typing.hidden ? words('bench.type') : words('bench.click');
    if (!this.#typing.hidden) this.#text.focus();
  }

  async #check() {
    const request = this.#request;
    try {
      const review = await checker.ask('review', request);
      if (request.work !== this.#draft.text || !this.root.isConnected) return undefined;
      this.#show(review, this.#typing.hidden ? '' : words('praise.typed'));
      return review;
    } catch (fault) {
      this.#show({ work: request.work, mistakes: [reasonOf(fault)] }, '');
      return undefined;
    }
  }

  /** @param {Review} review @param {string} praise For work that is right but unfinished. */
  #show(review, praise) {
    const { lesson, mistakes, verdict, claim, clicks } = review;
    if (clicks) {
      this.#otherRules = [clicks.rules];
      this.#note.textContent = clicks.note;
      this.#note.hidden = false;
    }
    const isChecked = this.#setting.reveal !== 'nothing';
    this.#tree.root.classList.toggle('stale', !lesson);
    if (lesson) {
      this.#tree.show(lesson.svg);
      this.#panel.show(lesson, isChecked ? words('bench.advice') : words('bench.unchecked'));
    }
    this.#moves.show(review);
    enable(this.#undo, this.#draft.canTravel(-1));
    enable(this.#redo, this.#draft.canTravel(1));
    if (mistakes.length > 0) {
      say(
        this.#feedback,
        'bad',
        ...mistakes,
        ...(this.#typing.hidden ? [words('bench.mend')] : []),
      );
    } else if (verdict) {
      const { logicName, direction } = this.#setting;
      const finished = direction
        ? words('bench.finished-direction', verdict, logicName, direction)
        : words('bench.finished', verdict, logicName);
      say(this.#feedback, 'good', finished, ...(claim ? [claim] : []));
      this.#setting.onFinish?.();
    } else {
      say(this.#feedback, 'good', ...(praise && isChecked ? [praise] : []));
    }
  }

  /** @param {Move} move */
  async #makeMove(move) {
    if (this.#isMoving) return;
    if (move.kind === 'step' && move.branches.length === 0) {
      say(this.#feedback, '', words('bench.empty-step'));
      return;
    }
    this.#isMoving = true;
    try {
      const review = await checker.ask('move', { ...this.#request, move });
      this.#draft.record(review.work);
      this.#setting.onChange?.();
      this.#text.value = review.work;
      if (!this.root.isConnected) return;
      this.#show(review, words(`praise.${move.kind}`));
      this.#tree.focus();
    } catch (fault) {
      say(this.#feedback, 'bad', words('bench.refused', reasonOf(fault)));
      this.#feedback.scrollIntoView({ block: 'nearest' });
    } finally {
      this.#isMoving = false;
    }
  }

  async #hint() {
    const request = { ...this.#request, leaf: this.#moves.leaf };
    const about = JSON.stringify(request);
    const count = about === this.#hinted.about ? this.#hinted.count + 1 : 1;
    this.#hinted = { about, count };
    try {
      const { hints } = await checker.ask('hints', request);
      const parts = hints
        .slice(0, count)
        .flatMap(({ text, step }) => [element('p', {}, text), ...(step ? stepFigures(step) : [])]);
      if (count < hints.length)
        parts.push(element('p', { class: 'soft' }, words('bench.more-hints')));
      say(this.#feedback, '');
      this.#feedback.append(...parts);
    } catch (fault) {
      say(this.#feedback, 'bad', reasonOf(fault));
    }
    this.#feedback.scrollIntoView({ block: 'nearest' });
  }
}
