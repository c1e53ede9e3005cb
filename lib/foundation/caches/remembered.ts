/** Computes each key's value once, and keeps it for as long as the key lives. */
export function remembered<Key extends object, Value extends object>(
  compute: (key: Key) => Value,
): typeof compute {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (!value) values.set(key, (value = compute(key)));
    return value;
  };
}
