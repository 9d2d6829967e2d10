// Hides the subtrees of a drawn tableau, and moves the rest together.

const GAP = 22;
const MARGIN = 18;

/**
 * A run of lines, where the core drew it.
 * @typedef {object} Box
 * @property {SVGGElement} group
 * @property {SVGTextElement} foot The rule of the fork below, or the mark that ends the branch.
 * @property {Box | undefined} parent
 * @property {Box[]} children
 * @property {number} depth The forks above it.
 * @property {number} centre
 * @property {number} width
 * @property {number} top
 * @property {number} bottom
 */

/** Parents come before their children. @param {SVGSVGElement} svg */
function measureBoxes(svg) {
  /** @type {Map<string | undefined, Box>} */
  const byLastLine = new Map();
  for (const group of /** @type {NodeListOf<SVGGElement>} */ (svg.querySelectorAll('.box'))) {
    const foot = /** @type {SVGTextElement} */ (group.querySelector(':scope > text'));
    const centre = Number(foot.getAttribute('x'));
    const bounds = [...group.querySelectorAll('text')].map((text) => text.getBBox());
    const reach = Math.max(
      ...bounds.map(({ x, width }) => Math.max(centre - x, x + width - centre)),
    );
    const bottom = Number(foot.getAttribute('y')) + 8;
    const parent = byLastLine.get(group.dataset.above);
    const depth = parent ? parent.depth + 1 : 0;
    const box = {
      group,
      foot,
      parent,
      children: [],
      depth,
      centre,
      width: 2 * reach,
      top: bounds[0].y,
      bottom,
    };
    parent?.children.push(box);
    byLastLine.set(group.dataset.last, box);
  }
  return [...byLastLine.values()];
}

/** @param {Box} box */
const isFolded = (box) => box.group.classList.contains('folded');

export class Folding {
  /** @type {Box[] | undefined} */
  #boxes;
  #svg;
  #captions;
  #fullHeight;

  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.#svg = svg;
    this.#captions = /** @type {SVGTextElement[]} */ ([...svg.querySelectorAll(':scope > text')]);
    this.#fullHeight = svg.viewBox.baseVal.height;
    for (const edges of svg.querySelectorAll('.box > path')) {
      const foot = edges.previousElementSibling;
      foot?.classList.add('fork');
      foot?.setAttribute('role', 'button');
      foot?.setAttribute('aria-expanded', 'true');
    }
  }

  /** @param {Element} fork */
  toggle(fork) {
    this.#fold((box) => isFolded(box) !== (box.foot === fork));
  }

  /** Each folded fork, by the line above it. */
  get folded() {
    return (this.#boxes ?? []).filter(isFolded).map(({ group }) => group.dataset.last ?? '');
  }

  set folded(forks) {
    this.#fold(({ group }) => forks.includes(group.dataset.last ?? ''));
  }

  /** The most forks on one branch. */
  get depth() {
    return Math.max(...this.#measured().map(({ depth }) => depth));
  }

  /** Leaves that many levels of forks on show, and the way to one line. @param {number} levels @param {Element} line */
  foldBelow(levels, line) {
    const kept = this.#boxesDownTo(line).slice(0, -1);
    this.#fold((box) => box.depth >= Math.max(levels, 1) && !kept.includes(box));
  }

  /** @param {Element} line */
  unfoldTo(line) {
    const kept = this.#boxesDownTo(line).slice(0, -1);
    this.#fold((box) => isFolded(box) && !kept.includes(box));
  }

  /** The numbers of the lines from the root to the end of this part's box. @param {Element} part */
  linesDownTo(part) {
    return this.#boxesDownTo(part).flatMap(({ group }) =>
      [...group.querySelectorAll('[data-line]')].map((line) =>
        Number(line.getAttribute('data-line')),
      ),
    );
  }

  /** @param {Element} part */
  #boxesDownTo(part) {
    const way = [];
    for (
      let box = this.#measured().find(({ group }) => group.contains(part));
      box;
      box = box.parent
    )
      way.unshift(box);
    return way;
  }

  /** Measuring needs every box on show, so it is done once, before the first fold. */
  #measured() {
    return (this.#boxes ??= measureBoxes(this.#svg));
  }

  /** @param {(box: Box) => boolean} shouldFold */
  #fold(shouldFold) {
    for (const box of this.#measured().filter(({ children }) => children.length > 0)) {
      const folded = box.group.classList.toggle('folded', shouldFold(box));
      box.foot.setAttribute('aria-expanded', String(!folded));
    }
    this.#arrange(this.#measured());
  }

  /** @param {Box[]} boxes */
  #arrange(boxes) {
    /** @param {Box} box */
    const shownBelow = (box) => (isFolded(box) ? [] : box.children);
    /** @type {Map<Box, number>} */
    const widths = new Map();
    /** @param {Box} box */
    const widthOf = (box) => widths.get(box) ?? 0;
    /** @param {Box} box */
    const widthBelow = (box) =>
      shownBelow(box).reduce((sum, one) => sum + widthOf(one) + GAP, -GAP);
    for (const box of [...boxes].reverse()) widths.set(box, Math.max(box.width, widthBelow(box)));

    const width = Math.max(widthOf(boxes[0]), ...this.#captions.map((row) => row.getBBox().width));
    const centres = new Map([[boxes[0], MARGIN + width / 2]]);
    let lowest = 0;
    for (const box of boxes) {
      const centre = centres.get(box);
      box.group.classList.toggle('hidden', centre === undefined);
      if (centre === undefined) continue;
      lowest = Math.max(lowest, box.bottom);
      box.group.setAttribute('transform', `translate(${centre - box.centre})`);
      let left = centre - widthBelow(box) / 2;
      // A folded fork keeps short stubs, which show that there is more.
      let edges = shownBelow(box).length
        ? ''
        : `M${box.centre - 12} ${box.bottom + 10}l12 -10l12 10`;
      for (const child of shownBelow(box)) {
        const middle = left + widthOf(child) / 2;
        centres.set(child, middle);
        edges += `M${box.centre} ${box.bottom}L${box.centre + middle - centre} ${child.top - 4}`;
        left += widthOf(child) + GAP;
      }
      box.group.querySelector('path')?.setAttribute('d', edges);
    }
    const saved = Math.max(...boxes.map((box) => box.bottom)) - lowest;
    for (const row of this.#captions) row.setAttribute('transform', `translate(0 ${-saved})`);
    this.#svg.setAttribute('viewBox', `0 0 ${width + 2 * MARGIN} ${this.#fullHeight - saved}`);
  }
}
