// A button that moves on puts another in its place. The second half of a double click, or a key that
// is still held, was not meant for that one.

export function ignoreRepeats() {
  /** @type {Element | null} */
  let firstClicked = null;
  addEventListener(
    'click',
    (event) => {
      const clicked = event.target instanceof Element ? event.target.closest('button') : null;
      if (event.detail === 1) firstClicked = clicked;
      if (event.detail < 2 || !clicked || clicked === firstClicked) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
  addEventListener(
    'keydown',
    (event) => {
      if (!event.repeat || event.key !== 'Enter' || event.target instanceof HTMLTextAreaElement)
        return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
