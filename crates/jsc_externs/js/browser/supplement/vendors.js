// Members that only one engine has or had, and that code tests for before it uses them.

// Internet Explorer.

/**
 * @type {string}
 * @tstype {any}
 */
Node.prototype.text;

/**
 * @type {string}
 * @tstype {any}
 */
Node.prototype.baseName;

/**
 * @type {?Document}
 * @tstype {any}
 */
Node.prototype.document;

/**
 * @param {boolean=} deep
 * @return {?Node}
 * @tstype {any}
 */
Node.prototype.removeNode = function(deep) {};

/**
 * @param {string} path
 * @return {!NodeList<!Node>}
 * @tstype {any}
 */
Node.prototype.selectNodes = function(path) {};

/**
 * @param {string} path
 * @return {?Node}
 * @tstype {any}
 */
Node.prototype.selectSingleNode = function(path) {};

/**
 * @param {?Node} stylesheet
 * @return {string}
 * @tstype {any}
 */
Node.prototype.transformNode = function(stylesheet) {};

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.focus;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.setActive;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.recalc;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.mergeAttributes;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.frames;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.namespaces;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.uniqueID;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.protocol;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.expando;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.XMLDocument;

/**
 * @type {string}
 * @tstype {any}
 */
Document.prototype.msVisibilityState;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.addBehavior;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.removeBehavior;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.componentFromPoint;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.doScroll;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.fireEvent;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.filters;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.load;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.save;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.onbeforedeactivate;

/**
 * @param {number} pointer
 * @return {undefined}
 * @tstype {any}
 */
Element.prototype.msSetPointerCapture = function(pointer) {};

/**
 * @param {number} pointer
 * @return {undefined}
 * @tstype {any}
 */
Element.prototype.msReleasePointerCapture = function(pointer) {};

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.coordorigin;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.coordsize;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.fillcolor;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.filled;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.path;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.rotation;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.strokecolor;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.stroked;

/**
 * @type {?}
 * @tstype {any}
 */
Element.prototype.strokeweight;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
HTMLScriptElement.prototype.onreadystatechange;

/**
 * @type {?StyleSheet}
 * @tstype {any}
 */
HTMLStyleElement.prototype.styleSheet;

/**
 * @type {(boolean|string)}
 * @tstype {any}
 */
HTMLIFrameElement.prototype.allowTransparency;

/**
 * @type {string}
 * @tstype {any}
 */
StyleSheet.prototype.cssText;

/**
 * @type {string}
 * @tstype {any}
 */
StyleSheet.prototype.id;

/**
 * @type {?Element}
 * @tstype {any}
 */
StyleSheet.prototype.owningElement;

/**
 * @type {?}
 * @tstype {any}
 */
StyleSheet.prototype.imports;

/**
 * @type {?}
 * @tstype {any}
 */
StyleSheet.prototype.addImport;

/**
 * @type {?}
 * @tstype {any}
 */
StyleSheet.prototype.removeImport;

/**
 * @type {?}
 * @tstype {any}
 */
StyleSheet.prototype.readOnly;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.getAttribute;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.setAttribute;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.removeAttribute;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.getExpression;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.pixelLeft;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.pixelTop;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.pixelWidth;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.pixelHeight;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.styleFloat;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.behavior;

/**
 * @type {?}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.imeMode;

/**
 * @return {undefined}
 * @tstype {any}
 */
Selection.prototype.clear = function() {};

/**
 * @return {?TextRange|?ControlRange}
 * @tstype {any}
 */
Selection.prototype.createRange = function() {};

/**
 * @return {?Array<?TextRange>}
 * @tstype {any}
 */
Selection.prototype.createRangeCollection = function() {};

/** @type {number} */
TextRange.prototype.offsetLeft;

/** @type {number} */
TextRange.prototype.offsetTop;

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.deviceXDPI;

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.logicalXDPI;

/**
 * @type {number}
 * @tstype {any}
 */
Screen.prototype.logicalYDPI;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.setActive;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.createPopup;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.showModalDialog;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.showModelessDialog;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.dialogArguments;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.returnValue;

/**
 * @type {string}
 * @tstype {any}
 */
KeyboardEvent.prototype.char;

/**
 * @type {string}
 * @tstype {any}
 */
KeyboardEvent.prototype.locale;

/**
 * @type {number}
 * @tstype {any}
 */
PointerEvent.prototype.MSPOINTER_TYPE_TOUCH;

/**
 * @type {number}
 * @tstype {any}
 */
PointerEvent.prototype.MSPOINTER_TYPE_PEN;

/**
 * @type {number}
 * @tstype {any}
 */
PointerEvent.prototype.MSPOINTER_TYPE_MOUSE;

// Gecko.

/**
 * @type {string}
 * @tstype {any}
 */
Document.prototype.mozVisibilityState;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.getBoxObjectFor;

/**
 * @return {undefined}
 * @tstype {any}
 */
Element.prototype.mozRequestFullScreenWithKeys = function() {};

/**
 * @type {?EventTarget}
 * @tstype {any}
 */
