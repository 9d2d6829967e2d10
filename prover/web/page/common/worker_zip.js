// PizZip, as prover/documents/bytes/zip_browser.cpp calls it from the core.
/* exported zipEntries, listZip, addToZip, finishZip */

/** The files of the zip that was last listed, or the zip that was last written. @type {object[]} */
let zipEntries = [];
/** @type {any} */
let zipDraft;

/** The number of files; -1 if the zip is damaged, and -2 if it is locked. @param {Uint8Array} zip */
function listZip(zip) {
  // The core decodes the names that state no encoding, so their bytes are kept behind a NUL.
  /** @param {Uint8Array} name */
  const decodeFileName = (name) => String.fromCharCode(0, ...name);
  try {
    zipEntries = Object.values(new PizZip(zip, { decodeFileName }).files).map(
      ({ name, _data }) => ({
        name: name.startsWith('\0')
          ? Uint8Array.from(name.slice(1), (byte) => byte.charCodeAt(0))
          : new TextEncoder().encode(name),
        bytes: _data?.getCompressedContent?.() ?? [],
        size: _data?.uncompressedSize >>> 0,

        checksum: _data?.crc32 >>> 0,
        isDeflated: _data?.compressionMethod === PizZip.compressions.DEFLATE.magic,
      }),
    );
    return zipEntries.length;
  } catch (fault) {
    return /Encrypted|compression/.test(String(fault)) ? -2 : -1;
  }
}

/** @param {string} path @param {Uint8Array} bytes */
function addToZip(path, bytes) {
  (zipDraft ??= new PizZip()).file(path, bytes, { date: new Date(1980, 0, 1, 12) });
}

function finishZip() {
  const bytes = (zipDraft ?? new PizZip()).generate({ type: 'uint8array', compression: 'DEFLATE' });
  zipDraft = undefined;
  zipEntries = [{ bytes }];
}
