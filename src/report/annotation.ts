export interface Annotation {
  level: 'error' | 'warning' | 'notice';
  message: string;
  title?: string;
  /** Relative to the repository's root. */
  path?: string;
  line?: number;
  column?: number;
}
