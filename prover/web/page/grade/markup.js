// The browser's own parsers read the XML and HTML of documents for the core. What they build is
// inert: it runs no script, loads nothing, and never joins the page.

/** @typedef {import('../common/protocol').MarkupEvent} MarkupEvent */

/** @param {import('../common/protocol').Markup} markup @returns {MarkupEvent[] | null} */
export function eventsOf({ isHtml, source }) {
  const parsed = new DOMParser().parseFromString(
    source.replace(/^\ufeff/, ''),
    isHtml ? 'text/html' : 'application/xml',
  );
  if (!isHtml && parsed.querySelector('parsererror')) return null;
  /** @type {MarkupEvent[]} */
  const events = [];
  /** @type {(Node | null)[]} */
  const waiting = [parsed.documentElement];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node === null) events.push(null);
    if (node instanceof Text) events.push(node.data);
    if (!(node instanceof Element)) continue;
    events.push([
      isHtml ? node.localName : node.nodeName,
      ...[...node.attributes].flatMap(({ name, value }) => [name, value]),
    ]);
    waiting.push(null);
    for (let child = node.lastChild; child; child = child.previousSibling) waiting.push(child);
  }
  return events;
}
