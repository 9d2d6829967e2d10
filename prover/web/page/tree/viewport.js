// A window on a picture, which pans and zooms.
import { button, element } from '../common/dom.js';
import { words } from '../common/words.js';

/**
 * Something that hangs from a part of the picture.
 * @typedef {{root: HTMLElement, joinTo: (distance: number) => void}} Pendant
 */

const ZOOM_STEP = 1.25;
const SMALLEST = 0.1;
export const SMALLEST_FITTED = 0.5;
const SMALLEST_LEGIBLE = 0.8;
const LARGEST = 3;
const DRAG_THRESHOLD = 5;

export class Viewport {
  pane = element('div', { class: 'pane' });
  controls = element(
    'div',
    { class: 'zoom' },
    button('−', () => this.zoomBy(1 / ZOOM_STEP), { 'aria-label': words('tree.zoom-out') }),
    button('+', () => this.zoomBy(ZOOM_STEP), { 'aria-label': words('tree.zoom-in') }),
  );
  #scale = 1;
  #isZoomedByUser = false;
  /** @type {SVGSVGElement | undefined} */
  #svg;
  /** @type {[Pendant, Element] | undefined} */
  #hanging;

  constructor() {
    /** @param {WheelEvent} event */
    const pinch = (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.zoomBy(ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 50)));
    };
    this.pane.addEventListener('wheel', pinch, { passive: false });
    this.pane.addEventListener('pointerdown', (event) => this.#drag(event));
    new ResizeObserver(() => this.#placePendant()).observe(this.pane);
  }

  /** @param {SVGSVGElement} svg */
  show(svg) {
    this.#svg = svg;
    this.#hanging = undefined;
    this.pane.replaceChildren(svg);
    this.rescale();
  }

  /** Chooses a scale that suits the picture, unless the user has chosen one. */
  rescale() {
    if (!this.#isZoomedByUser) this.#scale = Math.max(SMALLEST_LEGIBLE, this.fittingScale(false));
    this.resize();
  }

  /** Follows a change in the picture's own size. */
  resize() {
    if (!this.#svg) return;
    const { width, height } = this.#svg.viewBox.baseVal;
    this.#svg.setAttribute('width', String(width * this.#scale));
    this.#svg.setAttribute('height', String(height * this.#scale));
    this.#placePendant();
  }

  fit() {
    this.zoomBy(Math.max(SMALLEST_FITTED, this.fittingScale(true)) / this.#scale);
  }

  /** @param {Pendant | undefined} pendant @param {Element | null} part */
  hang(pendant, part) {
    if (!pendant || !part) this.#hanging?.[0].root.remove();
    this.#hanging = pendant && part ? [pendant, part] : undefined;
    if (!pendant || !part) return;
    if (!pendant.root.isConnected) this.pane.append(pendant.root);
    this.#placePendant();
    const overhang =
      pendant.root.getBoundingClientRect().bottom - this.pane.getBoundingClientRect().bottom;
    if (overhang > 0) this.pane.scrollBy(0, overhang + 2);
  }

  #placePendant() {
    if (!this.#hanging) return;
    const [pendant, part] = this.#hanging;
    const frame = this.pane.getBoundingClientRect();
    const { left, width, top } = part.getBoundingClientRect();
    const middle = left + width / 2 - frame.left + this.pane.scrollLeft;
    const start = Math.max(2, middle - pendant.root.offsetWidth / 2);
    pendant.root.style.left = `${start}px`;
    pendant.root.style.top = `${top - frame.top + this.pane.scrollTop}px`;
    pendant.joinTo(middle - start);
  }

  /** Scrolls the pane, but not the page, to a part of the picture. @param {Element} part */
  reveal(part) {
    const frame = this.pane.getBoundingClientRect();
    const { left, width, top, bottom } = part.getBoundingClientRect();
    // The mark that ends a branch stands below its last line.
    const isInView = top >= frame.top && 2 * bottom - top + 8 <= frame.bottom;
    this.pane.scrollBy(
      left + width / 2 - frame.left - frame.width / 2,
      isInView ? 0 : top - frame.top - frame.height / 2,
    );
  }

  /** Zooms about the middle of the pane. @param {number} factor */
  zoomBy(factor) {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.pane;
    const scale = Math.min(LARGEST, Math.max(SMALLEST, this.#scale * factor));
    const change = scale / this.#scale;
    this.#scale = scale;
    this.#isZoomedByUser = true;
    this.resize();
    this.pane.scrollTo(
      (scrollLeft + clientWidth / 2) * change - clientWidth / 2,
      scrollTop === 0 ? 0 : (scrollTop + clientHeight / 2) * change - clientHeight / 2,
    );
  }

  /** @param {boolean} isWhole Whether the height must fit too. */
  fittingScale(isWhole) {
    const { clientWidth, clientHeight } = this.pane;
    if (!this.#svg || clientWidth === 0) return 1;
    const { width, height } = this.#svg.viewBox.baseVal;
    return Math.min(1, clientWidth / width, isWhole ? clientHeight / height : 1);
  }

  /** Fingers pan the pane by themselves; a mouse needs help. @param {PointerEvent} start */
  #drag(start) {
    if (
      start.pointerType !== 'mouse' ||
      start.button !== 0 ||
      start.target instanceof HTMLTextAreaElement
    )
      return;
    const { scrollLeft, scrollTop } = this.pane;
    const dragging = new AbortController();
    /** @param {PointerEvent} event */
    const follow = ({ clientX, clientY }) => {
      const [across, down] = [clientX - start.clientX, clientY - start.clientY];
      // Capturing keeps the end of a drag from counting as a click on a line.
      if (Math.hypot(across, down) > DRAG_THRESHOLD) this.pane.setPointerCapture(start.pointerId);
      if (this.pane.hasPointerCapture(start.pointerId)) {
        this.pane.scrollTo(scrollLeft - across, scrollTop - down);
      }
    };
    addEventListener('pointermove', follow, { signal: dragging.signal });
    addEventListener('pointerup', () => dragging.abort(), { once: true });
  }
}
