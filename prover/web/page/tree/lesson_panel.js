// Stands beside a tree, and says why the line that is pointed at is there.
import { element } from '../common/dom.js';
import { words } from '../common/words.js';
import { keyFigure, stepFigures } from './figures.js';

/** @typedef {import('../common/protocol').Step} Step */

export class LessonPanel {
  #why = element('div', {
    class: 'why',
    'aria-live': 'polite',
    tabindex: '0',
    role: 'group',
    'aria-label': words('lesson.name'),
  });
  #key = element('div');
  root = element('div', { class: 'lesson-panel' }, this.#why, this.#key);
  /** @type {Step[]} */
  #steps = [];

  /** @param {import('../common/protocol').Lesson} lesson @param {string} advice */
  show({ key, steps }, advice) {
    this.#steps = steps;
    this.#key.replaceChildren(keyFigure(key));
    const told = [steps[0], steps.find(({ kind }) => kind === 'open')];
    this.#why.replaceChildren(
      ...told.flatMap((step) => (step ? [element('p', {}, step.why)] : [])),
      element('p', { class: 'soft' }, advice),
    );
  }

  /** @param {number} line @param {boolean} isEnd Whether the end of the branch below it is meant. */
  explainAt(line, isEnd) {
    const step = this.#steps.find(
      ({ kind, lines }) => lines.includes(line) && ['close', 'open'].includes(kind) === isEnd,
    );
    if (step) this.explain(step);
  }

  /** @param {Step} step */
  explain(step) {
    const { kind, lines, name = '', why } = step;
    const shown = lines.length > 6 ? [...lines.slice(0, 5), '…'] : lines;
    this.#why.replaceChildren(
      element(
        'p',
        { class: 'heading' },
        words(
          kind === 'step' && !name ? 'caption.unnamed' : `caption.${kind}`,
          lines.length,
          shown.join(', '),
          name,
        ),
      ),
      ...stepFigures(step),
      element('p', {}, why),
    );
  }
}
