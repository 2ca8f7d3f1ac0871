declare module 'seek-bzip' {
  interface Input {
    readByte(): number;
    read(buffer: Uint8Array, offset: number, length: number): number;
  }

  export function decode(input: Input, output: { writeByte(byte: number): void }): void;
}
