//! Where Closure-typed code sees the platform differently from its IDL.

/// Names that the ECMAScript declarations or the supplement own.
pub(super) const DECLARED_ELSEWHERE: &[&str] = &[
    "AllowSharedBufferSource",
    "ArrayBufferView",
    "BufferSource",
    "ChildNode",
    "EventListener",
    "Function",
    "ParentNode",
    "TrustedScript",
];

/// Names that specifications use without defining them, or that stand for another type.
pub(super) const SYNONYMS: &[(&str, &str)] = &[
    ("CSSOMString", "DOMString"),
    ("CSSStyleProperties", "CSSStyleDeclaration"),
    ("SVGMatrix", "DOMMatrix"),
    ("SVGPoint", "DOMPoint"),
    ("SVGRect", "DOMRect"),
    ("WindowProxy", "Window"),
];

/// Interfaces that programs polyfill or fake, or cast `self` to. The rest become classes.
pub(super) const IMPLEMENTABLE: &[&str] = &[
    "BatteryManager",
    "Cache",
    "CacheStorage",
    "Crypto",
    "DedicatedWorkerGlobalScope",
    "EventTarget",
    "FontFaceSet",
    "GamepadButton",
    "IdleDeadline",
    "InputDeviceInfo",
    "Lock",
    "LockManager",
    "MediaCapabilities",
    "MediaDeviceInfo",
    "MediaDevices",
    "MediaKeySession",
    "MediaKeyStatusMap",
    "MediaKeySystemAccess",
    "MediaKeys",
    "NodeIterator",
    "RTCDataChannel",
    "ResizeObserverEntry",
    "Scheduler",
    "ScreenOrientation",
    "ServiceWorkerContainer",
    "ServiceWorkerGlobalScope",
    "ServiceWorkerRegistration",
    "SharedWorkerGlobalScope",
    "SpeechSynthesis",
    "Storage",
    "SubtleCrypto",
    "TreeWalker",
    "WakeLock",
    "WakeLockSentinel",
    "WorkerGlobalScope",
    "WorkletGlobalScope",
];

/// Interfaces of plain data, for which programs write an object literal.
pub(super) const STRUCTURAL: &[&str] = &[
    "GeolocationCoordinates",
    "GeolocationPosition",
    "GeolocationPositionError",
    "IntersectionObserverEntry",
    "NavigatorUAData",
    "ResizeObserverSize",
    "UserActivation",
    "VideoPlaybackQuality",
];

/// Members that are left out, because every implementation of the type would need them.
pub(super) const LEFT_OUT: &[(&str, &str)] = &[("EventTarget", "when")];

/// String attributes that programs assign numbers to.
pub(super) const COERCED_ATTRIBUTES: &[&str] = &["height", "max", "min", "step", "value", "width"];

/// Members whose null is their usual way to say "none", so that all code is written for it.
pub(super) const NULLABLE_RESULTS: &[(&str, &str)] = &[
    ("Headers", "get"),
    ("MutationRecord", "attributeName"),
    ("MutationRecord", "oldValue"),
    ("StorageEvent", "newValue"),
    ("StorageEvent", "oldValue"),
    ("URLSearchParams", "get"),
    ("XMLHttpRequest", "getResponseHeader"),
];

/// Whether a dictionary is a report from the browser, whose members code reads without a test.
pub(super) fn is_report(name: &str) -> bool {
    matches!(name, "MediaSettingsRange" | "MediaTrackSettings")
        || name.starts_with("RTC") && name.ends_with("Stats")
}

