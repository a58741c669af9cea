class Pet {}
