import { readFileSync } from 'node:fs';
import type { Env } from '../base/host.js';

/** The parts of the webhook payload that we read. Its text is written by whoever opened the pull request. */
export interface EventPayload {
  repository?: { default_branch?: string; private?: boolean; visibility?: string };
  pull_request?: {
    number: number;
    title: string;
    body?: string | null;
    user?: { login: string; type?: string };
    base: { sha: string; ref: string; repo?: { full_name: string } };
    head: { sha: string; ref: string; repo?: { full_name: string } | null };
  };
  /** Of a push: what was pushed to, and its commit until then, which is all zeros if it is new. */
  ref?: string;
  before?: string;
  merge_group?: { base_sha: string; base_ref: string; head_sha: string };
}

export function readEvent(env: Env): EventPayload {
  return env.GITHUB_EVENT_PATH ? (JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')) as EventPayload) : {};
}
