// Closure-typed code finds the types of Web Cryptography in a namespace.

/** @const */
var webCrypto = {};

/** @typedef {Crypto} */
webCrypto.Crypto;

/** @typedef {SubtleCrypto} */
webCrypto.SubtleCrypto;

/** @typedef {CryptoKey} */
webCrypto.CryptoKey;

/** @typedef {CryptoKeyPair} */
webCrypto.CryptoKeyPair;

/** @typedef {JsonWebKey} */
webCrypto.JsonWebKey;

/** @typedef {RsaOtherPrimesInfo} */
webCrypto.RsaOtherPrimesInfo;

/** @typedef {AesCbcParams} */
webCrypto.AesCbcParams;

/** @typedef {AesCtrParams} */
webCrypto.AesCtrParams;

/** @typedef {AesDerivedKeyParams} */
webCrypto.AesDerivedKeyParams;

/** @typedef {AesGcmParams} */
webCrypto.AesGcmParams;

/** @typedef {AesKeyAlgorithm} */
webCrypto.AesKeyAlgorithm;

/** @typedef {AesKeyGenParams} */
webCrypto.AesKeyGenParams;

/** @typedef {EcKeyAlgorithm} */
webCrypto.EcKeyAlgorithm;

/** @typedef {EcKeyGenParams} */
webCrypto.EcKeyGenParams;

/** @typedef {EcKeyImportParams} */
webCrypto.EcKeyImportParams;

/** @typedef {EcdsaParams} */
webCrypto.EcdsaParams;

/** @typedef {HkdfParams} */
webCrypto.HkdfParams;

/** @typedef {HmacImportParams} */
webCrypto.HmacImportParams;

/** @typedef {HmacKeyAlgorithm} */
webCrypto.HmacKeyAlgorithm;

/** @typedef {HmacKeyGenParams} */
webCrypto.HmacKeyGenParams;

/** @typedef {Pbkdf2Params} */
webCrypto.Pbkdf2Params;

/** @typedef {RsaHashedImportParams} */
webCrypto.RsaHashedImportParams;

/** @typedef {RsaHashedKeyAlgorithm} */
webCrypto.RsaHashedKeyAlgorithm;

/** @typedef {RsaHashedKeyGenParams} */
webCrypto.RsaHashedKeyGenParams;

/** @typedef {RsaKeyAlgorithm} */
webCrypto.RsaKeyAlgorithm;

/** @typedef {RsaKeyGenParams} */
webCrypto.RsaKeyGenParams;

/** @typedef {RsaOaepParams} */
webCrypto.RsaOaepParams;

/** @typedef {RsaPssParams} */
webCrypto.RsaPssParams;

/** @typedef {EcdhKeyDeriveParams} */
webCrypto.EcKeyDeriveParams;

/** @typedef {?{name: string}} */
webCrypto.Algorithm;

/** @typedef {?{name: string}} */
webCrypto.KeyAlgorithm;

/** @typedef {string|!webCrypto.Algorithm} */
webCrypto.AlgorithmIdentifier;

/** @typedef {string|!webCrypto.Algorithm} */
webCrypto.HashAlgorithmIdentifier;

/** @typedef {string} */
webCrypto.KeyUsage;

/** @typedef {string} */
webCrypto.NamedCurve;

/** @typedef {Uint8Array} */
webCrypto.BigInteger;
