// Countermodels and truth tables as HTML.
import { element, scroller } from '../common/dom.js';
import { words } from '../common/words.js';

/** @param {import('../common/protocol').ModelRow[]} rows @param {boolean} explained */
function valueList(rows, explained) {
  const items = rows.map(({ formula, value, meaning }) =>
    element(
      'li',
      {},
      element('span', { class: 'formula' }, `${formula} = ${value}`),
      explained ? element('span', { class: 'soft' }, ` ${meaning}`) : '',
    ),
  );
  return element('ul', { class: 'values' }, ...items);
}

/** @param {import('../common/protocol').Model} model */
export function modelParts({ title, decisive, others, notes }) {
  const rest = element(
    'details',
    {},
    element('summary', {}, words('prove.others')),
    valueList(others, false),
  );
  return [
    element('h3', {}, title),
    valueList(decisive, true),
    ...(others.length > 0 ? [rest] : []),
    ...notes.map((note) => element('p', { class: 'soft' }, note)),
  ];
}

/** @param {import('../common/protocol').TruthTable} table */
export function truthTableParts({ columns, rows, mark }) {
  const headings = columns.map(({ formula, role }) =>
    element('th', { scope: 'col' }, element('span', { class: 'role' }, role), formula),
  );
  const body = element('tbody');
  for (const { values, firstNew, marked } of rows) {
    const cells = values.map((value, column) =>
      element('td', column < firstNew ? { class: 'repeated' } : {}, value),
    );
    body.append(
      element(
        'tr',
        marked ? { class: 'marked' } : {},
        element('td', { class: 'role' }, marked ? mark : ''),
        ...cells,
      ),
    );
  }
  const table = element(
    'table',
    { class: 'truth' },
    element('thead', {}, element('tr', {}, element('td'), ...headings)),
    body,
  );
  return [
    element('p', { class: 'soft' }, words('prove.rows', rows.length)),
    scroller(words('view.table'), table),
  ];
}
