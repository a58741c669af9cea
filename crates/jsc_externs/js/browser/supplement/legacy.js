// Withdrawn and vendor-prefixed APIs that libraries still test for.

/**
 * @param {function()} callback
 * @param {...*} args
 * @return {number}
 */
Window.prototype.setImmediate = function(callback, args) {};

/**
 * @param {(?number|undefined)=} handle
 * @return {undefined}
 */
Window.prototype.clearImmediate = function(handle) {};

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
Window.prototype.webkitRequestAnimationFrame = function(callback, element) {};

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
Window.prototype.mozRequestAnimationFrame = function(callback, element) {};

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
Window.prototype.msRequestAnimationFrame = function(callback, element) {};

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
Window.prototype.oRequestAnimationFrame = function(callback, element) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.cancelRequestAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.webkitCancelAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.mozCancelAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.msCancelAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.oCancelAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.webkitCancelRequestAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.mozCancelRequestAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.msCancelRequestAnimationFrame = function(handle) {};

/**
 * @param {number} handle
 * @return {undefined}
 */
Window.prototype.oCancelRequestAnimationFrame = function(handle) {};

/**
 * @param {number} type
 * @param {number} size
 * @param {function(!FileSystem)} onSuccess
 * @param {(function(?))=} onError
 * @return {undefined}
 */
Window.prototype.requestFileSystem = function(type, size, onSuccess, onError) {};

/**
 * @param {number} type
 * @param {number} size
 * @param {function(!FileSystem)} onSuccess
 * @param {(function(?))=} onError
 * @return {undefined}
 */
Window.prototype.webkitRequestFileSystem = function(type, size, onSuccess, onError) {};

/** @type {?} */
Window.prototype.opera;

/** @type {?} */
Window.prototype.webkit;

/** @type {?} */
Window.prototype.applicationCache;

/**
 * @param {function()} callback
 * @param {...*} args
 * @return {number}
 */
function setImmediate(callback, args) {}

/**
 * @param {(?number|undefined)=} handle
 * @return {undefined}
 */
function clearImmediate(handle) {}

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
function webkitRequestAnimationFrame(callback, element) {}

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
function mozRequestAnimationFrame(callback, element) {}

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
function msRequestAnimationFrame(callback, element) {}

/**
 * @param {?function(number)} callback
 * @param {Element=} element
 * @return {number}
 */
function oRequestAnimationFrame(callback, element) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function cancelRequestAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function webkitCancelAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function mozCancelAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function msCancelAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function oCancelAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function webkitCancelRequestAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function mozCancelRequestAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function msCancelRequestAnimationFrame(handle) {}

/**
 * @param {number} handle
 * @return {undefined}
 */
function oCancelRequestAnimationFrame(handle) {}

/**
 * @param {number} type
 * @param {number} size
 * @param {function(!FileSystem)} onSuccess
 * @param {(function(?))=} onError
 * @return {undefined}
 */
function requestFileSystem(type, size, onSuccess, onError) {}

/**
 * @param {number} type
 * @param {number} size
 * @param {function(!FileSystem)} onSuccess
 * @param {(function(?))=} onError
 * @return {undefined}
 */
function webkitRequestFileSystem(type, size, onSuccess, onError) {}

/** @type {?} */
var opera;

/** @type {?} */
var webkit;

/** @type {?} */
var applicationCache;

/** @const {number} */
Window.prototype.TEMPORARY;

/** @const {number} */
Window.prototype.PERSISTENT;

/** @type {?IDBFactory} */
Window.prototype.mozIndexedDB;

/** @type {?IDBFactory} */
Window.prototype.msIndexedDB;

/** @type {?IDBFactory} */
Window.prototype.webkitIndexedDB;

/** @type {?Crypto} */
Window.prototype.msCrypto;

/** @type {?} */
Window.prototype.clipboardData;

/** @type {?} */
Window.prototype.onmousewheel;

/**
 * @param {string} type
 * @param {Function} listener
 * @return {undefined}
 */
Window.prototype.attachEvent = function(type, listener) {};

/**
 * @param {string} type
 * @param {Function} listener
 * @return {undefined}
 */
