/**
 * Runs a module made by `pack`, and gives the bytes of the module inside it.
 * @param {BufferSource} bytes
 * @returns {Promise<Uint8Array>}
 */
export async function unpack(bytes) {
  const { module, instance } = await WebAssembly.instantiate(bytes);
  const packed = new Uint8Array(WebAssembly.Module.customSections(module, "packed")[0]);
  const unpacker = /** @type {{memory: WebAssembly.Memory, buffer(): number, unpack(): number}} */ (
    instance.exports
  );
  const buffer = new Uint8Array(unpacker.memory.buffer, unpacker.buffer());
  buffer.set(packed);
  return buffer.slice(0, unpacker.unpack());
}
