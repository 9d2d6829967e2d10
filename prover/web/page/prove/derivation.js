// A derivation from the axioms, as numbered lines with a bar for each open hypothesis.
import { element, reasonOf, scroller } from '../common/dom.js';
import { Cancellation } from '../common/engine.js';
import { keep, recall } from '../common/storage.js';
import { words } from '../common/words.js';
import { typeset } from '../tree/figures.js';

/** @typedef {import('../common/protocol').Derivation} Derivation */

/** Whether the reader has asked for only premises, axioms and modus ponens. */
export const wantsPure = () => recall('pure') === 'yes';

/** @param {Derivation['lines']} lines */
function linesTable(lines) {
  const rows = lines.map(({ formula, reason, depth, opens }, index) => {
    const bars = Array.from({ length: depth }, (_, bar) =>
      element('span', { class: opens && bar === depth - 1 ? 'bar opens' : 'bar' }),
    );
    const text = element('span', {}, ...typeset(formula));
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, String(index + 1)),
      element('td', { class: 'formula' }, element('div', {}, ...bars, text)),
      element('td', { class: 'soft' }, reason),
    );
  });
  rows.forEach((row, index) => {
    /** @param {boolean} isPointedAt */
    const markCited = (isPointedAt) => () => {
      for (const cited of lines[index].cites) rows[cited].classList.toggle('cited', isPointedAt);
    };
    row.addEventListener('pointerenter', markCited(true));
    row.addEventListener('pointerleave', markCited(false));
  });
  return element('table', { class: 'derivation' }, element('tbody', {}, ...rows));
}

/** @param {Derivation} derivation */
function shownParts({ count, legend, lines, remarks }) {
  if (lines.length === 0) {
    const why = count === 0 ? words('derivation.invalid') : words('derivation.too-large', count);
    return [element('p', {}, why)];
  }
  return [
    ...legend.map((line) => element('p', { class: 'formula' }, ...typeset(line))),
    scroller(words('view.derivation'), linesTable(lines)),
    element('p', { class: 'soft' }, [words('derivation.about'), ...remarks].join(' ')),
  ];
}

/** @param {(pure: boolean) => Promise<Derivation>} derive */
export async function derivationParts(derive) {
  const place = element('div');
  const pure = element('input', { type: 'checkbox' });
  pure.checked = wantsPure();
  const show = async () => {
    const asked = pure.checked;
    const parts = await derive(asked).then(shownParts, (fault) =>
      fault instanceof Cancellation
        ? []
        : [element('p', {}, words('prove.not-shown', reasonOf(fault)))],
    );
    if (asked === pure.checked) place.replaceChildren(...parts);
  };
  pure.addEventListener('change', () => {
    keep('pure', pure.checked ? 'yes' : '');
    void show();
  });
  await show();
  return [element('label', { class: 'choice' }, pure, words('derivation.pure')), place];
}
