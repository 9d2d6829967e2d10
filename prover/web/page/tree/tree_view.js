// The core's picture of a tableau, made to respond to the pointer and the keyboard.
import { button, element } from '../common/dom.js';
import { words } from '../common/words.js';
import { Folding } from './tree_folding.js';
import { SMALLEST_FITTED, Viewport } from './viewport.js';

const STOPS = '[data-line], .closed, .open, .fork, .tip';

/** @param {Event} event */
function stopOf({ target }) {
  return target instanceof Element
    ? /** @type {SVGElement | null} */ (target.closest(`svg :is(${STOPS})`))
    : null;
}

/** The line that a stop is, or stands below. @param {SVGElement} stop */
const lineAt = (stop) => Number(stop.dataset.line ?? stop.parentElement?.dataset.last);

/** @param {string} source The core's SVG, in which all text is escaped. */
function parsePicture(source) {
  const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
  const svg = /** @type {SVGSVGElement} */ (parsed.querySelector('svg'));
  // The page's own colours apply, and a title would pop up over every line.
  for (const part of svg.querySelectorAll('style, title, .ground')) part.remove();
  for (const foot of svg.querySelectorAll('.box > .small:last-child')) foot.classList.add('tip');
  svg.setAttribute('role', 'group');
  svg.setAttribute('aria-label', words('tree.name'));
  return document.adoptNode(svg);
}

