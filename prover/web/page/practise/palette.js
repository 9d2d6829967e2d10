// A button for each label on each formula that a step may be about.
import { button, element } from '../common/dom.js';
import { words } from '../common/words.js';

/** With this many values or fewer, the core offers every set that a rule can need. */
const MOST_VALUES_COVERED = 3;

export class Palette {
  #rows = element('div');
  #subformulas = element('select', { 'aria-label': words('move.subformula') });
  #members = element('div', { class: 'row' });
  #setBuilder = element(
    'details',
    {},
    element('summary', {}, words('move.other-label')),
    this.#members,
  );
  root = element(
    'div',
    { class: 'palette', role: 'group', 'aria-label': words('move.palette') },
    this.#rows,
    this.#setBuilder,
    this.#subformulas,
  );
  /** @type {string[]} */
  #labels = [];
  /** @type {string[]} */
  #parts = [];
  #onChoose;

  /** @param {(claim: string) => void} onChoose @param {() => void} onSubformula */
  constructor(onChoose, onSubformula) {
    this.#onChoose = onChoose;
    this.#subformulas.addEventListener('change', onSubformula);
    this.#members.addEventListener('change', () => this.offer(this.#parts));
  }

  get isEmpty() {
    return this.#rows.children.length === 0;
  }

  /** @param {import('../common/protocol').Palette} palette */
  reset({ labels, values, subformulas }) {
    this.#labels = labels;
    this.#subformulas.replaceChildren(
      new Option(words('move.subformula'), ''),
      ...subformulas.map((formula) => new Option(formula)),
    );
    this.#subformulas.hidden = subformulas.length === 0;
    const member = (/** @type {string} */ value) =>
      element('label', { class: 'formula' }, element('input', { type: 'checkbox', value }), value);
    this.#members.replaceChildren(
      ...(values.length > MOST_VALUES_COVERED ? values.map(member) : []),
    );
  }

  /** @param {string[]} parts Of the picked lines. */
  offer(parts) {
    this.#parts = parts;
    const members = [...this.#members.querySelectorAll('input')]
      .filter(({ checked }) => checked)
      .map(({ value }) => value);
    const own = members.length > 1 ? [`{${members.join(',')}}`] : members;
    const labels = [...new Set([...this.#labels, ...own])];
    /** @param {string} formula */
    const row = (formula) => {
      const chips = labels.map((label) =>
        button(label, () => this.#onChoose(`${label}(${formula})`), {
          class: 'formula',
          'aria-label': `${label}(${formula})`,
        }),
      );
      return element(
        'div',
        { class: 'offer' },
        element('span', { class: 'formula' }, formula),
        element('div', { class: 'row' }, ...chips),
      );
    };
    this.#rows.replaceChildren(
      ...[...new Set([...parts, this.#subformulas.value])].filter(Boolean).map(row),
    );
    this.#setBuilder.hidden = this.isEmpty || this.#members.children.length === 0;
  }
}
