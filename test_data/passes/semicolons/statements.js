import './cart.js'
export const size = 1
export function run() {
  'use strict'
  for (let index = 0; index < size; index++) continue
  do {} while (false)
  return // nothing
}
