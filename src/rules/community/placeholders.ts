const SAMPLE_DOMAIN = String.raw`(?:example\.(?:com|org|net)|(?:your|my)[-_]?(?:domain|company|org\w*|project|site)\.\w+|domain\.(?:com|tld))\b`;
export const PLACEHOLDER = new RegExp(
  [
    String.raw`[\w.+-]{1,64}@${SAMPLE_DOMAIN}`,
    String.raw`https?://(?:\w+\.)?${SAMPLE_DOMAIN}\S*`,
    String.raw`\b(?:your|insert)[-_.]?(?:e-?mail|name|address)@[\w.-]+`,
    String.raw`[[<] ?(?:insert|your|add|enter)[ _-][^\]>\n]{0,40}(?:e-?mail|contact|address)[^\]>\n]{0,30}[\]>](?![([])`,
    String.raw`[[<](?:security[ _-])?(?:e-?mail|contact)(?:[ _-]\w+)?[\]>](?![([:])`,
    String.raw`\{\{[^}\n]{1,60}\}\}`,
    'Use this section to tell people how to report',
  ].join('|'),
  'gi',
);
/** Of the placeholders, those that stand for an address. */
export const STANDS_FOR_CONTACT = /@|^https?:|mail|contact|address/i;
