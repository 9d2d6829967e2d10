// Hides the subtrees of a drawn tableau, and moves the rest together.

const GAP = 22;
const MARGIN = 18;

/**
 * A run of lines, where the core drew it.
 * @typedef {object} Box
 * @property {SVGGElement} group
 * @property {SVGTextElement} foot The rule of the fork below, or the mark that ends the branch.
 * @property {Box[]} children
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
    const box = { group, foot, children: [], centre, width: 2 * reach, top: bounds[0].y, bottom };
    byLastLine.get(group.dataset.above)?.children.push(box);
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

  unfoldAll() {
    this.#fold(() => false);
  }

  /** Leaves the first fork, and the way to an open branch, on show. */
  foldAll() {
    const kept = new Set();
    for (const box of [...this.#measured()].reverse()) {
      const leadsToOpen = box.foot.matches('.open') || box.children.some((one) => kept.has(one));
      if (leadsToOpen || box.group.dataset.above === '0') kept.add(box);
    }
    this.#fold((box) => !kept.has(box));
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
