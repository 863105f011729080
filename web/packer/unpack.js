/**
 * Runs a module made by `pack`, and gives the bytes of the module inside it.
 * @param {BufferSource} bytes
 * @returns {Promise<Uint8Array>}
 */
export async function unpack(bytes) {
  const { module, instance } = await WebAssembly.instantiate(bytes);
  const packed = new Uint8Array(WebAssembly.Module.customSections(module, "packed")[0]);
  const unpacker = /** @type {{memory: WebAssembly.Memory, buffer(length: number): number, unpack(): number}} */ (instance.exports);
  /** @param {number} length */
  const view = (length) => {
    // Before the memory is read, since it may grow.
    const address = unpacker.buffer(length);
    return new Uint8Array(unpacker.memory.buffer, address, length);
  };
  view(packed.length).set(packed);
  return view(unpacker.unpack());
}
