import { deserialize, serialize } from 'node:v8';
import { deflateRawSync, inflateRawSync } from 'node:zlib';

/** Gives a copy of the value. */
export type Packed<Value> = () => Value;

/** Keeps plain data compressed: a plan holds each file before and after, and waits until every repository is read. */
export const pack = <Value>(value: Value): Packed<Value> =>
  unpacker(deflateRawSync(serialize(value), { level: 1 }).toString('latin1'));

// A closure made in `pack` would keep the value, and a Buffer the larger block that zlib cut it from.
const unpacker =
  <Value>(text: string): Packed<Value> =>
  () =>
    deserialize(inflateRawSync(Buffer.from(text, 'latin1'))) as Value;
