// dcmjs ships no types. These are the parts that the benchmarks call.
declare module 'dcmjs' {
  export interface DicomDict {
    dict: Record<string, { vr: string; Value?: unknown[] }>;
    upsertTag(tag: string, vr: string, values: unknown[]): void;
    write(options: { allowInvalidVRLength: boolean }): ArrayBuffer;
  }
  const dcmjs: { data: { DicomMessage: { readFile(buffer: ArrayBuffer): DicomDict } } };
  export default dcmjs;
}
