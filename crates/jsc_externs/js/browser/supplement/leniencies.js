// Where Closure-typed code passes more, or expects less doubt, than the IDL allows.

/**
 * @param {?Iterable<number>} segments
 * @return {void}
 */
CanvasPathDrawingStyles.prototype.setLineDash = function(segments) {};

/**
 * @param {?Iterable<number>} segments
 * @return {void}
 */
CanvasRenderingContext2D.prototype.setLineDash = function(segments) {};

/**
 * @param {?Iterable<number>} segments
 * @return {void}
 */
OffscreenCanvasRenderingContext2D.prototype.setLineDash = function(segments) {};

/**
 * @param {function(?): ?} callback
 * @param {string=} type
 * @param {?=} quality
 * @return {void}
 */
HTMLCanvasElement.prototype.toBlob = function(callback, type, quality) {};

/**
 * @param {string} format
 * @param {string} data
 * @return {?}
 */
DataTransfer.prototype.setData = function(format, data) {};

/**
 * @param {number} pname
 * @param {(number|boolean)} param
 * @return {void}
 */
WebGLRenderingContext.prototype.pixelStorei = function(pname, param) {};

/**
 * @param {?WebGLUniformLocation} location
 * @param {(number|boolean)} x
 * @return {void}
 */
WebGLRenderingContext.prototype.uniform1i = function(location, x) {};

/**
 * @param {!IdleRequestCallback} callback
 * @param {(?IdleRequestOptions|number)=} options
 * @return {number}
 */
function requestIdleCallback(callback, options) {}

/**
 * @param {!IdleRequestCallback} callback
 * @param {(?IdleRequestOptions|number)=} options
 * @return {number}
 */
Window.prototype.requestIdleCallback = function(callback, options) {};

/**
 * @param {string} name
 * @return {!Promise<?>}
 */
CustomElementRegistry.prototype.whenDefined = function(name) {};

/** @return {!Promise<?>} */
ServiceWorkerRegistration.prototype.update = function() {};

/**
 * @type {!Promise<?>}
 * @tstype {Promise<Animation>}
 */
Animation.prototype.finished;

/**
 * @type {!Promise<?>}
 * @tstype {Promise<Animation>}
 */
Animation.prototype.ready;

/**
 * @type {?Node}
 * @tstype {Node}
 */
TreeWalker.prototype.currentNode;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLButtonElement.prototype.labels;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLInputElement.prototype.labels;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLSelectElement.prototype.labels;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLTextAreaElement.prototype.labels;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLOutputElement.prototype.labels;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLMeterElement.prototype.labels;

/**
 * @type {!NodeList<!HTMLLabelElement>}
 * @tstype {NodeList<HTMLLabelElement>}
 */
HTMLProgressElement.prototype.labels;

/** @type {!HTMLCollection<!HTMLOptionElement>} */
HTMLDataListElement.prototype.options;

/** @type {!CryptoKey} */
CryptoKeyPair.prototype.publicKey;

/** @type {!CryptoKey} */
CryptoKeyPair.prototype.privateKey;

/**
 * @type {!Uint8Array}
 * @tstype {Uint8Array | null}
 */
MIDIMessageEvent.prototype.data;

/**
 * @type {!VisualViewport}
 * @tstype {VisualViewport | null}
 */
var visualViewport;

/**
 * @type {!VisualViewport}
 * @tstype {VisualViewport | null}
 */
Window.prototype.visualViewport;

/**
 * @type {(!HTMLIFrameElement|!HTMLObjectElement|null)}
 * @tstype {Element | null}
 */
Window.prototype.frameElement;

/** @type {(?AbortSignal|undefined)} */
AddEventListenerOptions.prototype.signal;

/** @type {(boolean|?MediaTrackConstraints|undefined)} */
MediaStreamConstraints.prototype.audio;

/** @type {(boolean|?MediaTrackConstraints|undefined)} */
MediaStreamConstraints.prototype.video;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
UADataValues.prototype.platform;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
UADataValues.prototype.platformVersion;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
UADataValues.prototype.architecture;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
UADataValues.prototype.model;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
UADataValues.prototype.uaFullVersion;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
UADataValues.prototype.bitness;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.hash;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.hostname;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.password;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.pathname;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.port;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.protocol;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.search;

/** @type {!URLPatternComponentResult} */
URLPatternResult.prototype.username;

/** @type {string} */
URLPatternComponentResult.prototype.input;

/** @type {!Object<string, (string|undefined)>} */
URLPatternComponentResult.prototype.groups;
