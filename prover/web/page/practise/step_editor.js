// The step that a student is writing, as a fork that hangs from the end of its branch.
import { button, element, VERBATIM } from '../common/dom.js';
import { words } from '../common/words.js';

const SVG = 'http://www.w3.org/2000/svg';
const FORK_HEIGHT = 16;

/** @param {HTMLTextAreaElement} field */
const linesIn = ({ value }) =>
  value
    .split('\n')
    .map((line) => line.replace(/^\s+|[\s,]+$/g, ''))
    .filter(Boolean);

export class StepEditor {
  #edges = document.createElementNS(SVG, 'path');
  #fields = element('div', { class: 'branches' });
  root = element('div', { class: 'sprout' });
  /** The field that the palette writes into. @type {HTMLTextAreaElement | undefined} */
  #current;
  #onApply;
  #onResize;

  /** @param {() => void} onApply @param {() => void} onResize */
  constructor(onApply, onResize) {
    this.#onApply = onApply;
    this.#onResize = onResize;
    const fork = document.createElementNS(SVG, 'svg');
    fork.setAttribute('aria-hidden', 'true');
    fork.append(this.#edges);
    const add = button('+', () => this.#addBranch(), {
      'aria-label': words('move.add-branch'),
      title: words('move.add-branch'),
    });
    this.root.append(fork, element('div', { class: 'slots' }, this.#fields, add));
  }

  /** The lines of each branch that has any, with commas between them. */
  get branches() {
    return [...this.#fields.querySelectorAll('textarea')]
      .map((field) => linesIn(field).join(', '))
      .filter(Boolean);
  }

  clear() {
    this.#fields.replaceChildren();
    this.#addBranch();
  }

  /** Draws the edges. @param {number} tip How far from its left side the branch ends. */
  joinTo(tip) {
    const ends = [...this.#fields.querySelectorAll('textarea')].map(
      (field) => field.offsetLeft + field.offsetWidth / 2,
    );
    this.#edges.setAttribute('d', ends.map((end) => `M${tip} 0L${end} ${FORK_HEIGHT}`).join(''));
  }

  /** Adds a line to the current branch. @param {string} claim */
  write(claim) {
    if (!this.#current) return;
    this.#current.value = [...linesIn(this.#current), claim].join('\n');
    this.#fitToText(this.#current);
  }

  /** Takes back the last line of the current branch, or the branch if it has none. */
  erase() {
    const field = this.#current;
    const other = field?.previousElementSibling ?? field?.nextElementSibling;
    if (!field) return;
    if (linesIn(field).length === 0 && other instanceof HTMLTextAreaElement) {
      field.remove();
      this.#choose(other);
    }
    field.value = linesIn(field).slice(0, -1).join('\n');
    this.#fitToText(field);
  }

  #addBranch() {
    const name = words('move.branch', this.#fields.children.length + 1);
    const field = element('textarea', {
      class: 'formula',
      wrap: 'off',
      placeholder: '?',
      'aria-label': name,
      ...VERBATIM,
    });
    field.addEventListener('focus', () => this.#choose(field));
    field.addEventListener('input', () => this.#fitToText(field));
    field.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.shiftKey) return;
      event.preventDefault();
      this.#onApply();
    });
    this.#fields.append(field);
    this.#choose(field);
    this.#fitToText(field);
  }

  /** @param {HTMLTextAreaElement} field */
  #fitToText(field) {
    const lines = field.value.split('\n');
    field.rows = lines.length;
    field.style.width = `${Math.max(4, ...lines.map((line) => line.length)) + 2}ch`;
    this.#onResize();
  }

  /** @param {HTMLTextAreaElement} field */
  #choose(field) {
    this.#current?.classList.remove('current');
    field.classList.add('current');
    this.#current = field;
  }
}
