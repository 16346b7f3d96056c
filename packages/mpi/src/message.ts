import { DefaultDeserializer, serialize } from "node:v8";

/** MPI counts in 32-bit integers. */
export const longestMessage = 2 ** 31 - 1;

export function requireSendable(bytes: number): void {
  if (bytes > longestMessage)
    throw new RangeError(`A message of ${bytes} bytes exceeds MPI's 2 GiB. Send it in pieces.`);
}

export function encode(value: unknown): Uint8Array {
  const message = serialize(value);
  requireSendable(message.length);
  return message;
}

declare module "v8" {
  interface DefaultDeserializer {
    _readHostObject(): ArrayBufferView;
  }
}

/** Node's own reader returns views into the message, which keep all of it alive and surprise code that reads `buffer`. */
class CopyingDeserializer extends DefaultDeserializer {
  override _readHostObject(): ArrayBufferView {
    const view = super._readHostObject();
    const { buffer, byteOffset, byteLength } = view;
    if (byteLength === buffer.byteLength) return view;
    const own = buffer.slice(byteOffset, byteOffset + byteLength);
    return Buffer.isBuffer(view) ? Buffer.from(own) : Reflect.construct(view.constructor, [own]);
  }
}

export function decode<V>(message: Uint8Array): V {
  const reader = new CopyingDeserializer(message);
  reader.readHeader();
  return reader.readValue();
}
