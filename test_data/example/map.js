class Layer {}

/** How opaque each layer is. Every layer ends up under the same key. */
class Opacities {
  constructor() {
    /** @const {!Object<!Layer, number>} */
    this.byLayer = {};
  }
}