Event.prototype.explicitOriginalTarget;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.isChar;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.initKeyEvent;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.preventBubble;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.preventCapture;

/**
 * @param {number=} start
 * @param {number=} end
 * @param {string=} type
 * @return {!Blob}
 * @tstype {any}
 */
Blob.prototype.mozSlice = function(start, end, type) {};

/**
 * @param {number=} start
 * @param {number=} end
 * @param {string=} type
 * @return {!Blob}
 * @tstype {any}
 */
Blob.prototype.webkitSlice = function(start, end, type) {};

/**
 * @return {!MediaStream}
 * @tstype {any}
 */
HTMLMediaElement.prototype.mozCaptureStream = function() {};

/**
 * @type {string}
 * @tstype {any}
 */
Navigator.prototype.buildID;

/**
 * @type {?}
 * @tstype {any}
 */
Range.prototype.compareNode;

/**
 * @type {number}
 * @tstype {any}
 */
Window.prototype.scrollMaxX;

/**
 * @type {number}
 * @tstype {any}
 */
Window.prototype.scrollMaxY;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.Components;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.content;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.controllers;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.sidebar;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.find;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.fullScreen;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.defaultStatus;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.back;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.forward;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.home;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.sizeToContent;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.MozMutationObserver;

/**
 * @type {?ArrayBuffer}
 * @tstype {any}
 */
XMLHttpRequest.prototype.mozResponseArrayBuffer;

/**
 * @param {*} text
 * @return {undefined}
 */
function dump(text) {}

// WebKit and Blink.

/**
 * @type {string}
 * @tstype {any}
 */
Document.prototype.webkitVisibilityState;

/**
 * @type {boolean}
 * @tstype {any}
 */
Document.prototype.webkitFullScreenKeyboardInputAllowed;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.createTouch;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.createTouchList;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.getCSSCanvasContext;

/**
 * @type {?}
 * @tstype {any}
 */
Document.prototype.featurePolicy;

/**
 * @type {number}
 * @tstype {any}
 */
Element.ALLOW_KEYBOARD_INPUT;

/**
 * @type {number}
 * @tstype {any}
 */
Element.prototype.ALLOW_KEYBOARD_INPUT;

/**
 * @param {string} selectors
 * @return {boolean}
 * @tstype {any}
 */
Element.prototype.matchesSelector = function(selectors) {};

/**
 * @param {string} selectors
 * @return {boolean}
 * @tstype {any}
 */
Element.prototype.oMatchesSelector = function(selectors) {};

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.onmousewheel;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.ontextinput;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.ongesturestart;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.ongesturechange;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.ongestureend;

/**
 * @type {!Array<!Element>|undefined}
 * @tstype {any}
 */
Event.prototype.path;

/**
 * @type {!Array<!Element>|undefined}
 * @tstype {any}
 */
Event.prototype.deepPath;

/**
 * @type {string}
 * @tstype {any}
 */
KeyboardEvent.prototype.keyIdentifier;

/**
 * @type {number}
 * @tstype {any}
 */
TouchEvent.prototype.scale;

/**
 * @type {number}
 * @tstype {any}
 */
TouchEvent.prototype.rotation;

/**
 * @param {...?} args
 * @return {undefined}
 * @tstype {any}
 */
TouchEvent.prototype.initTouchEvent = function(args) {};

/**
 * @type {number}
 * @tstype {any}
 */
Touch.prototype.webkitForce;

/**
 * @type {number}
 * @tstype {any}
 */
Touch.prototype.webkitRadiusX;

/**
 * @type {number}
 * @tstype {any}
 */
Touch.prototype.webkitRadiusY;

/**
 * @param {number} identifier
 * @return {?Touch}
 * @tstype {any}
 */
TouchList.prototype.identifiedTouch = function(identifier) {};

/**
 * @type {?number}
 * @tstype {any}
 */
DeviceOrientationEvent.prototype.webkitCompassHeading;

/**
 * @type {?number}
 * @tstype {any}
 */
DeviceOrientationEvent.prototype.webkitCompassAccuracy;

/**
 * @type {string}
 * @tstype {any}
 */
File.prototype.fileName;

/**
 * @type {number}
 * @tstype {any}
 */
File.prototype.fileSize;

/**
 * @type {?MemoryInfo}
 * @tstype {any}
 */
Console.prototype.memory;

/**
 * @param {*} label
 * @return {undefined}
 * @tstype {any}
 */
Console.prototype.markTimeline = function(label) {};

/**
 * @return {number}
 * @tstype {any}
 */
Performance.prototype.webkitNow = function() {};

/**
 * @param {?} message
 * @param {?=} transfer
 * @return {undefined}
 * @tstype {any}
 */
Worker.prototype.webkitPostMessage = function(message, transfer) {};

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.WebKitMutationObserver;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.webkitNotifications;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.webkitStorageInfo;

/**
 * @type {?}
 * @tstype {any}
 */
Window.prototype.openDatabase;

/**
 * @constructor
 * @extends {OfflineAudioContext}
 * @param {number} channels
 * @param {number} length
 * @param {number} sampleRate
 */