/** Gives each line a ground, to tint and to catch the pointer, and a tick. @param {SVGSVGElement} svg */
function addGrounds(svg) {
  /** @param {string} tag @param {Record<string, string | number>} attributes */
  const shape = (tag, attributes) => {
    const made = document.createElementNS(svg.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
    return made;
  };
  const lines = /** @type {SVGGElement[]} */ ([...svg.querySelectorAll('[data-line]')]);
  const bounds = lines.map((line) => line.getBBox());
  lines.forEach((line, index) => {
    const { x, y, width, height } = bounds[index];
    const middle = y + height / 2;
    line.prepend(
      shape('rect', { x: x - 4, y: middle - 11, width: width + 8, height: 22, rx: 4 }),
      shape('polyline', {
        class: 'tick',
        points: `${x - 16},${middle} ${x - 12},${middle + 4} ${x - 6},${middle - 5}`,
      }),
    );
  });
}

/**
 * @typedef {object} TreeListeners
 * @property {(line: number, isEnd: boolean) => void} [point] At a line, or at the end of its branch.
 * @property {(line: number) => void} [pick]
 * @property {(leaf: number) => void} [chooseBranch]
 * @property {(folded: string[]) => void} [fold]
 */

export class TreeView {
  #viewport = new Viewport();
  /** The row above the picture, to which a view may add controls of its own. */
  toolbar = element('div', { class: 'toolbar' }, this.#viewport.controls);
  root = element('div', { class: 'tree' }, this.toolbar, this.#viewport.pane);
  /** @type {Folding | undefined} */
  #folding;
  /** The line that matters most, which stays on show. */
  #current = 0;
  #listeners;

  /** @param {TreeListeners} listeners */
  constructor(listeners) {
    this.#listeners = listeners;
    const { pane, controls } = this.#viewport;
    controls.append(button(words('tree.fit'), () => this.#fit()));
    const toggleScreen = () =>
      document.fullscreenElement
        ? document.exitFullscreen()
        : this.root.closest('.stage')?.requestFullscreen();
    if (document.fullscreenEnabled)
      controls.append(button(words('tree.full-screen'), toggleScreen));
    pane.addEventListener('pointerover', (event) => this.#point(stopOf(event)));
    pane.addEventListener('focusin', (event) => this.#point(stopOf(event)));
    pane.addEventListener('click', (event) => this.#activate(stopOf(event)));
    pane.addEventListener('keydown', (event) => this.#navigate(event));
  }

  /** The view must be on show, since it measures the text. @param {string} source */
  show(source) {
    const svg = parsePicture(source);
    this.#folding = new Folding(svg);
    this.#viewport.show(svg);
    addGrounds(svg);
    for (const stop of svg.querySelectorAll(STOPS)) stop.setAttribute('tabindex', '-1');
    const open = /** @type {SVGElement | null} */ (svg.querySelector('.open'));
    const first = /** @type {SVGElement} */ (svg.querySelector('[data-line]'));
    this.reveal(lineAt(open ?? first));
    if (open) this.mark('on-open-branch', this.#folding.linesDownTo(open));
  }

  /** Brings a line into view, and makes it the one that Tab comes to. @param {number} number */
  reveal(number) {
    const line = this.#line(number);
    if (!line) return;
    this.#current = number;
    if (line.closest('.hidden')) {
      this.#folding?.unfoldTo(line);
      this.#viewport.resize();
    }
    this.#makeTabStop(line);
    this.#viewport.reveal(line);
  }

  /** @param {string[] | number} folds The forks to fold, or how many levels of forks to leave unfolded. */
  fold(folds) {
    const line = this.#line(this.#current);
    if (!this.#folding || !line) return;
    if (typeof folds === 'number') this.#folding.foldBelow(folds, line);
    else this.#folding.folded = folds;
    this.#viewport.rescale();
    this.#listeners.fold?.(this.#folding.folded);
    this.reveal(
      line.closest('.hidden')
        ? lineAt(/** @type {SVGElement} */ (this.root.querySelector('[data-line]')))
        : this.#current,
    );
  }

  /** Hides what the steps so far have not written. @param {Set<number>} [lines] All, if none are given. @param {Set<number>} [ends] */
  showOnly(lines, ends) {
    /** @param {Element | null} part @param {boolean | undefined} isThere */
    const show = (part, isThere) => part?.classList.toggle('later', isThere === false);
    const boxes = /** @type {SVGGElement[]} */ ([...this.root.querySelectorAll('.box')]);
    const forked = new Set();
    for (const box of boxes) {
      for (const line of /** @type {NodeListOf<SVGElement>} */ (
        box.querySelectorAll('[data-line]')
      )) {
        show(line, lines?.has(lineAt(line)));
        if (lines?.has(lineAt(line))) forked.add(box.dataset.above);
      }
    }
    for (const box of boxes) {
      const isThere =
        lines && (forked.has(box.dataset.last) || ends?.has(Number(box.dataset.last)));
      for (const foot of box.querySelectorAll(':scope > :is(text, path)')) show(foot, isThere);
    }
  }

  /** Hangs something from the end of a branch, or takes it away. @param {import('./viewport').Pendant} [pendant] @param {number} leaf */
  hang(pendant, leaf = 0) {
    this.#viewport.hang(pendant, this.root.querySelector(`[data-last="${leaf}"] > .tip`));
  }

  focus() {
    /** @type {SVGElement | null} */ (this.root.querySelector('svg [tabindex="0"]'))?.focus();
  }

  /** Gives a class to these lines and to no others. @param {string} name @param {number[]} numbers */
  mark(name, numbers) {
    for (const line of this.root.querySelectorAll(`svg .${name}`)) line.classList.remove(name);
    for (const number of numbers) this.#line(number)?.classList.add(name);
  }

  /** @param {number} number */
  #line(number) {
    return this.root.querySelector(`[data-line="${number}"]`);
  }

  /** A tree that would fit only as a strip of dots is folded until it can be read. */
  #fit() {
    const isTooSmall = () => this.#viewport.fittingScale(true) < SMALLEST_FITTED;
    for (let depth = isTooSmall() ? (this.#folding?.depth ?? 0) : 0; depth > 0 && isTooSmall();) {
      depth = Math.floor(depth * 0.8);
      this.fold(depth);
    }
    this.#viewport.fit();
    this.reveal(this.#current);
  }

  /** @param {Element} stop */
  #makeTabStop(stop) {
    this.root.querySelector('svg [tabindex="0"]')?.setAttribute('tabindex', '-1');
    stop.setAttribute('tabindex', '0');
  }

  /** @param {SVGElement | null} stop */
  #point(stop) {
    if (!stop) return;
    // A fork's rule is that of the first line below it.
    const below =
      stop.matches('.fork') &&
      this.root.querySelector(`[data-above="${lineAt(stop)}"] > [data-line]`);
    const subject = /** @type {SVGElement} */ (below || stop);
    const cited = (subject.dataset.cites ?? '').split(' ').filter(Boolean).map(Number);
    const isEnd = !subject.dataset.line;
    this.mark('cited', isEnd ? [] : cited);
    this.mark('clashing', isEnd ? cited : []);
    this.#listeners.point?.(lineAt(subject), isEnd);
  }

  /** @param {SVGElement | null} stop */
  #activate(stop) {
    if (!stop) return;
    this.#makeTabStop(stop);
    if (stop.dataset.line) this.#listeners.pick?.(lineAt(stop));
    if (stop.matches('.tip')) this.#listeners.chooseBranch?.(lineAt(stop));
    if (!stop.matches('.fork') || !this.#folding) return;
    this.#folding.toggle(stop);
    this.#listeners.fold?.(this.#folding.folded);
    this.#viewport.resize();
    this.#viewport.reveal(stop);
  }

  /** @param {KeyboardEvent} event */
  #navigate(event) {
    const stop = stopOf(event);
    if (!stop || event.ctrlKey || event.metaKey || event.altKey) return;
    const stops = /** @type {SVGElement[]} */ ([
      ...this.root.querySelectorAll(`.box:not(.hidden) :is(${STOPS}):not(.later)`),
    ]);
    const at = stops.indexOf(stop);
    /** @type {Record<string, SVGElement | undefined>} */
    const moves = {
      ArrowDown: stops[at + 1],
      ArrowRight: stops[at + 1],
      ArrowUp: stops[at - 1],
      ArrowLeft: stops[at - 1],
      Home: stops[0],
      End: stops.at(-1),
    };
    if (event.key === 'Enter' || event.key === ' ') {
      this.#activate(stop);
    } else if (event.key in moves) {
      const next = moves[event.key] ?? stop;
      this.#makeTabStop(next);
      next.focus();
    } else {
      return;
    }
    event.preventDefault();
  }
}
