// Turns the lines that a student picks into a move: a step, a closure or an open branch.
import { button, element } from './dom.js';
import { StepEditor } from './step_editor.js';

/** @typedef {import('./protocol').Move} Move */
/** @typedef {import('./protocol').Review} Review */
/** @typedef {import('./tree_view.js').TreeView} TreeView */

export class MovePanel {
  #leaves = element('select');
  #prompt = element('p', { class: 'prompt' });
  #editor = new StepEditor((branches) => this.#move('step', this.#premises(), branches));
  #close = button('Close the branch', () => this.#move('close', this.#picked));
  root = element(
    'div',
    { class: 'moves' },
    element('label', {}, 'On the branch ending at', this.#leaves),
    this.#prompt,
    this.#editor.root,
    element(
      'div',
      { class: 'row ending' },
      this.#close,
      button('Declare it open', () => this.#move('open', [])),
    ),
  );
  /** @type {Pick<Review, 'lines' | 'labels'>} */
  #review = { lines: [], labels: [] };
  /** In the order picked. @type {number[]} */
  #picked = [];
  #tree;
  #isCompact;
  #onMove;

  /**
   * @param {TreeView} tree
   * @param {boolean} isCompact Only under the compact rules may a step cite several lines, or none.
   * @param {(move: Move) => void} onMove
   */
  constructor(tree, isCompact, onMove) {
    this.#tree = tree;
    this.#isCompact = isCompact;
    this.#onMove = onMove;
    this.#leaves.addEventListener('change', () => {
      this.#refresh();
      tree.reveal(this.#leaf);
    });
  }

  /** Goes on at the first unfinished branch from the last one worked on. @param {Review} review */
  show(review) {
    const previous = this.#leaf;
    this.#review = review;
    const leaves = review.lines.flatMap((line, index) => (line.unfinished ? [index + 1] : []));
    this.#leaves.replaceChildren(...leaves.map((leaf) => new Option(`line ${leaf}`, String(leaf))));
    this.#leaves.value = String(leaves.find((leaf) => leaf >= previous) ?? leaves[0]);
    this.root.hidden = leaves.length === 0 || review.mistakes.length > 0 || Boolean(review.verdict);
    this.#picked = [];
    this.#editor.clear();
    this.#refresh();
    if (!this.root.hidden) this.#tree.reveal(this.#leaf);
  }

  /** @param {number} line @returns {boolean} False if the line is on no unfinished branch. */
  pick(line) {
    if (this.root.hidden) return true;
    const leaves = [this.#leaf, ...[...this.#leaves.options].map(({ value }) => Number(value))];
    const leaf = leaves.find((one) => this.#branchTo(one).includes(line));
    if (leaf === undefined) return false;
    this.#leaves.value = String(leaf);
    const others = this.#picked.filter((one) => one !== line);
    if (others.length < this.#picked.length) this.#picked = others;
    else this.#picked = [...(this.#isCompact ? others : others.slice(-1)), line];
    this.#refresh();
    return true;
  }

  get #leaf() {
    return Number(this.#leaves.value);
  }

  /** @param {number} leaf */
  #branchTo(leaf) {
    const branch = [];
    for (let line = leaf; line > 0; line = this.#review.lines[line - 1].parent) branch.push(line);
    return branch;
  }

  #premises() {
    return this.#isCompact ? this.#picked : this.#picked.slice(-1);
  }

  #refresh() {
    const { lines, labels } = this.#review;
    const branch = this.root.hidden ? [] : this.#branchTo(this.#leaf);
    this.#picked = this.#picked.filter((line) => branch.includes(line));
    const aside = lines.map((_, index) => index + 1).filter((line) => !branch.includes(line));
    this.#tree.mark('aside', this.root.hidden ? [] : aside);
    this.#tree.mark('picked', this.#picked);

    const premises = this.#premises();
    const quoted = premises.map((line) => `line ${line}, ${lines[line - 1].text}`).join(' and ');
    this.#prompt.textContent = quoted
      ? `What does the rule give for ${quoted}? Fill in each branch by clicking or typing.`
      : 'Pick a line of the tree to apply its rule, or pick the lines that close the branch.';
    this.#editor.root.hidden = !quoted && !this.#isCompact;
    this.#editor.offer(labels, [...new Set(premises.flatMap((line) => lines[line - 1].parts))]);
    const closing = [...this.#picked].sort((first, second) => first - second).join(' and ');
    this.#close.textContent = closing ? `Close the branch on ${closing}` : 'Close the branch';
  }

  /** @param {Move['kind']} kind @param {number[]} cites @param {string[]} branches */
  #move(kind, cites, branches = []) {
    const inOrder = [...cites].sort((first, second) => first - second);
    this.#onMove({ kind, leaf: this.#leaf, cites: inOrder, branches });
  }
}
