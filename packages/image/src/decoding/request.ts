export interface DecodeRequest {
  signal?: AbortSignal;
  /** Asked whenever a worker is free, so a request can become urgent while it waits. */
  priority?: () => 'visible' | 'prefetch';
  previewSize?: number;
}
