import { ignoreUnknown } from '../../base/fact.js';
import { nameMatcher } from '../../base/glob.js';
import { defineRule, levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { isPeripheral } from '../../project/periphery.js';
import type { Project } from '../../project/project.js';
import { type SourceMatch, searchSource } from './search.js';

const OCTET = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const ADDRESSES = new RegExp(String.raw`(?<![\w.-])${OCTET}(?:\.${OCTET}){3}(?![\w-]|\.\w|/\d{1,2}\b)`, 'g');

/** Addresses that mean the same on every network. */
const UNIVERSAL = [
  /^(0|127|169\.254|22[4-9]|2[3-5]\d)\./, // unspecified, loopback, link-local, multicast, masks
  /^(192\.0\.2|198\.51\.100|203\.0\.113|1\.2\.3)\./, // documentation
  /^(8\.8\.8\.8|8\.8\.4\.4|1\.1\.1\.1|1\.0\.0\.1|9\.9\.9\.9)$/, // public resolvers
  /^(10\.0\.2\.(2|15)|172\.17\.0\.1|168\.63\.129\.16|100\.100\.100\.200)$/, // a virtual machine and its host
  /\.(0|255)$/, // networks
  /^10\.25[45]\.25[45]\.254$/, // what code dials to learn its own address
];
const PRIVATE = /^(10|192\.168|172\.(1[6-9]|2\d|3[01]))\./;
/** A router's factory address, which people also type where any address will do. */
const STOCK = /^(10\.0\.0|192\.168\.[01])\.1$/;
/** Settings written as code, one file for each environment, are where an address belongs. */
const ENVIRONMENT_FILE =
  /(^|\/)(config|settings|environments)\/(.*[/.])?(dev(elopment)?|prod(uction)?|stag(e|ing)|local)\.\w+$/;
const SETTINGS_IN_CODE = /(const|config|settings|options)[^/]*$|(^|\/)(config|dev)\//i;
/** The value that a variable falls back to. */
const IS_DEFAULT = /\b(environ\.get|getenv|env|ENV\.fetch)\(.*,|\benv\.\w+ (\|\||\?\?)/i;
const NETWORK_WORD =
  /^(host(name)?s?|ips?|ipv4|addr(ess)?(es)?|servers?|endpoint|gateway|proxy|broker|connect\w*|dial|bind|ping|ssh|curl)$/;

/** Four numbers can be a version too, so something beside them has to say that they are an address. */
function isUsedAsAddress({ before, after }: SourceMatch): boolean {
  if (/:\/\/$/.test(before) || /^:\d{2,5}\b/.test(after)) return true;
  const words = before
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z4]+/);
  if (words.some((word) => /^(ver|versions?|oid|agent)$/.test(word)) || /(\/|[~^]>? ?|[<>]= ?)$/.test(before))
    return false;
  return words.some((word) => NETWORK_WORD.test(word)) || /^["'], ?\d{2,5}\)/.test(after);
}

const MACHINES = /^(Vagrantfile(\.\w+)?|(docker-)?compose[\w.-]*\.ya?ml)$/;
const ASSIGNED = /\b(?:ip|ipv4_address)(?::| =>) *["']?([\d.]+)/g;

/** The addresses that the repository gives to its own virtual machines and containers. */
async function assignedAddresses({ precedent: { snapshot } }: Project): Promise<Set<string | undefined>> {
  const files = snapshot.filesIn('').filter(({ path }) => MACHINES.test(path));
  const texts = await Promise.all(files.map(({ path }) => snapshot.text(path).catch(ignoreUnknown)));
  return new Set([...texts.join('\n').matchAll(ASSIGNED)].map(([, address]) => address));
}

export const literalAddress = defineRule({
  id: 'portability/literal-address',
  summary: 'Source has no fixed IP addresses',
  explanation:
    'A private IPv4 address in code ties it to one network; a public one, which works from anywhere, is `info`, and a matter of taste outside a URL, as is the default of a variable, and any address in a file of constants or options, or in a folder such as `scripts/`. Four numbers count as an address only in a URL, before a port or beside a word such as `host`. Loopback, link-local and documentation addresses, ranges, public resolvers, addresses that Vagrant or Compose assign, `no_proxy`, settings files, comments and tests are left alone. Findings are `info` unless the policy is `strict` or names the rule.',
  fix: 'Use a host name, or read the address from a setting.',
  levels: levels('off', 'warning', 'error'),
  needs: 'tree',
  options: { allow: ruleOption.texts('Addresses that are meant to be fixed; `*` is any text.') },
  async check(context) {
    const assigned = await assignedAddresses(context.project);
    const allowed = nameMatcher(context.options.allow);
    return searchSource(context, {
      pattern: ADDRESSES,
      purposes: ['program', 'script'],
      judge(hit) {
        const [address] = hit.match;
        if (allowed(address) || UNIVERSAL.some((kind) => kind.test(address)) || !isUsedAsAddress(hit)) return undefined;
        if (ENVIRONMENT_FILE.test(hit.path) || assigned.has(address) || /\bno_proxy\b/i.test(hit.before))
          return undefined;
        const isOfOneNetwork = PRIVATE.test(address) && !STOCK.test(address);
        return {
          message: `\`${address}\` is a fixed address`,
          cause: address,
          mayBeMeant: true,
          atMost: isOfOneNetwork ? undefined : 'info',
          taste:
            (!isOfOneNetwork && !/(:\/\/|@)$/.test(hit.before)) ||
            SETTINGS_IN_CODE.test(hit.path) ||
            IS_DEFAULT.test(hit.before) ||
            isPeripheral(hit.path),
        };
      },
    });
  },
});
