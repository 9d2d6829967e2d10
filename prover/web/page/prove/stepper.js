// Goes through a tableau one step at a time.
import { button, element, enable } from '../common/dom.js';
import { words } from '../common/words.js';

/** @typedef {import('../common/protocol').Step} Step */

export class Stepper {
  #back = button('◀', () => this.#go(this.#position - 1), { 'aria-label': words('stepper.back') });
  #forward = button('▶', () => this.#go(this.#position + 1), {
    'aria-label': words('stepper.forward'),
  });
  #switch = button('', () => this.#go(this.#position < 0 ? 0 : -Infinity), { class: 'switch' });
  #count = element('span', { class: 'soft count' });
  root = element('div', { class: 'stepper' }, this.#switch, this.#back, this.#forward, this.#count);
  /** Negative while the whole tableau is on show. */
  #position = -1;
  #steps;
  #tree;
  #panel;

  /** @param {Step[]} steps @param {import('../tree/tree_view').TreeView} tree @param {import('../tree/lesson_panel').LessonPanel} panel */
  constructor(steps, tree, panel) {
    this.#steps = steps;
    this.#tree = tree;
    this.#panel = panel;
    this.#showControls();
  }

  /** @param {number} position */
  #go(position) {
    const step = this.#steps[position];
    if (!step && position !== -Infinity) return;
    this.#position = step ? position : -1;
    this.#showControls();
    const isEnd = (/** @type {Step} */ { kind }) => kind === 'close' || kind === 'open';
    const done = this.#steps.slice(0, this.#position + 1);
    const linesOf = (/** @type {Step[]} */ steps) => new Set(steps.flatMap(({ lines }) => lines));
    this.#tree.showOnly(step && linesOf(done), linesOf(done.filter(isEnd)));
    this.#tree.mark('picked', step && !isEnd(step) ? step.lines : []);
    this.#tree.mark('cited', step && !isEnd(step) ? (step.cites ?? []) : []);
    this.#tree.mark('clashing', step && isEnd(step) ? (step.cites ?? []) : []);
    if (!step) return;
    this.#tree.reveal(step.lines[0]);
    this.#panel.explain(step);
  }

  #showControls() {
    const isOn = this.#position >= 0;
    this.#switch.textContent = isOn ? words('stepper.stop') : words('stepper.start');
    this.#count.textContent = isOn ? `${this.#position + 1}/${this.#steps.length}` : '';
    enable(this.#back, this.#position > 0);
    enable(this.#forward, this.#position + 1 < this.#steps.length);
  }
}