Window.prototype.detachEvent = function(type, listener) {};

/**
 * @param {string} code
 * @param {string=} language
 * @return {undefined}
 */
Window.prototype.execScript = function(code, language) {};

/**
 * @param {*=} url
 * @param {string=} target
 * @param {string=} features
 * @param {boolean=} replace
 * @return {?Window}
 */
Window.prototype.open = function(url, target, features, replace) {};

/**
 * @param {boolean=} bypassCache
 * @return {undefined}
 */
Location.prototype.reload = function(bypassCache) {};

/** @type {string} */
Navigator.prototype.doNotTrack;

/** @type {string} */
Navigator.prototype.browserLanguage;

/** @type {number} */
Navigator.prototype.msMaxTouchPoints;

/** @type {boolean} */
Navigator.prototype.msPointerEnabled;

/** @type {boolean} */
Navigator.prototype.pointerEnabled;

/**
 * @param {Blob} blob
 * @param {string=} name
 * @return {boolean}
 */
Navigator.prototype.msSaveBlob = function(blob, name) {};

/**
 * @param {Blob} blob
 * @param {string=} name
 * @return {boolean}
 */
Navigator.prototype.msSaveOrOpenBlob = function(blob, name) {};

/** @type {?} */
Navigator.prototype.webkitTemporaryStorage;

/** @type {?} */
Navigator.prototype.webkitPersistentStorage;

/** @type {?MemoryInfo} */
Performance.prototype.memory;

/** @constructor */
function MemoryInfo() {}

/** @type {number} */
MemoryInfo.prototype.jsHeapSizeLimit;

/** @type {number} */
MemoryInfo.prototype.totalJSHeapSize;

/** @type {number} */
MemoryInfo.prototype.usedJSHeapSize;

/** @type {?} */
Document.prototype.documentMode;

/** @type {?} */
Document.prototype.selection;

/** @type {?Window} */
Document.prototype.parentWindow;

/** @type {boolean} */
Document.prototype.webkitHidden;

/** @type {boolean} */
Document.prototype.mozHidden;

/** @type {boolean} */
Document.prototype.msHidden;

/** @type {boolean} */
Document.prototype.webkitIsFullScreen;

/** @type {boolean} */
Document.prototype.mozFullScreen;

/** @type {boolean} */
Document.prototype.webkitFullscreenEnabled;

/** @type {boolean} */
Document.prototype.mozFullScreenEnabled;

/** @type {boolean} */
Document.prototype.msFullscreenEnabled;

/** @type {?Element} */
Document.prototype.webkitFullscreenElement;

/** @type {?Element} */
Document.prototype.webkitCurrentFullScreenElement;

/** @type {?Element} */
Document.prototype.mozFullScreenElement;

/** @type {?Element} */
Document.prototype.msFullscreenElement;

/** @return {?} */
Document.prototype.webkitExitFullscreen = function() {};

/** @return {?} */
Document.prototype.webkitCancelFullScreen = function() {};

/** @return {?} */
Document.prototype.mozCancelFullScreen = function() {};

/** @return {?} */
Document.prototype.msExitFullscreen = function() {};

/**
 * @param {string} type
 * @param {Function} listener
 * @return {undefined}
 */
Document.prototype.attachEvent = function(type, listener) {};

/**
 * @param {string} type
 * @param {Function} listener
 * @return {undefined}
 */
Document.prototype.detachEvent = function(type, listener) {};

/**
 * @param {...?} args
 * @return {?}
 */
Document.prototype.createStyleSheet = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
Document.prototype.createEventObject = function(args) {};

/** @return {undefined} */
Document.prototype.releaseCapture = function() {};

/**
 * @param {string} text
 * @return {boolean}
 */
Document.prototype.loadXML = function(text) {};

/**
 * @param {number} x
 * @param {number} y
 * @return {?Range}
 */
Document.prototype.caretRangeFromPoint = function(x, y) {};

/** @type {?CSSStyleDeclaration} */
Element.prototype.currentStyle;

/** @type {?CSSStyleDeclaration} */
Element.prototype.runtimeStyle;

/** @type {string} */
Element.prototype.unselectable;

