// Corrections to single APIs, and the classes that their specifications define in prose.

/**
 * @constructor
 * @extends {Error}
 * @param {string=} message
 */
WebAssembly.CompileError = function(message) {};

/**
 * @constructor
 * @extends {Error}
 * @param {string=} message
 */
WebAssembly.LinkError = function(message) {};

/**
 * @constructor
 * @extends {Error}
 * @param {string=} message
 */
WebAssembly.RuntimeError = function(message) {};

/** @typedef {!Object<string, ?>} */
WebAssembly.Imports;

/** @typedef {!Object<string, ?>} */
WebAssembly.Exports;

/**
 * @constructor
 * @implements {EventTarget}
 * @param {number=} startTime
 * @param {number=} endTime
 * @param {string=} text
 */
function TextTrackCue(startTime, endTime, text) {}

/** @type {!MediaKeySession} */
MediaKeyMessageEvent.prototype.target;

/** @type {!Promise<?>} */
MediaKeySession.prototype.closed;

/** @type {?} */
MediaKeySession.prototype.onmessage;

/** @type {?} */
MediaKeySession.prototype.onkeystatuseschange;

/**
 * @param {function(string, !BufferSource)} visit
 * @return {undefined}
 * @tstype {(visit: (status: string, keyId: any, map: MediaKeyStatusMap) => void, receiver?: any) => void}
 */
MediaKeyStatusMap.prototype.forEach = function(visit) {};

/**
 * @return {!IteratorLike<!Array<!BufferSource|string>>}
 * @tstype {() => IteratorObject<[BufferSource, string]>}
 */
MediaKeyStatusMap.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorLike<!Array<!BufferSource|string>>}
 * @tstype {() => IteratorObject<[BufferSource, string]>}
 */
MediaKeyStatusMap.prototype.entries = function() {};

/**
 * @return {!IteratorLike<!BufferSource>}
 * @tstype {() => IteratorObject<BufferSource>}
 */
MediaKeyStatusMap.prototype.keys = function() {};

/**
 * @return {!IteratorLike<string>}
 * @tstype {() => IteratorObject<string>}
 */
MediaKeyStatusMap.prototype.values = function() {};

/** @type {!HTMLMediaElement} */
MediaEncryptedEvent.prototype.target;

/**
 * @param {?BufferSource} data
 * @return {undefined}
 */
SourceBuffer.prototype.appendBuffer = function(data) {};

/**
 * @type {!AudioContext}
 * @tstype {BaseAudioContext}
 */
AudioNode.prototype.context;

/**
 * @param {string} method
 * @param {string|!URL} url
 * @param {?boolean=} async
 * @param {?string=} user
 * @param {?string=} password
 * @return {undefined}
 */
XMLHttpRequest.prototype.open = function(method, url, async, user, password) {};

/**
 * @param {number} type
 * @return {!WebGLShader}
 * @tstype {(type: number) => WebGLShader | null}
 */
WebGLRenderingContext.prototype.createShader = function(type) {};

/** @return {!WebGLContextAttributes} */
WebGLRenderingContext.prototype.getContextAttributes = function() {};

/** @return {!Array<string>} */
WebGLRenderingContext.prototype.getSupportedExtensions = function() {};

/**
 * @param {WebGLProgram} program
 * @return {!Array<!WebGLShader>}
 */
WebGLRenderingContext.prototype.getAttachedShaders = function(program) {};

/**
 * @param {number} target
 * @param {number} offset
 * @param {?BufferSource} data
 * @return {undefined}
 */
WebGLRenderingContext.prototype.bufferSubData = function(target, offset, data) {};

/**
 * @param {string} kind
 * @return {!RTCRtpCapabilities}
 */
RTCRtpReceiver.getCapabilities = function(kind) {};

/** @type {number} */
RTCEncodedAudioFrame.prototype.timestamp;

/** @type {number} */
RTCEncodedVideoFrame.prototype.timestamp;

/** @type {!DOMException} */
IDBTransaction.prototype.error;

/**
 * @param {string} key
 * @return {?string}
 */
Storage.prototype.getItem = function(key) {};

/**
 * @param {number} index
 * @return {?string}
 */
Storage.prototype.key = function(index) {};

/**
 * @return {!Promise<!IIterableResult<VALUE>>}
 * @tstype {() => Promise<ReadableStreamReadResult>}
 */
ReadableStreamDefaultReader.prototype.read = function() {};

/**
 * @param {ReadableStreamGetReaderOptions=} options
 * @return {?}
 * @tstype {() => ReadableStreamDefaultReader<VALUE>}
 * @tstype {(options: any) => any}
 */
ReadableStream.prototype.getReader = function(options) {};

/** @type {?} */
FileReader.prototype.error;

/**
 * @param {!Array<string>} hints
 * @return {!Promise<!UADataValues>}
 */
