/** `{ ...base, ...more }`, for hot paths: on Node 20 a spread that gains a property is many times slower than this. */
export function extended<Base extends object, const More extends object>(base: Base, more: More): Base & More {
  return Object.assign({}, base, more);
}
