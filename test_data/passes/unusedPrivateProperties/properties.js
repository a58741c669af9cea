class Cart {
  constructor() {
    /** @private */ this.onlyWritten_ = 0;
    /** @private */ this.read_ = 0;
    /** @private */ this.destructured_ = 0;
    /** @private */ this.chained_ = 0;
    /** @private */ this.nextId_ = 0;
    /** @private */ this.reflected_ = 0;
  }
  /** @private */
  neverCalled_() {
    this.onlyWritten_ += this.read_;
    const {destructured_} = this;
    goog.reflect.objectProperty('reflected_', this);
    return this?.chained_ + this.nextId_++;
  }
}
/** @private */ Cart.shared_ = 1;
/** @private */ shop.notOnAClass_ = 1;