/** @type {number} */
Element.prototype.sourceIndex;

/** @type {boolean} */
Element.prototype.canHaveChildren;

/** @type {boolean} */
Element.prototype.hideFocus;

/**
 * @param {string} type
 * @param {Function} listener
 * @return {undefined}
 */
Element.prototype.attachEvent = function(type, listener) {};

/**
 * @param {string} type
 * @param {Function} listener
 * @return {undefined}
 */
Element.prototype.detachEvent = function(type, listener) {};

/**
 * @param {?=} options
 * @return {?}
 */
Element.prototype.webkitRequestFullscreen = function(options) {};

/**
 * @param {?=} options
 * @return {?}
 */
Element.prototype.webkitRequestFullScreen = function(options) {};

/**
 * @param {?=} options
 * @return {?}
 */
Element.prototype.mozRequestFullScreen = function(options) {};

/**
 * @param {?=} options
 * @return {?}
 */
Element.prototype.msRequestFullscreen = function(options) {};

/**
 * @param {string} selectors
 * @return {boolean}
 */
Element.prototype.mozMatchesSelector = function(selectors) {};

/**
 * @param {string} selectors
 * @return {boolean}
 */
Element.prototype.msMatchesSelector = function(selectors) {};

/**
 * @param {boolean=} flag
 * @return {undefined}
 */
Element.prototype.scrollIntoViewIfNeeded = function(flag) {};

/**
 * @param {boolean=} flag
 * @return {undefined}
 */
Element.prototype.setCapture = function(flag) {};

/** @return {undefined} */
Element.prototype.releaseCapture = function() {};

/** @type {?} */
Element.prototype.readyState;

/** @return {?TextRange} */
Element.prototype.createTextRange = function() {};

/** @type {?Element} */
Event.prototype.fromElement;

/** @type {?Element} */
Event.prototype.toElement;

/** @type {?EventTarget} */
Event.prototype.originalTarget;

/** @type {number} */
Event.prototype.axis;

/** @type {number} */
Event.prototype.HORIZONTAL_AXIS;

/** @type {number} */
Event.prototype.VERTICAL_AXIS;

/** @type {number} */
Event.prototype.wheelDelta;

/** @type {number} */
Event.prototype.wheelDeltaX;

/** @type {number} */
Event.prototype.wheelDeltaY;

/** @type {string} */
Node.prototype.xml;

/** @return {?} */
HTMLBodyElement.prototype.createControlRange = function() {};

/** @type {?Date} */
File.prototype.lastModifiedDate;

/**
 * @param {FileSystemDirectoryEntry} parent
 * @param {string=} name
 * @param {Function=} onSuccess
 * @param {Function=} onError
 * @return {undefined}
 */
FileSystemEntry.prototype.copyTo = function(parent, name, onSuccess, onError) {};

/**
 * @param {FileSystemDirectoryEntry} parent
 * @param {string=} name
 * @param {Function=} onSuccess
 * @param {Function=} onError
 * @return {undefined}
 */
FileSystemEntry.prototype.moveTo = function(parent, name, onSuccess, onError) {};

/**
 * @param {Function} onSuccess
 * @param {Function=} onError
 * @return {undefined}
 */
FileSystemEntry.prototype.getMetadata = function(onSuccess, onError) {};

/**
 * @param {Function} onSuccess
 * @param {Function=} onError
 * @return {undefined}
 */
FileSystemEntry.prototype.remove = function(onSuccess, onError) {};

/**
 * @param {string=} mimeType
 * @return {string}
 */
FileSystemEntry.prototype.toURL = function(mimeType) {};

/**
 * @param {Function} onSuccess
 * @param {Function=} onError
 * @return {undefined}
 */
FileSystemFileEntry.prototype.createWriter = function(onSuccess, onError) {};

/**
 * @param {Function} onSuccess
 * @param {Function=} onError
 * @return {undefined}
 */
FileSystemDirectoryEntry.prototype.removeRecursively = function(onSuccess, onError) {};

/** @type {boolean} */
HTMLVideoElement.prototype.webkitSupportsFullscreen;

/** @type {boolean} */
HTMLVideoElement.prototype.webkitDisplayingFullscreen;

