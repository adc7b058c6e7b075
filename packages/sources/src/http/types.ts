/** How to talk to a server. */
export interface HttpOptions {
  /**
   * Sent only to the origin that you named. A function is called before each request, with `refresh` set once after
   * the server has answered 401.
   */
  headers?: HeadersInit | ((request: { url: string; refresh: boolean }) => HeadersInit | Promise<HeadersInit>);
  /** Replaces the global `fetch` for the origin that you named. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
  /** 'include' sends cookies to a server on another origin than the page. */
  credentials?: RequestCredentials;
  /** Milliseconds that the server may stay silent, before or during a reply. The default is 60,000. */
  timeout?: number;
  /** How often a request is repeated after a passing fault. The default is 3. */
  retries?: number;
  /** How many requests may be open to one origin. The default is 6. */
  maxRequests?: number;
}

/** For options that change while a file is open, as a prop does. `newest` is asked before each request. */
export interface Renewable {
  newest?(): HttpOptions | undefined;
}

export interface HttpRequest {
  /** GET when absent. A request must be safe to repeat. */
  method?: string;
  headers?: Record<string, string>;
  body?: Blob;
  signal?: AbortSignal;
  /** Statuses to read as replies, besides those of success with content. */
  allow?: readonly number[];
  /** The caller can get the same thing elsewhere, so a 500 is not worth a repeat. */
  hasOtherWay?: boolean;
}

export interface HttpReply {
  status: number;
  headers: Headers;
  /** The body as it arrives. What is left unread is cancelled. */
  chunks: AsyncIterable<Uint8Array>;
  /** The whole body, in place of `chunks`. */
  bytes(): Promise<Uint8Array>;
}

export interface HttpClient {
  /** The URL that the client was made for, made absolute. */
  readonly url: URL;
  /** Sends a request and reads its reply. After a passing fault both are done again, so `read` may run twice. */
  request<T>(url: URL, request: HttpRequest, read: (reply: HttpReply) => Promise<T>): Promise<T>;
}
