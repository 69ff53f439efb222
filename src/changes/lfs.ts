const POINTER =
  /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([0-9a-f]{64})\r?\nsize /;
const LARGEST_POINTER_BYTES = 1024;

/** For a Git LFS pointer, the SHA-256 of the content that it stands for. That content lives in one repository only. */
export const lfsContentId = (bytes: Buffer): string | undefined =>
  bytes.length < LARGEST_POINTER_BYTES ? POINTER.exec(bytes.toString('latin1'))?.[1] : undefined;