/** @type {number} */
HTMLVideoElement.prototype.webkitDecodedFrameCount;

/** @type {number} */
HTMLVideoElement.prototype.webkitDroppedFrameCount;

/** @return {undefined} */
HTMLVideoElement.prototype.webkitEnterFullscreen = function() {};

/** @return {undefined} */
HTMLVideoElement.prototype.webkitEnterFullScreen = function() {};

/** @return {undefined} */
HTMLVideoElement.prototype.webkitExitFullscreen = function() {};

/** @return {undefined} */
HTMLVideoElement.prototype.webkitExitFullScreen = function() {};

/**
 * @param {...string} args
 * @return {?}
 */
CSSStyleDeclaration.prototype.setExpression = function(args) {};

/**
 * @param {...string} args
 * @return {?}
 */
CSSStyleDeclaration.prototype.removeExpression = function(args) {};

/**
 * @constructor
 * @extends {AudioContext}
 * @param {AudioContextOptions=} options
 */
function webkitAudioContext(options) {}

/**
 * @constructor
 * @extends {SpeechRecognition}
 */
function webkitSpeechRecognition() {}

/**
 * @constructor
 * @extends {HTMLElement}
 */
function HTMLAppletElement() {}

/**
 * @constructor
 * @extends {HTMLElement}
 */
function HTMLBaseFontElement() {}

/**
 * @constructor
 * @extends {HTMLElement}
 */
function HTMLIsIndexElement() {}

/**
 * @constructor
 * @extends {HTMLElement}
 */
function HTMLMenuItemElement() {}

/**
 * @constructor
 * @extends {Document}
 */
function SVGDocument() {}

/**
 * @constructor
 * @extends {Event}
 */
function MutationEvent() {}

/** @type {string} */
MutationEvent.prototype.attrName;

/** @type {string} */
MutationEvent.prototype.prevValue;

/** @type {string} */
MutationEvent.prototype.newValue;

/** @type {?Node} */
MutationEvent.prototype.relatedNode;

/** @constructor */
function DOMError() {}

/** @type {string} */
DOMError.prototype.name;

/** @type {string} */
DOMError.prototype.message;

/**
 * @constructor
 * @extends {DOMError}
 */
function FileError() {}

/** @type {number} */
FileError.prototype.code;

/** @typedef {DOMMatrix} */
var CSSMatrix;

/** @typedef {SpeechRecognitionErrorEvent} */
var SpeechRecognitionError;

/** @typedef {FileSystemEntry} */
var Entry;

/** @typedef {FileSystemFileEntry} */
var FileEntry;

/** @typedef {FileSystemDirectoryEntry} */
var DirectoryEntry;

/** @typedef {FileSystemDirectoryReader} */
var DirectoryReader;

/** @constructor */
function TextRange() {}

/** @type {string} */
TextRange.prototype.text;

/** @type {string} */
TextRange.prototype.htmlText;

/** @type {number} */
TextRange.prototype.boundingLeft;

/** @type {number} */
TextRange.prototype.boundingTop;

/** @type {number} */
TextRange.prototype.boundingWidth;

/** @type {number} */
TextRange.prototype.boundingHeight;

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.collapse = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.compareEndPoints = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.duplicate = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.execCommand = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.expand = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.findText = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.getBookmark = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.getBoundingClientRect = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.getClientRects = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.inRange = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.isEqual = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.move = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.moveEnd = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.moveStart = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.moveToBookmark = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.moveToElementText = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.moveToPoint = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.parentElement = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.pasteHTML = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.queryCommandEnabled = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.queryCommandState = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.queryCommandValue = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.scrollIntoView = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.select = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
TextRange.prototype.setEndPoint = function(args) {};

/** @constructor */
function ControlRange() {}

/** @type {number} */
ControlRange.prototype.length;

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.add = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.addElement = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.execCommand = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.item = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.remove = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.scrollIntoView = function(args) {};

/**
 * @param {...?} args
 * @return {?}
 */
ControlRange.prototype.select = function(args) {};

/** @constructor */
function XDomainRequest() {}

/** @type {string} */
XDomainRequest.prototype.responseText;

