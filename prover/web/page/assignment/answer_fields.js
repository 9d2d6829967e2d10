// The place in which each kind of exercise is answered.
import { button, element, enable, VERBATIM } from '../common/dom.js';
import { words } from '../common/words.js';
import { Workbench } from '../practise/workbench.js';
import { axiomsFigure } from '../tree/figures.js';
import { tableGrid, valuesGrid } from './grids.js';

/** @typedef {import('../common/protocol').Exercise} Exercise */
/** @typedef {(answer: string) => void} OnAnswer */

const PAUSE_MS = 1000;

/** @param {Exercise} exercise @param {string} answer @param {OnAnswer} onAnswer */
function verdictChoice({ verdicts }, answer, onAnswer) {
  if (answer && !verdicts.some(({ written }) => written === answer)) return undefined;
  const choices = verdicts.map(({ shown, written }) => {
    const choice = element('input', { type: 'radio', name: 'verdict-answer' });
    choice.checked = answer === written;
    choice.addEventListener('change', () => onAnswer(written));
    return element('label', { class: 'choice' }, choice, shown);
  });
  return element(
    'div',
    { class: 'row', role: 'radiogroup', 'aria-label': words('work.answer') },
    ...choices,
  );
}

/** Nothing if the answer is not one that clicks could have made. @param {Exercise} exercise @param {string} answer @param {OnAnswer} onAnswer */
function clickedField(exercise, answer, onAnswer) {
  const { kind, grid } = exercise;
  if (kind === 'verdict') return verdictChoice(exercise, answer, onAnswer);
  return grid ? (kind === 'table' ? tableGrid : valuesGrid)(grid, answer, onAnswer) : undefined;
}

/** @param {Exercise} exercise @param {string} answer @param {OnAnswer} onAnswer */
function textField({ kind, axioms, advice }, answer, onAnswer) {
  const wrap = kind === 'manual' ? 'soft' : 'off';
  const text = element(
    'textarea',
    { rows: axioms ? '12' : '6', wrap, 'aria-label': words('work.answer'), ...VERBATIM },
    answer,
  );
  text.addEventListener('input', () => onAnswer(text.value));
  return element(
    'div',
    {},
    text,
    element('p', { class: 'soft' }, advice ?? words(`advice.${kind}`)),
    axioms
      ? element('details', {}, element('summary', {}, words('figure.axioms')), axiomsFigure(axioms))
      : '',
  );
}

/**
 * @param {HTMLElement} place
 * @param {Exercise} exercise
 * @param {import('../common/draft').Draft} draft
 * @param {import('../practise/workbench').Setting} setting
 */
export function addAnswerField(place, exercise, draft, setting) {
  if (exercise.kind === 'tableau') {
    const workbench = new Workbench(exercise, draft, setting);
    place.append(workbench.root);
    workbench.start();
    return;
  }
  const holder = element('div');
  let isTyping = false;
  let showsClicks = false;
  /** @param {() => void} change */
  const refillAfter = (change) => () => {
    change();
    fill();
    setting.onChange?.();
  };
  const undo = button(
    words('bench.undo'),
    refillAfter(() => draft.travel(-1)),
  );
  const redo = button(
    words('bench.redo'),
    refillAfter(() => draft.travel(1)),
  );
  const switcher = button(
    '',
    refillAfter(() => (isTyping = showsClicks)),
  );
  const showControls = () => {
    enable(undo, draft.canTravel(-1));
    enable(redo, draft.canTravel(1));
    enable(switcher, clickedField(exercise, draft.text, () => {}) !== undefined);
  };
  let typedAt = -Infinity;
  /** A burst of typing is one version. @param {boolean} isTyped @returns {OnAnswer} */
  const keeping = (isTyped) => (answer) => {
    const goesOn =
      isTyped && performance.now() - typedAt < PAUSE_MS && answer.length >= draft.text.length - 1;
    if (goesOn) draft.amend(answer);
    else draft.record(answer);
    typedAt = isTyped ? performance.now() : -Infinity;
    showControls();
    setting.onChange?.();
  };
  const fill = () => {
    const clicked = isTyping ? undefined : clickedField(exercise, draft.text, keeping(false));
    showsClicks = Boolean(clicked);
    holder.replaceChildren(clicked ?? textField(exercise, draft.text, keeping(true)));
    switcher.textContent = clicked ? words('bench.type') : words('bench.click');
    showControls();
  };
  fill();
  place.append(element('div', { class: 'row' }, undo, redo, exercise.grid ? switcher : ''), holder);
}
