// Buffers and their views. The typed arrays are in typed_array.template.d.ts.

interface ArrayBuffer {
  readonly byteLength: number;
  slice(start?: number, end?: number): ArrayBuffer;
  // ES2015
  readonly [Symbol.toStringTag]: "ArrayBuffer";
  // ES2024
  readonly detached: boolean;
  readonly maxByteLength: number;
  readonly resizable: boolean;
  resize(byteLength?: number): void;
  transfer(byteLength?: number): ArrayBuffer;
  transferToFixedLength(byteLength?: number): ArrayBuffer;
}
declare var ArrayBuffer: ArrayBufferConstructor;
interface ArrayBufferConstructor {
  // ES2024
  new (byteLength: number, options?: { maxByteLength?: number }): ArrayBuffer;
  // ES2017
  new (): ArrayBuffer;
  // ES5
  new (byteLength: number): ArrayBuffer;
  readonly prototype: ArrayBuffer;
  isView(value: any): value is ArrayBufferView;
  // ES2015
  readonly [Symbol.species]: ArrayBufferConstructor;
}

interface ArrayBufferTypes {
  ArrayBuffer: ArrayBuffer;
  // ES2017
  SharedArrayBuffer: SharedArrayBuffer;
}
type ArrayBufferLike = ArrayBufferTypes[keyof ArrayBufferTypes];

interface ArrayBufferView<B extends ArrayBufferLike = ArrayBufferLike> {
  readonly buffer: B;
  readonly byteLength: number;
  readonly byteOffset: number;
}

interface DataView<B extends ArrayBufferLike = ArrayBufferLike> {
  readonly buffer: B;
  readonly byteLength: number;
  readonly byteOffset: number;
  getFloat32(offset: number, littleEndian?: boolean): number;
  setFloat32(offset: number, value: number, littleEndian?: boolean): void;
  getFloat64(offset: number, littleEndian?: boolean): number;
  setFloat64(offset: number, value: number, littleEndian?: boolean): void;
  getInt8(offset: number): number;
  setInt8(offset: number, value: number): void;
  getInt16(offset: number, littleEndian?: boolean): number;
  setInt16(offset: number, value: number, littleEndian?: boolean): void;
  getInt32(offset: number, littleEndian?: boolean): number;
  setInt32(offset: number, value: number, littleEndian?: boolean): void;
  getUint8(offset: number): number;
  setUint8(offset: number, value: number): void;
  getUint16(offset: number, littleEndian?: boolean): number;
  setUint16(offset: number, value: number, littleEndian?: boolean): void;
  getUint32(offset: number, littleEndian?: boolean): number;
  setUint32(offset: number, value: number, littleEndian?: boolean): void;
  // ES2015
  readonly [Symbol.toStringTag]: string;
  // ES2020
  getBigInt64(offset: number, littleEndian?: boolean): bigint;
  setBigInt64(offset: number, value: bigint, littleEndian?: boolean): void;
  getBigUint64(offset: number, littleEndian?: boolean): bigint;
  setBigUint64(offset: number, value: bigint, littleEndian?: boolean): void;
  // ESNext.float16
  getFloat16(offset: number, littleEndian?: boolean): number;
  setFloat16(offset: number, value: number, littleEndian?: boolean): void;
}
declare var DataView: DataViewConstructor;
interface DataViewConstructor {
  // The optional member keeps out typed arrays.
  new <B extends ArrayBufferLike & { BYTES_PER_ELEMENT?: never }>(buffer: B, byteOffset?: number, byteLength?: number): DataView<B>;
  readonly prototype: DataView<ArrayBufferLike>;
}

// ES2017
interface SharedArrayBuffer {
  readonly byteLength: number;
  slice(start?: number, end?: number): SharedArrayBuffer;
  readonly [Symbol.toStringTag]: "SharedArrayBuffer";
  // ES2024
  readonly growable: boolean;
  readonly maxByteLength: number;
  grow(byteLength?: number): void;
}
declare var SharedArrayBuffer: SharedArrayBufferConstructor;
interface SharedArrayBufferConstructor {
  // ES2024
  new (byteLength: number, options?: { maxByteLength?: number }): SharedArrayBuffer;
  // ES2017
  new (byteLength?: number): SharedArrayBuffer;
  readonly prototype: SharedArrayBuffer;
  readonly [Symbol.species]: SharedArrayBufferConstructor;
}

interface Atomics {
  add(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  and(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  exchange(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  or(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  store(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  sub(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  xor(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, value: number): number;
  compareExchange(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number, expected: number, value: number): number;
  load(array: Int8Array | Int16Array | Int32Array | Uint8Array | Uint16Array | Uint32Array, index: number): number;
  isLockFree(size: number): boolean;
  notify(array: Int32Array, index: number, count?: number): number;
  wait(array: Int32Array, index: number, value: number, timeout?: number): "ok" | "not-equal" | "timed-out";
  readonly [Symbol.toStringTag]: "Atomics";
  // ES2020
  add(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  and(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  exchange(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  or(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  store(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  sub(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  xor(array: BigInt64Array | BigUint64Array, index: number, value: bigint): bigint;
  compareExchange(array: BigInt64Array | BigUint64Array, index: number, expected: bigint, value: bigint): bigint;
  load(array: BigInt64Array | BigUint64Array, index: number): bigint;
  notify(array: BigInt64Array, index: number, count?: number): number;
  wait(array: BigInt64Array, index: number, value: bigint, timeout?: number): "ok" | "not-equal" | "timed-out";
  // ES2024
  waitAsync(array: Int32Array, index: number, value: number, timeout?: number): { async: false; value: "not-equal" | "timed-out" } | { async: true; value: Promise<"ok" | "timed-out"> };
  waitAsync(array: BigInt64Array, index: number, value: bigint, timeout?: number): { async: false; value: "not-equal" | "timed-out" } | { async: true; value: Promise<"ok" | "timed-out"> };
  // ESNext
  pause(turn?: number): void;
}
declare var Atomics: Atomics;
