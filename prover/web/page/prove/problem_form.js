// The form in which a problem is typed, and which shows at once how it is read.
import { Activity } from '../common/activity.js';
import { button, byId, element, onFiles, reasonOf } from '../common/dom.js';
import { checker, Refusal } from '../common/engine.js';
import { addLogics, logicOptions, OTHER_LEVEL } from '../common/logics.js';
import { words } from '../common/words.js';

/** @typedef {import('../common/protocol').Question} Question */

const SYMBOLS = [
  ['¬', 'symbol.not', '~'],
  ['∘', 'symbol.consistent', '@'],
  ['∧', 'word.and', '&'],
  ['∨', 'symbol.or', '|'],
  ['→', 'symbol.implies', '->'],
  ['↔', 'symbol.iff', '<->'],
  ['⊢', 'symbol.entails', '|-'],
  ['⊥', 'symbol.falsum', '$false'],
  ['¹', 'symbol.ball', '^1'],
  ['(', 'symbol.open', '('],
  [')', 'symbol.close', ')'],
];
const EXAMPLES = [
  ['explosion', 'C1', 'p, ¬p ⊢ q'],
  ['gentle', 'C1', '∘p, p, ¬p ⊢ q'],
  ['double-negation', 'C1', '¬¬p → p'],
  ['contraposition', 'C1', 'p → q ⊢ ¬q → ¬p'],
  ['level-up', 'C2', 'p¹, p, ¬p ⊢ q'],
  ['detachment', 'LP', 'p, p → q ⊢ q'],
];

/** The text around a fault, with the faulty character marked. @param {string} text @param {number} column */
function excerpt(text, column) {
  const CONTEXT = 30;
  const characters = [...text];
  const at = column - 1;
  const before =
    (at > CONTEXT ? '…' : '') + characters.slice(Math.max(0, at - CONTEXT), at).join('');
  const after = characters.slice(at + 1, at + CONTEXT).join('');
  const mark = element('mark', {}, characters[at] ?? '\u00a0');
  return element('p', { class: 'excerpt' }, before, mark, after);
}

export class ProblemForm {
  #problem = /** @type {HTMLInputElement} */ (byId('problem'));
  #logic = /** @type {HTMLSelectElement} */ (byId('logic'));
  #level = /** @type {HTMLInputElement} */ (byId('level'));
  #rules = /** @type {HTMLSelectElement} */ (byId('rules'));
  #readings = 0;
  #onSubmit;
  #onEdit;

  /** @param {() => void} onSubmit @param {() => void} onEdit */
  constructor(onSubmit, onEdit) {
    this.#onSubmit = onSubmit;
    this.#onEdit = onEdit;
    const opening = new Activity('logic-status');
    onFiles('logic-file', (files) =>
      opening.attempt(async () => opening.say('', ...(await addLogics(files)))),
    );
    addEventListener('language', () => this.fill());
    addEventListener('logics', async (event) => {
      await this.fill();
      if (byId('question').hidden) return;
      this.ask({ ...this.question, logic: /** @type {CustomEvent} */ (event).detail });
    });
    this.#problem.addEventListener('input', () => this.#edited());
    for (const choice of [this.#logic, this.#level, this.#rules]) {
      choice.addEventListener('change', () => {
        this.#showLevel();
        onSubmit();
      });
    }
    byId('question').addEventListener('submit', (event) => {
      event.preventDefault();
      onSubmit();
    });
  }

  /** Adds the symbols, the examples and, once the core has started, the list of logics. */
  async fill() {
    byId('symbols').replaceChildren(
      ...SYMBOLS.map(([symbol, name, typed]) =>
        button(symbol, () => this.#insert(symbol), {
          'aria-label': words(name),
          title: words('form.or-type', words(name), typed),
        }),
      ),
    );
    byId('examples').replaceChildren(...EXAMPLES.map((example) => this.#exampleOf(example)));
    const options = await logicOptions();
    const chosen = this.#logic.value;
    this.#logic.replaceChildren(...options);
    ProblemForm.#select(this.#logic, chosen);
  }

  /** Puts a question as if it had been typed. @param {Question} question */
  ask(question) {
    this.question = question;
    this.#onSubmit();
  }

  /** @param {string[]} example */
  #exampleOf([name, logic, problem]) {
    const choose = () => {
      this.ask({ logic, problem, rules: this.#rules.value });
      byId('submit').focus();
      byId('question').scrollIntoView();
    };
    return element(
      'li',
      {},
      button(words(`example.${name}`), choose, { class: 'quiet' }),
      element(
        'p',
        {},
        element('span', { class: 'formula' }, problem),
        ' ',
        element('span', { class: 'soft' }, words('prove.in', logic)),
      ),
      element('p', { class: 'soft' }, words(`shows.${name}`)),
    );
  }

  /** @returns {Question} */
  get question() {
    const logic = this.#logic.value === OTHER_LEVEL ? `C${this.#level.value}` : this.#logic.value;
    return { logic, rules: this.#rules.value, problem: this.#problem.value };
  }

  set question({ logic, rules, problem }) {
    this.#problem.value = problem;
    ProblemForm.#select(this.#logic, logic);
    ProblemForm.#select(this.#rules, rules);
    this.#showLevel();
  }

  /** Shows how the problem is read, or its fault. It gives nothing for a fault. */
  async read() {
    const { question } = this;
    const turn = ++this.#readings;
    const place = byId('reading');
    place.dataset.tone = '';
    this.#problem.removeAttribute('aria-invalid');
    if (!question.problem.trim()) {
      place.replaceChildren(element('p', {}, words('form.empty')));
      return undefined;
    }
    const isCurrent = () => turn === this.#readings;
    try {
      const reading = await checker.ask('read', {
        logic: question.logic,
        problem: question.problem,
      });
      if (!isCurrent()) return undefined;
      const problems = reading.directions.flatMap((direction, index) => [
        index > 0 ? ` ${words('word.and')} ` : ' ',
        element('span', { class: 'formula' }, direction),
      ]);
      place.replaceChildren(element('p', {}, words('form.read-as'), ...problems));
      if (reading.note) place.append(element('p', {}, reading.note));
      return reading;
    } catch (fault) {
      if (!isCurrent()) return undefined;
      const column = fault instanceof Refusal ? fault.column : 0;
      place.dataset.tone = 'bad';
      this.#problem.setAttribute('aria-invalid', 'true');
      place.replaceChildren(
        element(
          'p',
          {},
          column ? words('form.column', String(column), reasonOf(fault)) : reasonOf(fault),
        ),
      );
      if (column) place.append(excerpt(question.problem, column));
      return undefined;
    }
  }

  /**
   * A link may name what the list lacks. It is added, and the core says whether it exists.
   * @param {HTMLSelectElement} list
   * @param {string} name
   */
  static #select(list, name) {
    const known = [...list.options].find(({ value }) => value.toLowerCase() === name.toLowerCase());
    (known ?? list.appendChild(new Option(name, name))).selected = true;
  }

  #showLevel() {
    byId('level-field').hidden = this.#logic.value !== OTHER_LEVEL;
  }

  /** @param {string} symbol */
  #insert(symbol) {
    const field = this.#problem;
    field.setRangeText(symbol, field.selectionStart ?? 0, field.selectionEnd ?? 0, 'end');
    field.focus();
    this.#edited();
  }

  #edited() {
    this.#onEdit();
    this.read();
  }
}
