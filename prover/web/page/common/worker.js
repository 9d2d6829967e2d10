// Runs the compiled core. The first message is its code, and each later one is a request.

/** @type {Promise<import('./commands').Core> | undefined} */
let loading;

/** @param {import('./commands').Core} core @param {{text: string, attached: ArrayBuffer[]}} request */
function answer(core, { text, attached }) {
  for (const bytes of attached) {
    const room = core._paratab_attach(bytes.byteLength);
    core.HEAPU8.set(new Uint8Array(bytes), room);
  }
  const address = core.allocateUTF8(text);
  const size = core._paratab_answer(address);
  core._free(address);
  const start = core._paratab_reply();
  const reply = core.HEAPU8.subarray(start, start + size);
  const lineEnd = reply.indexOf('\n'.charCodeAt(0));
  const heading = JSON.parse(new TextDecoder().decode(reply.subarray(0, lineEnd)));
  return { ...heading, bytes: reply.slice(lineEnd + 1) };
}

self.onmessage = async ({ data }) => {
  if (!loading) {
    loading = createCore({ wasmBinary: data });
    return;
  }
  try {
    self.postMessage(answer(await loading, data));
  } catch (fault) {
    self.postMessage({ crashed: String(fault) });
  }
};
