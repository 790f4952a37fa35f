// A file for an object whose bulk is typed arrays. Each array is read straight into its own memory.
import { closeSync, openSync, readSync, writeFileSync, fsyncSync } from 'node:fs';
import { Deserializer, Serializer } from 'node:v8';

type Column = Uint8Array | Int32Array;

/** The file has the length of the rest of the object, that rest, and then the arrays in turn. */
export function writeArrayFile(path: string, value: object): void {
  const [serializer, arrays] = [new Serializer(), [] as Column[]];
  Object.assign(serializer, {
    _writeHostObject(array: Column) {
      serializer.writeUint32(array.BYTES_PER_ELEMENT);
      serializer.writeUint32(array.length);
      arrays.push(array);
    },
  });
  (serializer as Serializer & HostObjects)._setTreatArrayBufferViewsAsHostObjects(true);
  serializer.writeHeader();
  serializer.writeValue(value);
  const rest = serializer.releaseBuffer();
  const file = openSync(path, 'w');
  try {
    for (const part of [Int32Array.of(rest.length), rest, ...arrays]) writeFileSync(file, part);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

interface HostObjects {
  _setTreatArrayBufferViewsAsHostObjects(treat: boolean): void;
}

export function readArrayFile(path: string): unknown {
  const file = openSync(path, 'r');
  function filled<Array extends Column>(array: Array): Array {
    for (let at = 0; at < array.byteLength;) {
      const read = readSync(file, array, at, array.byteLength - at, null);
      if (read === 0) throw new Error(`${path} is cut short.`);
      at += read;
    }
    return array;
  }
  try {
    const [length] = filled(new Int32Array(1));
    const deserializer = new Deserializer(filled(new Uint8Array(length!)));
    Object.assign(deserializer, {
      _readHostObject() {
        const [width, count] = [deserializer.readUint32(), deserializer.readUint32()];
        return filled(width === 1 ? new Uint8Array(count) : new Int32Array(count));
      },
    });
    deserializer.readHeader();
    return deserializer.readValue();
  } finally {
    closeSync(file);
  }
}
