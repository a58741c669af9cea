//! The typed arrays differ only in name and element type, so they are written once.

pub(crate) const TEMPLATE_FILE: &str = "typed_array.template.js";

const TYPED_ARRAYS: [(&str, &str); 12] = [
    ("Int8Array", "number"),
    ("Int16Array", "number"),
    ("Int32Array", "number"),
    ("Uint8Array", "number"),
    ("Uint8ClampedArray", "number"),
    ("Uint16Array", "number"),
    ("Uint32Array", "number"),
    ("Float16Array", "number"),
    ("Float32Array", "number"),
    ("Float64Array", "number"),
    ("BigInt64Array", "bigint"),
    ("BigUint64Array", "bigint"),
];

pub(crate) fn expand(template: &str) -> String {
    TYPED_ARRAYS
        .map(|(name, element)| template.replace("$Array", name).replace("$element", element))
        .concat()
}
