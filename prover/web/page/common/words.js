// The page's words, which the bundler takes from the catalogue in output/messages.
import { byId } from './dom.js';

export const LANGUAGES = ['en', 'pt'];

/** @param {string} code */
function catalogueOf(code) {
  const entries = (byId(`words-${code}`).textContent ?? '').matchAll(/^([\w.-]+) = (.*)$/gm);
  return new Map([...entries].map(([, key, sentence]) => [key, sentence]));
}

let current = 'en';
let catalogue = catalogueOf(current);

export const language = () => current;
/** @param {string} key */
export const hasWords = (key) => catalogue.has(key);

/** @param {string} key @param {(string | number)[]} terms */
export function words(key, ...terms) {
  const sentence = catalogue.get(key);
  if (sentence === undefined) throw new Error(`no sentence for ${key}`);
  return sentence.replace(/%(\d)(?:\[([^|\]]*)\|([^\]]*)\])?/g, (_, place, one, several) => {
    const term = terms[place - 1];
    return one === undefined ? term.toLocaleString(current) : term === 1 ? one : several;
  });
}

/** Rewrites the fixed parts of the page, and tells the others through the event `language`. @param {string} code */
export function speak(code) {
  const isChange = code !== current;
  current = code;
  catalogue = catalogueOf(code);
  document.documentElement.lang = code;
  /** @type {HTMLSelectElement} */ (byId('language')).value = code;
  for (const part of /** @type {NodeListOf<HTMLElement>} */ (
    document.querySelectorAll('[data-words], [data-label]')
  )) {
    const { words: text, label } = part.dataset;
    // Backquotes enclose what is typed.
    const pieces = (text ? words(text).split('`') : []).map((piece, index) =>
      index % 2 === 0
        ? piece
        : Object.assign(document.createElement('code'), { textContent: piece }),
    );
    if (text) part.replaceChildren(...pieces);
    if (label) part.setAttribute('aria-label', words(label));
  }
  if (isChange) dispatchEvent(new Event('language'));
}
