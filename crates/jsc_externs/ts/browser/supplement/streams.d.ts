// Streams of values of one type. `R` is read, and `W` written.

interface ReadableStream<R = any> {
  getReader(options: { mode: "byob" }): ReadableStreamBYOBReader;
  getReader(): ReadableStreamDefaultReader<R>;
  getReader(options?: ReadableStreamGetReaderOptions): ReadableStreamReader<R>;
  pipeThrough<T>(transform: ReadableWritablePair<T, R>, options?: StreamPipeOptions): ReadableStream<T>;
  pipeTo(destination: WritableStream<R>, options?: StreamPipeOptions): Promise<void>;
  tee(): [ReadableStream<R>, ReadableStream<R>];
  values(options?: ReadableStreamIteratorOptions): ReadableStreamAsyncIterator<R>;
  [Symbol.asyncIterator](options?: ReadableStreamIteratorOptions): ReadableStreamAsyncIterator<R>;
}
declare var ReadableStream: {
  prototype: ReadableStream;
  new (source: UnderlyingByteSource, strategy?: { highWaterMark?: number }): ReadableStream<Uint8Array<ArrayBuffer>>;
  new <R = any>(source: UnderlyingDefaultSource<R>, strategy?: QueuingStrategy<R>): ReadableStream<R>;
  new <R = any>(source?: UnderlyingSource<R>, strategy?: QueuingStrategy<R>): ReadableStream<R>;
};
interface ReadableStreamAsyncIterator<R> extends AsyncIteratorObject<R, BuiltinIteratorReturn, unknown> {
  [Symbol.asyncIterator](): ReadableStreamAsyncIterator<R>;
}
interface ReadableWritablePair<R = any, W = any> {
  readable: ReadableStream<R>;
  writable: WritableStream<W>;
}

type ReadableStreamReader<R> = ReadableStreamDefaultReader<R> | ReadableStreamBYOBReader;
interface ReadableStreamDefaultReader<R = any> extends ReadableStreamGenericReader {
  read(): Promise<ReadableStreamReadResult<R>>;
}
interface ReadableStreamBYOBReader {
  read<T extends ArrayBufferView>(view: T, options?: ReadableStreamBYOBReaderReadOptions): Promise<ReadableStreamReadResult<T>>;
}
type ReadableStreamReadResult<R> = ReadableStreamReadValueResult<R> | ReadableStreamReadDoneResult<R>;
interface ReadableStreamReadValueResult<R> {
  done: false;
  value: R;
}
interface ReadableStreamReadDoneResult<R> {
  done: true;
  value: R | undefined;
}

type ReadableStreamController<R> = ReadableStreamDefaultController<R> | ReadableByteStreamController;
interface ReadableStreamDefaultController<R = any> {
  enqueue(chunk?: R): void;
}
interface UnderlyingSource<R = any> {
  pull?: UnderlyingSourcePullCallback<R>;
  start?: UnderlyingSourceStartCallback<R>;
}
type UnderlyingSourcePullCallback<R> = (controller: ReadableStreamController<R>) => void | PromiseLike<void>;
type UnderlyingSourceStartCallback<R> = (controller: ReadableStreamController<R>) => any;
interface UnderlyingDefaultSource<R = any> {
  type?: undefined;
  cancel?: UnderlyingSourceCancelCallback;
  pull?: (controller: ReadableStreamDefaultController<R>) => void | PromiseLike<void>;
  start?: (controller: ReadableStreamDefaultController<R>) => any;
}
interface UnderlyingByteSource {
  type: "bytes";
  autoAllocateChunkSize?: number;
  cancel?: UnderlyingSourceCancelCallback;
  pull?: (controller: ReadableByteStreamController) => void | PromiseLike<void>;
  start?: (controller: ReadableByteStreamController) => any;
}

interface WritableStream<W = any> {
  getWriter(): WritableStreamDefaultWriter<W>;
}
declare var WritableStream: {
  prototype: WritableStream;
  new <W = any>(sink?: UnderlyingSink<W>, strategy?: QueuingStrategy<W>): WritableStream<W>;
};
interface WritableStreamDefaultWriter<W = any> {
  write(chunk?: W): Promise<void>;
}
interface UnderlyingSink<W = any> {
  write?: UnderlyingSinkWriteCallback<W>;
}
type UnderlyingSinkWriteCallback<W> = (chunk: W, controller: WritableStreamDefaultController) => void | PromiseLike<void>;

interface TransformStream<W = any, R = any> {
  readonly readable: ReadableStream<R>;
  readonly writable: WritableStream<W>;
}
declare var TransformStream: {
  prototype: TransformStream;
  new <W = any, R = any>(transformer?: Transformer<W, R>, writing?: QueuingStrategy<W>, reading?: QueuingStrategy<R>): TransformStream<W, R>;
};
interface TransformStreamDefaultController<R = any> {
  enqueue(chunk?: R): void;
}
interface Transformer<W = any, R = any> {
  flush?: TransformerFlushCallback<R>;
  start?: TransformerStartCallback<R>;
  transform?: TransformerTransformCallback<W, R>;
}
type TransformerFlushCallback<R> = (controller: TransformStreamDefaultController<R>) => void | PromiseLike<void>;
type TransformerStartCallback<R> = (controller: TransformStreamDefaultController<R>) => any;
type TransformerTransformCallback<W, R> = (chunk: W, controller: TransformStreamDefaultController<R>) => void | PromiseLike<void>;

interface QueuingStrategy<T = any> {
  size?: QueuingStrategySize<T>;
}
type QueuingStrategySize<T = any> = (chunk: T) => number;

interface Blob {
  stream(): ReadableStream<Uint8Array<ArrayBuffer>>;
}
interface Body {
  readonly body: ReadableStream<Uint8Array<ArrayBuffer>> | null;
}
interface TextDecoderStream {
  readonly readable: ReadableStream<string>;
  readonly writable: WritableStream<BufferSource>;
}
interface TextEncoderStream {
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  readonly writable: WritableStream<string>;
}
interface CompressionStream {
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  readonly writable: WritableStream<BufferSource>;
}
interface DecompressionStream {
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;
  readonly writable: WritableStream<BufferSource>;
}
interface ByteLengthQueuingStrategy {
  readonly size: QueuingStrategySize<ArrayBufferView>;
}
interface CountQueuingStrategy {
  readonly size: QueuingStrategySize;
}
