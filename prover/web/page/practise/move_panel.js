// Turns the lines that a student picks into a move: a step, a closure or an open branch.
import { button, element } from '../common/dom.js';
import { words } from '../common/words.js';
import { Palette } from './palette.js';
import { StepEditor } from './step_editor.js';

/** @typedef {import('../common/protocol').Move} Move */
/** @typedef {import('../common/protocol').WorkLine} WorkLine */

export class MovePanel {
  #leaves = element('select');
  #prompt = element('p', { class: 'prompt' });
  #editor = new StepEditor(
    () => this.#apply(),
    () => this.#hangEditor(),
  );
  #palette = new Palette(
    (claim) => this.#editor.write(claim),
    () => this.#refresh(),
  );
  #stepActions = element(
    'div',
    { class: 'row' },
    button(words('move.apply'), () => this.#apply(), { class: 'primary' }),
    button(words('move.erase'), () => this.#editor.erase()),
  );
  #close = button('', () => this.#move('close', this.#picked));
  root = element(
    'div',
    { class: 'moves', hidden: '' },
    element('label', {}, words('move.on-branch'), ' ', this.#leaves),
    element(
      'div',
      { class: 'row ending' },
      this.#close,
      button(words('move.open'), () => this.#move('open', [])),
    ),
    this.#prompt,
    this.#palette.root,
    this.#stepActions,
  );
  /** By their numbers. @type {Map<number, WorkLine>} */
  #lines = new Map();
  /** In the order picked. @type {number[]} */
  #picked = [];
  #tree;
  /** Only under the compact rules may a step cite several lines. */
  #isCompact = false;
  #onMove;

  /**
   * @param {import('../tree/tree_view').TreeView} tree
   * @param {(move: Move) => void} onMove
   */
  constructor(tree, onMove) {
    this.#tree = tree;
    this.#onMove = onMove;
    this.#leaves.addEventListener('change', () => this.choose(this.leaf));
  }

  /** The last line of the branch that is being worked on. */
  get leaf() {
    return Number(this.#leaves.value);
  }

  /**
   * Goes on below the last branch worked on, or else at the next unfinished one.
   * @param {import('../common/protocol').Review} review
   */
  show({ palette, mistakes, verdict }) {
    const lines = palette?.lines ?? [];
    this.#isCompact = palette?.isCompact ?? false;
    const previous = Math.max(
      0,
      lines.findIndex(({ number }) => number === this.leaf),
    );
    const leaves = [...lines.slice(previous), ...lines.slice(0, previous)].filter(
      ({ unfinished }) => unfinished,
    );
    this.#lines = new Map(lines.map((line) => [line.number, line]));
    this.#leaves.replaceChildren(
      ...lines
        .filter(({ unfinished }) => unfinished)
        .map(({ number }) => new Option(words('place.line', String(number)), String(number))),
    );
    this.root.hidden = leaves.length === 0 || mistakes.length > 0 || Boolean(verdict);
    this.#picked = [];
    if (palette) this.#palette.reset(palette);
    this.choose(leaves[0]?.number ?? 0);
  }

  /** @param {number} leaf */
  choose(leaf) {
    this.#leaves.value = String(leaf);
    this.#editor.clear();
    this.#refresh();
    if (!this.root.hidden) this.#tree.reveal(leaf);
  }

  /** @param {number} line @returns {boolean} False if the line is on no unfinished branch. */
  pick(line) {
    if (this.root.hidden) return true;
    const leaves = [this.leaf, ...[...this.#leaves.options].map(({ value }) => Number(value))];
    const leaf = leaves.find((one) => this.#branchTo(one).includes(line));
    if (leaf === undefined) return false;
    if (leaf !== this.leaf) this.#editor.clear();
    this.#leaves.value = String(leaf);
    const others = this.#picked.filter((one) => one !== line);
    if (others.length < this.#picked.length) this.#picked = others;
    else this.#picked = [...(this.#isCompact ? others : others.slice(-1)), line];
    this.#refresh();
    return true;
  }

  /** @param {number} leaf */
  #branchTo(leaf) {
    const branch = [];
    for (let line = this.#lines.get(leaf); line; line = this.#lines.get(line.parent))
      branch.push(line.number);
    return branch;
  }

  /** @param {number[]} numbers */
  #linesOf(numbers) {
    return numbers.flatMap((number) => this.#lines.get(number) ?? []);
  }

  get #premises() {
    return this.#isCompact ? this.#picked : this.#picked.slice(-1);
  }

  #refresh() {
    const all = [...this.#lines.keys()];
    const branch = this.root.hidden ? all : this.#branchTo(this.leaf);
    this.#picked = this.#picked.filter((line) => branch.includes(line));
    this.#tree.mark(
      'aside',
      all.filter((line) => !branch.includes(line)),
    );
    this.#tree.mark('used', this.#lines.get(this.leaf)?.used ?? []);
    this.#tree.mark('picked', this.#picked);

    const premises = this.#linesOf(this.#premises);
    const and = ` ${words('word.and')} `;
    this.#palette.offer(premises.flatMap(({ parts }) => parts));
    const idle = premises.length > 0 ? 'move.no-parts' : 'move.pick';
    const asking = premises.length > 0 ? 'move.fill-in' : 'move.cut';
    this.#prompt.textContent = words(
      this.#palette.isEmpty ? idle : asking,
      premises.map(({ text }) => text).join(and),
    );
    this.#stepActions.hidden = this.#palette.isEmpty;
    const closing = [...this.#picked].sort((first, second) => first - second).join(and);
    this.#close.textContent = closing ? words('move.close-on', closing) : words('move.close');
    this.#hangEditor();
  }

  #hangEditor() {
    const isWriting = !this.root.hidden && !this.#palette.isEmpty;
    this.#tree.hang(isWriting ? this.#editor : undefined, this.leaf);
  }

  #apply() {
    this.#move('step', this.#premises, this.#editor.branches);
  }

  /** @param {Move['kind']} kind @param {number[]} cites @param {string[]} branches */
  #move(kind, cites, branches = []) {
    this.#onMove({ kind, leaf: this.leaf, cites, branches });
  }
}
