class Pet {
  constructor() {
    /** @type {string} */
    this.name = '';
  }
}

class Cat extends Pet {
  /** @return {string} */
  purr() {
    return 'prr';
  }
}

class Label {
  constructor() {
    /** @type {string} */
    this.name = '';
  }
}

/** @template T */
class Cage {
  /** @param {T} tenant */
  constructor(tenant) {
    /** @type {T} */
    this.tenant = tenant;
  }
}

/**
 * @template K, T
 * @extends {Cage<T>}
 */
class LockedCage extends Cage {}