/// The CSS properties that engines shipped under a prefix: the prefixes, and the properties.
#[rustfmt::skip]
pub(super) const PREFIXED_CSS: &[(&[&str], &[&str])] = &[
    (&["Moz", "ms", "O"], &[
        "Transform", "TransformOrigin", "Transition", "UserSelect",
    ]),
    (&["Moz"], &[
        "Appearance", "BackfaceVisibility", "BorderRadius", "BoxShadow", "BoxSizing", "ColumnCount",
        "ColumnGap", "ColumnWidth", "Opacity", "Outline", "Perspective", "TabSize",
        "TransitionDelay", "TransitionDuration", "TransitionProperty", "TransitionTimingFunction",
        "UserFocus", "UserInput", "UserModify",
    ]),
    (&["ms"], &["ContentZooming", "InterpolationMode", "TouchAction"]),
    (&["Ms"], &["Filter"]),
    (&["Webkit", "webkit"], &[
        "AppRegion", "BoxReflect", "ColumnCount", "ColumnGap", "ColumnWidth", "FontSmoothing",
        "Hyphens", "MarginEnd", "MarginStart", "OverflowScrolling", "PaddingEnd", "PaddingStart",
        "PrintColorAdjust", "TapHighlightColor", "TextSecurity", "TransformOriginX",
        "TransformOriginY", "UserDrag", "UserModify", "WritingMode",
    ]),
];

/// Superclasses that the IDL does not state.
pub(super) const PARENTS: &[(&str, &str)] = &[
    ("DOMException", "Error"),
    ("DOMRectReadOnly", "ClientRect"),
    ("WebGL2RenderingContext", "WebGLRenderingContext"),
];

/// Members that code reaches through a more general type: the type, and where they come from.
pub(super) const HOISTED: &[(&str, &str)] =
    &[("CSSStyleDeclaration", "CSSStyleProperties"), ("Element", "GlobalEventHandlers")];

/// The scopes whose members are also global names. The first to have a name declares it.
pub(super) const GLOBAL_SCOPES: &[&str] = &[
    "Window",
    "EventTarget",
    "WorkerGlobalScope",
    "DedicatedWorkerGlobalScope",
    "SharedWorkerGlobalScope",
    "ServiceWorkerGlobalScope",
    "AudioWorkletGlobalScope",
];

/// Namespaces that have a type of their own, with its name.
pub(super) const NAMESPACE_CLASSES: &[(&str, &str)] = &[("console", "Console")];

/// The methods that take an event listener, each with the type of its options.
pub(super) const LISTENER_METHODS: &[(&str, &str)] = &[
    ("addEventListener", "AddEventListenerOptions"),
    ("removeEventListener", "EventListenerOptions"),
];

/// Types that are written with type arguments.
pub(super) struct Generic {
    pub(super) name: &'static str,
    pub(super) parameters: &'static str,
    /// The IDL type that the only parameter replaces in the members.
    pub(super) replaces: Option<&'static str>,
}

pub(super) fn generic(name: &str) -> Option<&'static Generic> {
    GENERICS.iter().find(|generic| generic.name == name)
}

const fn replacing(name: &'static str, replaced: &'static str) -> Generic {
    Generic { name, parameters: "T", replaces: Some(replaced) }
}

const fn unused(name: &'static str, parameters: &'static str) -> Generic {
    Generic { name, parameters, replaces: None }
}

const GENERICS: &[Generic] = &[
    replacing("CustomEvent", "any"),
    replacing("CustomEventInit", "any"),
    replacing("ExtendableMessageEvent", "any"),
    replacing("ExtendableMessageEventInit", "any"),
    replacing("HTMLCollection", "Element"),
    replacing("IDBRequest", "any"),
    replacing("MessageEvent", "any"),
    replacing("MessageEventInit", "any"),
    replacing("NamedNodeMap", "Attr"),
    replacing("NodeList", "Node"),
    unused("CompressionStream", "IN, OUT"),
    unused("DecompressionStream", "IN, OUT"),
    unused("HTMLFormControlsCollection", "T"),
    unused("MediaStreamTrackProcessor", "T"),
    unused("ProgressEvent", "TARGET"),
    unused("RadioNodeList", "T"),
    unused("ReadableStream", "VALUE"),
    unused("ReadableStreamDefaultController", "VALUE"),
    unused("ReadableStreamDefaultReader", "VALUE"),
    unused("TransformStream", "IN, OUT"),
    unused("TransformStreamDefaultController", "OUT"),
    unused("TrustedTypePolicy", "OPTIONS"),
    unused("WritableStream", "VALUE"),
    unused("WritableStreamDefaultWriter", "VALUE"),
];

pub(super) fn look_up(table: &[(&str, &'static str)], key: &str) -> Option<&'static str> {
    table.iter().find(|(candidate, _)| *candidate == key).map(|(_, value)| *value)
}
