// Where the IDL has `any` or `object`, and programs know more.

type BufferSource = ArrayBufferView<ArrayBuffer> | ArrayBuffer;
type AllowSharedBufferSource = ArrayBufferLike | ArrayBufferView;
type HeadersInit = [string, string][] | Record<string, string> | Headers;
type Transferable =
  | ArrayBuffer | AudioData | ImageBitmap | MediaSourceHandle | MessagePort | OffscreenCanvas
  | ReadableStream | RTCDataChannel | TransformStream | VideoFrame | WritableStream;
interface StructuredSerializeOptions {
  transfer?: Transferable[];
}

interface DOMException extends Error {}
interface Storage {
  [key: string]: any;
}
interface URLSearchParams {
  toString(): string;
}
declare var URLSearchParams: {
  prototype: URLSearchParams;
  new (entries?: string[][] | Record<string, string> | string | URLSearchParams): URLSearchParams;
};
interface FormData {
  append(name: string, value: string | Blob): void;
  append(name: string, value: Blob, filename?: string): void;
  set(name: string, value: string | Blob): void;
  set(name: string, value: Blob, filename?: string): void;
}
interface Console {
  timeStamp(label?: string): void;
}
type LockGrantedCallback<T = any> = (lock: Lock | null) => T;
interface LockManager {
  request<T>(name: string, granted: LockGrantedCallback<T>): Promise<T>;
  request<T>(name: string, options: LockOptions, granted: LockGrantedCallback<T>): Promise<T>;
}