NavigatorUAData.prototype.getHighEntropyValues = function(hints) {};

/** @type {string} */
NavigatorUABrandVersion.prototype.brand;

/** @type {string} */
NavigatorUABrandVersion.prototype.version;

// Closure's name for the argument of a frame callback is the name of a WebCodecs dictionary.

/**
 * @record
 * @extends {VideoFrameCallbackMetadata}
 */
function VideoFrameMetadata() {}

/** @typedef {function(number, ?): ?} */
var VideoFrameRequestCallback;

/** @type {?} */
VideoFrameInit.prototype.metadata;

/** @type {?} */
VideoFrameBufferInit.prototype.metadata;

/** @typedef {CanvasRenderingContext2D|OffscreenCanvasRenderingContext2D} */
var BaseRenderingContext2D;

/** @typedef {number|string|!Date|!Array<?>|!BufferSource} */
var IDBKeyType;

/** @typedef {string} */
var VisibilityState;

/** @typedef {string} */
var PermissionName;

/** @typedef {string} */
var SelectionDirection;

/** @typedef {function(!MediaQueryList): ?} */
var MediaQueryListListener;

/** @typedef {UnderlyingSource} */
var ReadableStreamSource;

/** @typedef {UnderlyingSink} */
var WritableStreamSink;

/** @typedef {Transformer} */
var TransformStreamTransformer;

/** @typedef {StreamPipeOptions} */
var PipeOptions;

/** @typedef {IdleRequestOptions} */
var IdleCallbackOptions;

/** @typedef {PositionOptions} */
var GeolocationPositionOptions;

/** @typedef {PrivateToken} */
var TrustTokenAttributeType;

/** @typedef {Client} */
var ServiceWorkerClient;

/** @typedef {Clients} */
var ServiceWorkerClients;

/** @typedef {?} */
var Keyframe;

/** @typedef {?} */
var ComputedKeyframe;

/** @typedef {?} */
var PropertyIndexedKeyframes;

/**
 * @constructor
 * @implements {TextEncoderCommon}
 * @param {string=} encoding
 */
function TextEncoder(encoding) {}

/**
 * @constructor
 * @implements {Iterable<!Array<?>>}
 * @param {?Element=} form
 * @param {?HTMLElement=} submitter
 */
function FormData(form, submitter) {}

/**
 * @param {?Blob|?MediaSource|?MediaStream} source
 * @return {string}
 */
URL.createObjectURL = function(source) {};

/**
 * @param {?} inputs
 * @param {?} outputs
 * @param {?} parameters
 * @return {boolean}
 * @tstype {any}
 */
AudioWorkletProcessor.prototype.process = function(inputs, outputs, parameters) {};

/** @type {!Promise<!PromptResponseObject>} */
BeforeInstallPromptEvent.prototype.userChoice;

/**
 * @param {string=} label
 * @return {undefined}
 */
Console.prototype.profile = function(label) {};

/**
 * @param {string=} label
 * @return {undefined}
 */
Console.prototype.profileEnd = function(label) {};

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.availLeft;

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.availTop;

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.left;

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.top;

/**
 * @type {?Node}
 * @tstype {any}
 */
Selection.prototype.baseNode;

/**
 * @type {?Node}
 * @tstype {any}
 */
Selection.prototype.extentNode;

/**
 * @type {number}
 * @tstype {any}
 */
Selection.prototype.baseOffset;

/**
 * @type {number}
 * @tstype {any}
 */
Selection.prototype.extentOffset;

/** @typedef {CanvasPath} */
var CanvasPathMethods;

/** @typedef {CanvasRenderingContext2D|OffscreenCanvasRenderingContext2D} */
var CanvasDrawingStyles;

/** @typedef {{readable: !ReadableStream, writable: !WritableStream}} */
var ITransformStream;

/** @typedef {BodyInit} */
var ResponseBodyInit;

/** @typedef {!Array<string>} */
var URLSearchParamsTupleType;

/** @typedef {TouchInit} */
var TouchInitDict;

/** @typedef {ClientQueryOptions} */
var ServiceWorkerClientQueryOptions;

/** @typedef {ExtendableEventInit} */
var InstallEventInit;

/** @typedef {DeviceMotionEventAcceleration} */
var DeviceAcceleration;

/** @typedef {DeviceMotionEventRotationRate} */
var DeviceRotationRate;

/** @typedef {ContactAddress} */
var PaymentAddress;

/** @typedef {ConstrainULong} */
var ConstrainLong;

/** @typedef {EffectTiming} */
var AnimationEffectTimingProperties;

/** @typedef {ComputedEffectTiming} */
var ComputedTimingProperties;

/** @typedef {KeyframeEffect} */
var KeyframeEffectReadOnly;

/** @typedef {function(): ?} */
var VoidCallback;

// Scripts from Google's servers put their APIs here.

/** @const */
var google = {};
