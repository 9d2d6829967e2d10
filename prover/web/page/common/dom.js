// Small helpers for building the page. Strings always become text nodes, never markup.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {string} label @param {() => unknown} action @param {Record<string, string>} attributes */
export function button(label, action, attributes = {}) {
  const made = element('button', { type: 'button', ...attributes }, label);
  made.addEventListener('click', action);
  return made;
}

/** Keeps phones from correcting formulas as if they were words. */
export const VERBATIM = {
  autocomplete: 'off',
  autocapitalize: 'off',
  autocorrect: 'off',
  spellcheck: 'false',
};

/** @param {HTMLElement} place @param {'' | 'good' | 'bad'} tone @param {string[]} sentences */
export function say(place, tone, ...sentences) {
  place.dataset.tone = tone;
  place.replaceChildren(...sentences.map((sentence) => element('p', {}, sentence)));
}

/** @param {unknown} fault */
export function reasonOf(fault) {
  return fault instanceof Error ? fault.message : String(fault);
}

/** @param {string} name @param {BlobPart} content Text, or bytes. */
export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Marks one of a group's buttons as the current one. @param {Element} group @param {string} value */
export function press(group, value) {
  for (const one of group.querySelectorAll('button')) {
    one.setAttribute('aria-pressed', String(one.value === value));
  }
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. @param {Element} control @param {boolean} isEnabled */
export function enable(control, isEnabled) {
  control.setAttribute('aria-disabled', String(!isEnabled));
}

/** A box for something wide, which the keyboard can scroll. @param {string} name @param {Node} content */
export function scroller(name, content) {
  return element(
    'div',
    { class: 'scroller', tabindex: '0', role: 'group', 'aria-label': name },
    content,
  );
}

/** Calls back with the files that are chosen in a file field, or dropped on its label. @param {string} id @param {(files: File[]) => unknown} take */
export function onFiles(id, take) {
  const field = /** @type {HTMLInputElement} */ (byId(id));
  field.addEventListener('change', () => {
    const files = [...(field.files ?? [])];
    // Choosing the same file again, once it is mended, must count as a change.
    field.value = '';
    if (files.length > 0) take(files);
  });
  field.closest('label')?.addEventListener('drop', ({ dataTransfer }) => {
    if (dataTransfer?.files.length) take([...dataTransfer.files]);
  });
}
