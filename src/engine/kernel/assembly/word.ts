/** Addresses count 32-bit words. */
export function word(address: i32): i32 {
  return load<i32>(address << 2);
}