function webkitOfflineAudioContext(channels, length, sampleRate) {}

/**
 * @constructor
 * @extends {SpeechGrammarList}
 */
function webkitSpeechGrammarList() {}

/**
 * @constructor
 * @extends {SpeechRecognitionEvent}
 */
function webkitSpeechRecognitionEvent() {}

// Drafts of standards that have since changed.

/**
 * @return {!GainNode}
 * @tstype {any}
 */
AudioContext.prototype.createGainNode = function() {};

/**
 * @type {?}
 * @tstype {any}
 */
AudioContext.prototype.createDelayNode;

/**
 * @type {?}
 * @tstype {any}
 */
AudioContext.prototype.createJavaScriptNode;

/**
 * @type {?}
 * @tstype {any}
 */
AudioBufferSourceNode.prototype.noteOn;

/**
 * @type {?}
 * @tstype {any}
 */
AudioBufferSourceNode.prototype.noteOff;

/**
 * @type {?}
 * @tstype {any}
 */
AudioBufferSourceNode.prototype.noteGrainOn;

/**
 * @type {?}
 * @tstype {any}
 */
AudioBufferSourceNode.prototype.playbackState;

/**
 * @type {?}
 * @tstype {any}
 */
AudioBufferSourceNode.prototype.gain;

/**
 * @return {undefined}
 * @tstype {any}
 */
MediaStream.prototype.stop = function() {};

/**
 * @type {?}
 * @tstype {any}
 */
MediaStream.prototype.label;

/**
 * @type {?}
 * @tstype {any}
 */
MediaStream.prototype.ended;

/**
 * @type {?}
 * @tstype {any}
 */
MediaStream.prototype.onended;

/**
 * @type {?}
 * @tstype {any}
 */
MediaStream.prototype.onactive;

/**
 * @type {?}
 * @tstype {any}
 */
MediaStream.prototype.oninactive;

/**
 * @param {!MediaStream} stream
 * @param {?=} constraints
 * @return {undefined}
 * @tstype {any}
 */
RTCPeerConnection.prototype.addStream = function(stream, constraints) {};

/**
 * @param {!MediaStream} stream
 * @param {?=} constraints
 * @return {undefined}
 * @tstype {any}
 */
RTCPeerConnection.prototype.removeStream = function(stream, constraints) {};

/**
 * @return {!Array<!MediaStream>}
 * @tstype {any}
 */
RTCPeerConnection.prototype.getLocalStreams = function() {};

/**
 * @return {!Array<!MediaStream>}
 * @tstype {any}
 */
RTCPeerConnection.prototype.getRemoteStreams = function() {};

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
RTCPeerConnection.prototype.onaddstream;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
RTCPeerConnection.prototype.onremovestream;

/**
 * @constructor
 * @extends {Event}
 * @param {string} type
 * @param {Object=} init
 */
function MediaStreamEvent(type, init) {}

/** @type {?MediaStream} */
MediaStreamEvent.prototype.stream;

/**
 * @param {string} name
 * @return {!Array<string>}
 * @tstype {any}
 */
Headers.prototype.getAll = function(name) {};

/**
 * @type {number}
 * @tstype {any}
 */
IDBRequest.prototype.errorCode;

/**
 * @type {string}
 * @tstype {any}
 */
PermissionStatus.prototype.status;

/**
 * @param {!Uint8Array} data
 * @return {undefined}
 * @tstype {any}
 */
SourceBuffer.prototype.append = function(data) {};

/**
 * @return {undefined}
 * @tstype {any}
 */
Notification.prototype.show = function() {};

/**
 * @return {undefined}
 * @tstype {any}
 */
Notification.prototype.cancel = function() {};

/**
 * @type {string}
 * @tstype {any}
 */
Document.prototype.xmlEncoding;

/**
 * @type {string}
 * @tstype {any}
 */
Document.prototype.xmlVersion;

/**
 * @type {boolean}
 * @tstype {any}
 */
Document.prototype.xmlStandalone;

/**
 * @param {string} name
 * @return {?CSSValue}
 * @tstype {any}
 */
CSSStyleDeclaration.prototype.getPropertyCSSValue = function(name) {};

/** @constructor */
function CSSValue() {}

/** @type {string} */
CSSValue.prototype.cssText;

/** @type {number} */
CSSValue.prototype.cssValueType;

/**
 * @constructor
 * @extends {CSSValue}
 */
function CSSPrimitiveValue() {}

/** @type {number} */
CSSPrimitiveValue.CSS_NUMBER;

/** @type {number} */
CSSPrimitiveValue.CSS_PERCENTAGE;

/** @type {number} */
CSSPrimitiveValue.CSS_PX;

/** @type {number} */
CSSPrimitiveValue.prototype.primitiveType;

/**
 * @param {number} unit
 * @return {number}
 */
CSSPrimitiveValue.prototype.getFloatValue = function(unit) {};

/** @return {string} */
CSSPrimitiveValue.prototype.getStringValue = function() {};
