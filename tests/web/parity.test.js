// The page and the program must give the same bytes, though one is 32-bit and built with libc++.
import assert from 'node:assert/strict';
import { linkTo, native, pageTest } from './browser.js';

const LOGICS = ['C1', 'C2', 'C3', 'Cila', 'mbCcl', 'mbCci', 'mbC', 'CPL', 'LP', 'LFI1'];
const RULES = ['basic', 'derived', 'compact'];

function seededQuestions(count, seed) {
  let state = seed;
  const choose = (items) => {
    state = (state * 48271) % 2147483647;
    return items[state % items.length];
  };
  const formula = (depth) => {
    if (depth === 0) return choose(['p', 'q', 'r']);
    const op = choose(['~', '~', '&', '|', '->', '^1']);
    if (op === '~') return `~${formula(depth - 1)}`;
    if (op === '^1') return `(${formula(0)})^1`;
    return `(${formula(depth - 1)} ${op} ${formula(choose([0, depth - 1]))})`;
  };
  // Few random problems are valid, so most take a shape that often is.
  const shapes = [
    (a, b) => `${a} |- ${b}`,
    (a, b) => `${a}, ${a} -> ${b} |- ${b}`,
    (a, b) => `~(${a} & ${b}) |- ~${a} | ~${b}`,
    (a, b) => `${a} & ~${a} -> ${b}`,
    (a, b) => `~~${a} |- ${b} | ${a}`,
  ];
  return Array.from({ length: count }, (_, index) => ({
    logic: LOGICS[index % LOGICS.length],
    rules: RULES[index % RULES.length],
    problem: choose(shapes)(formula(2), formula(2)),
  }));
}

/** Runs in the page. It follows a link and takes the file that "Save JSON" offers. */
async function savedJson(link) {
  const { document, location, HTMLAnchorElement, URL } = globalThis;
  const verdict = document.getElementById('verdict');
  verdict.textContent = '';
  location.href = link;
  while (!verdict.textContent) {
    const fault = document.querySelector(':is(#reading, #status)[data-tone=bad]');
    if (fault) return fault.textContent;
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  // Browsers hold back a burst of downloads, so the file is caught on its way there.
  HTMLAnchorElement.prototype.click = () => {};
  const file = await new Promise((resolve) => {
    URL.createObjectURL = resolve;
    document.querySelector('#exports [value=json]').click();
  });
  return file.text();
}

pageTest('the page and the program give the same JSON on 200 seeded problems', {}, async (page) => {
  const verdicts = { valid: 0, invalid: 0 };
  for (const question of seededQuestions(200, 2024)) {
    const { logic, rules, problem } = question;
    const expected = native([
      'prove',
      '--logic',
      logic,
      '--rules',
      rules,
      '--format',
      'json',
      '--',
      problem,
    ]);
    assert.equal(
      await page.evaluate(savedJson, linkTo(question)),
      expected,
      JSON.stringify(question),
    );
    verdicts[JSON.parse(expected).verdict] += 1;
  }
  assert.ok(verdicts.valid >= 50 && verdicts.invalid >= 50, JSON.stringify(verdicts));
});
