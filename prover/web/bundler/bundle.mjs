// Puts the page's modules, its styles and the compiled core into one HTML file.
// Usage: node bundle.mjs CORE.js PIZZIP.js PAGE.html
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';

const MOST_BYTES = 3_000_000;
const IMPORT = /^import (\{[^}]*\}) from '(\.[\w./]+)';$/gm;
const EXPORT = /^export ((?:async )?(?:function|class|const) (\w+))/gm;

/** @param {string} name */
const inPage = (name) => new URL(`../page/${name}`, import.meta.url);
/** @param {string} name */
const source = (name) => readFileSync(inPage(name), 'utf8');

/**
 * A module and all that it imports, each in a scope of its own. Browsers do not load modules from
 * disk, and the page uses only named imports and exports.
 * @param {string} name
 * @param {Set<string>} linked
 * @returns {string}
 */
function link(name, linked = new Set()) {
  if (linked.has(name)) return '';
  linked.add(name);
  const text = source(name);
  /** @param {string} path */
  const resolved = (path) => posix.join(posix.dirname(name), path);
  const needed = [...text.matchAll(IMPORT)]
    .map((match) => link(resolved(match[2]), linked))
    .join('');
  const exported = [...text.matchAll(EXPORT)].map((match) => match[2]).join(', ');
  const body = text
    .replace(IMPORT, (_, names, path) => `const ${names} = modules['${resolved(path)}'];`)
    .replace(EXPORT, '$1');
  return `${needed}modules['${name}'] = (() => {\n${body}return { ${exported} };\n})();\n`;
}

/**
 * The lines of a language's catalogue that the page needs: all of the topic `interface`, and those
 * of other topics whose keys its code names.
 * @param {string} language
 * @param {string} code
 */
function catalogue(language, code) {
  const folder = new URL(`../../../output/messages/${language}/`, import.meta.url);
  const named = new Set(code.match(/(?<=['"])[a-z]+\.[a-z-]+(?=['"])/g));
  return readdirSync(folder)
    .sort()
    .flatMap((topic) =>
      readFileSync(new URL(topic, folder), 'utf8')
        .split('\n')
        .filter((line) => topic === 'interface.messages' || named.has(line.split(' ')[0])),
    )
    .join('\n');
}

/** @param {string | Buffer} content */
const packed = (content) => gzipSync(content, { level: 9 }).toString('base64');

const [core, zipLibrary, output] = process.argv.slice(2);
const script = `\nconst modules = {};\n${link('shell/main.js')}`;
const shell = source('shell/index.html');
const hash = createHash('sha256').update(script).digest('base64');
const zipLicence = readFileSync(posix.join(zipLibrary, '../../LICENSE.markdown'), 'utf8');
const worker = [
  `/* ${zipLicence.split('# GPL version 3')[0]} */`,
  // PizZip's bundle leaves itself in `window`, which a worker lacks.
  `((window) => {\n${readFileSync(zipLibrary, 'utf8')}\n})(self);`,
  readFileSync(core, 'utf8'),
  source('common/worker_zip.js'),
  source('common/worker.js'),
];
/** @type {Record<string, string>} */
const parts = {
  hash,
  style: `<style>\n${readdirSync(inPage('styles'))
    .sort()
    .map((name) => source(`styles/${name}`))
    .join('')}</style>`,
  en: catalogue('en', script + shell),
  pt: catalogue('pt', script + shell),
  worker: packed(worker.join('\n')),
  wasm: packed(readFileSync(core.replace(/\.js$/, '.wasm'))),
  script: `<script type="module">${script}</script>`,
};
const page = shell.replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name]);
if (Buffer.byteLength(page) > MOST_BYTES) throw new Error('the page passes its limit of 3 MB');
writeFileSync(output, page);