/** @type {string} */
XDomainRequest.prototype.contentType;

/** @type {number} */
XDomainRequest.prototype.timeout;

/** @type {?Function} */
XDomainRequest.prototype.onload;

/** @type {?Function} */
XDomainRequest.prototype.onerror;

/** @type {?Function} */
XDomainRequest.prototype.onprogress;

/** @type {?Function} */
XDomainRequest.prototype.ontimeout;

/**
 * @param {string} method
 * @param {string} url
 * @return {undefined}
 */
XDomainRequest.prototype.open = function(method, url) {};

/**
 * @param {string=} body
 * @return {undefined}
 */
XDomainRequest.prototype.send = function(body) {};

/** @return {undefined} */
XDomainRequest.prototype.abort = function() {};

/** @constructor */
function CallSite() {}

/** @return {?} */
CallSite.prototype.getThis = function() {};

/** @return {?} */
CallSite.prototype.getFunction = function() {};

/** @return {?} */
CallSite.prototype.getEvalOrigin = function() {};

/** @return {string} */
CallSite.prototype.getTypeName = function() {};

/** @return {string} */
CallSite.prototype.getFunctionName = function() {};

/** @return {string} */
CallSite.prototype.getMethodName = function() {};

/** @return {string} */
CallSite.prototype.getFileName = function() {};

/** @return {number} */
CallSite.prototype.getLineNumber = function() {};

/** @return {number} */
CallSite.prototype.getColumnNumber = function() {};

/** @return {boolean} */
CallSite.prototype.isToplevel = function() {};

/** @return {boolean} */
CallSite.prototype.isEval = function() {};

/** @return {boolean} */
CallSite.prototype.isNative = function() {};

/** @return {boolean} */
CallSite.prototype.isConstructor = function() {};

// No current browser has these, so their names are known and their members are not checked.

/** @typedef {?} */
var XMLDOMDocument;

/** @typedef {?} */
var FileSaver;

/** @typedef {?} */
var FileWriter;

/** @typedef {?} */
var Metadata;

/** @typedef {?} */
var Database;

/** @typedef {?} */
var SQLTransaction;

/** @typedef {?} */
var SQLResultSet;

/** @typedef {?} */
var SQLError;

/** @typedef {?} */
var ApplicationCache;

/** @typedef {?} */
var ClipboardData;

/** @typedef {?} */
var CSSProperties;

/** @type {?} */
var BlobBuilder;

/** @type {?} */
var WebKitBlobBuilder;

/** @type {?} */
var MSGesture;

/** @type {?} */
var MSPointerEvent;

/** @type {?} */
var GestureEvent;

/** @type {?} */
var CSSInterface;

/** @type {?} */
var CSSValueList;

/** @type {?} */
var RGBColor;

/** @type {?} */
var ViewCSS;

/** @type {?} */
var DocumentEvent;

/** @type {?} */
var DocumentRange;

/** @type {?} */
var DocumentStyle;

/** @type {?} */
var BoxObject;

/** @type {?} */
var SVGException;

/** @type {?} */
var SVGPaint;

/** @type {?} */
var SVGViewSpec;

/** @type {?} */
var SVGZoomEvent;

/** @type {?} */
var XPathException;

/** @type {?} */
var FileException;

/** @type {?} */
var FileSystemSync;

/** @type {?} */
var EntrySync;

/** @type {?} */
var FileEntrySync;

/** @type {?} */
var DirectoryEntrySync;

/** @type {?} */
var LocalFileSystem;

/** @type {?} */
var StorageInfo;

/** @type {?} */
var StorageQuota;

/** @type {?} */
var SQLResultSetRowList;

/** @type {?} */
var MSGestureEvent;

/** @type {?} */
var MSPointerPoint;

/** @type {?} */
var MSCSSMatrix;

/** @type {?} */
var WebKitPoint;

/** @type {?} */
var WebKitAnimationEvent;

/** @type {?} */
var WebKitNamespace;

/** @type {?} */
var NavigatorUserMediaError;

/** @type {?} */
var MediaConstraints;

/** @type {?} */
var RTCStatsResponse;

/** @type {?} */
var WorkerPerformance;
