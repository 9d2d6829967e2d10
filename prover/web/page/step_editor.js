// Where a student says what a rule gives: a list of signed formulas for each branch.
import { button, element, VERBATIM } from './dom.js';

export class StepEditor {
  #palette = element('div', {
    class: 'palette',
    role: 'group',
    'aria-label': 'Signed formulas to add',
  });
  #rows = element('div', { class: 'branches' });
  root = element('form', { class: 'step' }, this.#palette, this.#rows);
  /** The field that the palette writes into. @type {HTMLInputElement | undefined} */
  #current;

  /** @param {(branches: string[]) => void} onApply */
  constructor(onApply) {
    this.root.append(
      element(
        'div',
        { class: 'row' },
        element('button', { class: 'primary' }, 'Apply'),
        button('Add a branch', () => this.#addBranch()),
        button('Clear', () => this.clear()),
      ),
    );
    this.root.addEventListener('submit', (event) => {
      event.preventDefault();
      onApply(
        [...this.#rows.querySelectorAll('input')].map(({ value }) => value.trim()).filter(Boolean),
      );
    });
    this.clear();
  }

  clear() {
    this.#rows.replaceChildren();
    this.#addBranch();
  }

  /** @param {string[]} labels @param {string[]} formulas */
  offer(labels, formulas) {
    /** @param {string} claim */
    const chip = (claim) => button(claim, () => this.#write(claim), { class: 'formula' });
    this.#palette.replaceChildren(
      ...formulas.map((formula) =>
        element('div', { class: 'row' }, ...labels.map((label) => chip(`${label}(${formula})`))),
      ),
    );
  }

  #addBranch() {
    const field = element('input', { type: 'text', class: 'formula', ...VERBATIM });
    field.addEventListener('focus', () => this.#choose(field));
    this.#rows.append(element('label', {}, `Branch ${this.#rows.children.length + 1}`, field));
    this.#choose(field);
  }

  /** @param {HTMLInputElement} field */
  #choose(field) {
    this.#current?.classList.remove('current');
    field.classList.add('current');
    this.#current = field;
  }

  /** @param {string} claim */
  #write(claim) {
    if (!this.#current) return;
    const written = this.#current.value.replace(/[\s,]+$/, '');
    this.#current.value = written ? `${written}, ${claim}` : claim;
  }
}
