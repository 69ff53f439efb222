/** Something in a text that looks like a credential. Whether it matters there is for a rule to say. */
export interface Credential {
  /** Where `value` starts. */
  start: number;
  /** Never to be printed, stored or hashed. */
  value: string;
  /** Such as "a GitHub token". */
  what: string;
  /** The setting that holds it. */
  name?: string;
  /** What gives it away: an issuer's format, a private key's form, the remote host that it opens, or only its name. */
  proof: 'format' | 'key' | 'host' | 'name';
  /** The settings around it connect to this machine, or name no host and a user that is spelled like it. */
  isLocal?: boolean;
  /** More than its name speaks for it: it is among settings, and logs in to a server or another's service. */
  isCorroborated?: boolean;
}
