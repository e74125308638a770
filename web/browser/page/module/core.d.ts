// The types of core.js, which Emscripten makes from binding.w. Only cubeweb.js uses it.

export interface Session {
  /** Returns JSON: the answer, or an object with the key "error". */
  call(method: string, cube: Uint8Array, options: object, watch: object): string;
}

export interface Core {
  Session: new () => Session;
  bytesInUse(): number;
  HEAPU8: Uint8Array;
}

export default function instantiate(
  settings: { wasmBinary: ArrayBuffer | Uint8Array; shelf: object }): Promise<Core>;