type AlgorithmIdentifier = Algorithm | string;
interface Crypto {
  getRandomValues<T extends ArrayBufferView>(array: T): T;
  randomUUID(): `${string}-${string}-${string}-${string}-${string}`;
}
interface CryptoKey {
  readonly algorithm: KeyAlgorithm;
  readonly usages: KeyUsage[];
}
interface CryptoKeyPair {
  privateKey: CryptoKey;
  publicKey: CryptoKey;
}
interface SubtleCrypto {
  decrypt(algorithm: AlgorithmIdentifier | RsaOaepParams | AesCtrParams | AesCbcParams | AesGcmParams, key: CryptoKey, data: BufferSource): Promise<ArrayBuffer>;
  deriveBits(algorithm: AlgorithmIdentifier | EcdhKeyDeriveParams | HkdfParams | Pbkdf2Params, key: CryptoKey, length?: number | null): Promise<ArrayBuffer>;
  deriveKey(algorithm: AlgorithmIdentifier | EcdhKeyDeriveParams | HkdfParams | Pbkdf2Params, key: CryptoKey, derived: AlgorithmIdentifier | AesDerivedKeyParams | HmacImportParams | HkdfParams | Pbkdf2Params, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKey>;
  encrypt(algorithm: AlgorithmIdentifier | RsaOaepParams | AesCtrParams | AesCbcParams | AesGcmParams, key: CryptoKey, data: BufferSource): Promise<ArrayBuffer>;
  exportKey(format: "jwk", key: CryptoKey): Promise<JsonWebKey>;
  exportKey(format: Exclude<KeyFormat, "jwk">, key: CryptoKey): Promise<ArrayBuffer>;
  exportKey(format: KeyFormat, key: CryptoKey): Promise<ArrayBuffer | JsonWebKey>;
  generateKey(algorithm: "Ed25519" | { name: "Ed25519" }, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKeyPair>;
  generateKey(algorithm: RsaHashedKeyGenParams | EcKeyGenParams, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKeyPair>;
  generateKey(algorithm: AesKeyGenParams | HmacKeyGenParams | Pbkdf2Params, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKey>;
  generateKey(algorithm: AlgorithmIdentifier, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKeyPair | CryptoKey>;
  importKey(format: "jwk", key: JsonWebKey, algorithm: AlgorithmIdentifier | RsaHashedImportParams | EcKeyImportParams | HmacImportParams | AesKeyAlgorithm, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKey>;
  importKey(format: Exclude<KeyFormat, "jwk">, key: BufferSource, algorithm: AlgorithmIdentifier | RsaHashedImportParams | EcKeyImportParams | HmacImportParams | AesKeyAlgorithm, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKey>;
  sign(algorithm: AlgorithmIdentifier | RsaPssParams | EcdsaParams, key: CryptoKey, data: BufferSource): Promise<ArrayBuffer>;
  unwrapKey(format: KeyFormat, wrapped: BufferSource, key: CryptoKey, algorithm: AlgorithmIdentifier | RsaOaepParams | AesCtrParams | AesCbcParams | AesGcmParams, unwrapped: AlgorithmIdentifier | RsaHashedImportParams | EcKeyImportParams | HmacImportParams | AesKeyAlgorithm, extractable: boolean, usages: Iterable<KeyUsage>): Promise<CryptoKey>;
  verify(algorithm: AlgorithmIdentifier | RsaPssParams | EcdsaParams, key: CryptoKey, signature: BufferSource, data: BufferSource): Promise<boolean>;
  wrapKey(format: KeyFormat, key: CryptoKey, wrapping: CryptoKey, algorithm: AlgorithmIdentifier | RsaOaepParams | AesCtrParams | AesCbcParams | AesGcmParams): Promise<ArrayBuffer>;
}

type IDBValidKey = number | string | Date | BufferSource | IDBValidKey[];
interface IDBRequest<T = any> extends EventTarget {
  onerror: ((this: IDBRequest<T>, event: Event) => any) | null;
  onsuccess: ((this: IDBRequest<T>, event: Event) => any) | null;
  readonly result: T;
  readonly source: IDBObjectStore | IDBIndex | IDBCursor;
}
interface IDBOpenDBRequest extends IDBRequest<IDBDatabase> {}
interface IDBCursor {
  readonly key: IDBValidKey;
  readonly primaryKey: IDBValidKey;
  delete(): IDBRequest<undefined>;
  update(value: any): IDBRequest<IDBValidKey>;
}
interface IDBIndex {
  count(query?: IDBValidKey | IDBKeyRange): IDBRequest<number>;
  get(query: IDBValidKey | IDBKeyRange): IDBRequest<any>;
  getAll(query?: IDBValidKey | IDBKeyRange | null, count?: number): IDBRequest<any[]>;
  getAllKeys(query?: IDBValidKey | IDBKeyRange | null, count?: number): IDBRequest<IDBValidKey[]>;
  getKey(query: IDBValidKey | IDBKeyRange): IDBRequest<IDBValidKey | undefined>;
  openCursor(query?: IDBValidKey | IDBKeyRange | null, direction?: IDBCursorDirection): IDBRequest<IDBCursorWithValue | null>;
  openKeyCursor(query?: IDBValidKey | IDBKeyRange | null, direction?: IDBCursorDirection): IDBRequest<IDBCursor | null>;
}
interface IDBObjectStore {
  count(query?: IDBValidKey | IDBKeyRange): IDBRequest<number>;
  get(query: IDBValidKey | IDBKeyRange): IDBRequest<any>;
  getAll(query?: IDBValidKey | IDBKeyRange | null, count?: number): IDBRequest<any[]>;
  getAllKeys(query?: IDBValidKey | IDBKeyRange | null, count?: number): IDBRequest<IDBValidKey[]>;
  getKey(query: IDBValidKey | IDBKeyRange): IDBRequest<IDBValidKey | undefined>;
  openCursor(query?: IDBValidKey | IDBKeyRange | null, direction?: IDBCursorDirection): IDBRequest<IDBCursorWithValue | null>;
  openKeyCursor(query?: IDBValidKey | IDBKeyRange | null, direction?: IDBCursorDirection): IDBRequest<IDBCursor | null>;
  add(value: any, key?: IDBValidKey): IDBRequest<IDBValidKey>;
  clear(): IDBRequest<undefined>;
  delete(query: IDBValidKey | IDBKeyRange): IDBRequest<undefined>;
  put(value: any, key?: IDBValidKey): IDBRequest<IDBValidKey>;
}

interface Navigator {
  readonly doNotTrack: string | null;
}
interface TextEncoderEncodeIntoResult {
  read: number;
  written: number;
}
interface WebSocket {
  send(data: string | ArrayBufferLike | ArrayBufferView | Blob): void;
}
interface FileSystemDirectoryHandle {
  readonly kind: "directory";
}
interface FileSystemFileHandle {
  readonly kind: "file";
}
interface PromiseRejectionEvent {
  readonly promise: Promise<any>;
}
interface Permissions {
  query(descriptor: PermissionDescriptor): Promise<PermissionStatus>;
}
interface OfflineAudioContext {
  readonly length: number;
}
interface SpeechRecognitionResult {
  item(index: number): SpeechRecognitionAlternative;
}
interface SpeechRecognitionResultList {
  item(index: number): SpeechRecognitionResult;
}
interface Report {
  readonly body: ReportBody | null;
  readonly type: string;
  readonly url: string;
}

interface Keyframe {
  [property: string]: string | number | null | undefined;
  composite?: CompositeOperationOrAuto;
  easing?: string;
  offset?: number | null;
}
interface ComputedKeyframe {
  [property: string]: string | number | null | undefined;
  composite: CompositeOperationOrAuto;
  computedOffset: number;
  easing: string;
  offset: number | null;
}
interface PropertyIndexedKeyframes {
  [property: string]: string | string[] | number | null | (number | null)[] | undefined;
}
interface Animatable {
  animate(keyframes: Keyframe[] | PropertyIndexedKeyframes | null, options?: number | KeyframeAnimationOptions): Animation;
}
interface KeyframeEffect {
  getKeyframes(): ComputedKeyframe[];
}

// The standards list the values of these in prose, and add to them.
type AutoFill = string;
type AutoFillBase = string;
type FontDisplay = string;
type GlobalCompositeOperation = string;
type PermissionName = string;

type FormDataIterator<T> = ArrayIterator<T>;
type HeadersIterator<T> = ArrayIterator<T>;
type URLSearchParamsIterator<T> = ArrayIterator<T>;
