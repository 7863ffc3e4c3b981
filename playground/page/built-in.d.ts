// What scripts/build-playground.ts puts into the page's script, since a page opened from a file can fetch nothing.

declare const WORKER_SCRIPT: string;

declare const EXAMPLES: readonly {
  readonly subject: string;
  readonly images: number;
  readonly forms: readonly { readonly title: string; readonly file: string; readonly source: string }[];
}[];
