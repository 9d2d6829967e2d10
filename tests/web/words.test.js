import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

const page = join(import.meta.dirname, '../../prover/web/page');
const read = (path) => readFileSync(join(page, path), 'utf8');
const catalogue = (code) =>
  new Map(
    [...read(`words/${code}.messages`).matchAll(/^(\S+) = (.*)$/gm)].map((match) => match.slice(1)),
  );
const [english, portuguese] = ['en', 'pt'].map(catalogue);

test('the catalogue has just the sentences that the page uses', () => {
  const sources = readdirSync(page, { recursive: true })
    .filter((path) => /\.(js|html)$/.test(path))
    .map(read)
    .join('');
  const groups = new Set([...english.keys()].map((key) => key.split('.')[0]));
  const named = [...sources.matchAll(/['"]([a-z]+)\.([a-z-]+)['"]/g)].filter(
    ([, group, name]) => groups.has(group) && !/^(csv|txt|zip|toml)$/.test(name),
  );
  const keys = new Set(named.map(([, group, name]) => `${group}.${name}`));
  assert.deepEqual(
    [...keys].filter((key) => !english.has(key)),
    [],
  );
  const isBuilt = (key) => sources.includes(`\`${key.split('.')[0]}.$`);
  assert.deepEqual(
    [...english.keys()].filter((key) => !keys.has(key) && !isBuilt(key)),
    [],
  );
});

test('Portuguese has each sentence with the same gaps, and a line on each logic', () => {
  const gapsOf = (sentence) => [...new Set(sentence?.match(/%\d/g))].sort();
  const { logics } = JSON.parse(
    execFileSync(process.env.PARATAB_PROGRAM, ['logics', '--format', 'json']),
  );
  const lines = logics.filter(({ name }) => name !== 'C1').map(({ name }) => `about.${name}`);
  assert.deepEqual([...portuguese.keys()].sort(), [...english.keys(), ...lines].sort());
  for (const [key, sentence] of english)
    assert.deepEqual(gapsOf(portuguese.get(key)), gapsOf(sentence), key);
});
