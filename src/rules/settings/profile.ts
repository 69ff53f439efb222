import { valueOf } from '../../base/fact.js';
import { count } from '../../base/words.js';
import { levels } from '../../engine/rule.js';
import { ruleOption } from '../../policy/rule-options.js';
import { settingsRule } from './define.js';

export const PROFILE_RULES = [
  settingsRule({
    id: 'profile/description',
    summary: 'The repository has a description',
    explanation: 'It is all that search results and lists of repositories show.',
    fix: 'Run `gh repo edit OWNER/REPO --description "…"`, or edit About on the repository page.',
    levels: levels('info', 'warning', 'warning'),
    tiers: ['info', 'info', 'warning', 'warning'],
    check({ settings, report }) {
      if (valueOf(settings.description) === '') report({ message: 'The repository has no description' });
    },
  }),
  settingsRule({
    id: 'profile/homepage',
    summary: 'The repository links to a homepage',
    explanation: 'For a project with releases, the link leads to its documentation or its package.',
    fix: 'Run `gh repo edit OWNER/REPO --homepage URL`.',
    levels: levels('off', 'info', 'warning'),
    tiers: ['off', 'off', 'info', 'info'],
    check({ settings, report }) {
      if (valueOf(settings.homepage) === '') report({ message: 'The repository links to no homepage' });
    },
  }),
  settingsRule({
    id: 'profile/topics',
    summary: 'The repository has topics',
    explanation: 'People find repositories by topic, and an audit can select by topic.',
    fix: 'Run `gh repo edit OWNER/REPO --add-topic TOPIC`.',
    levels: levels('off', 'info', 'warning'),
    tiers: ['info', 'info', 'info', 'info'],
    options: { minimum: ruleOption.integer('How many topics are enough.', 1) },
    check({ settings: { topics }, options: { minimum }, report }) {
      if (topics.length >= minimum) return;
      const seen = topics.length === 0 ? 'no topics' : count(topics.length, 'topic');
      report({ message: `The repository has ${seen}${minimum > 1 ? `; it should have ${minimum}` : ''}` });
    },
  }),
  settingsRule({
    id: 'profile/social-preview',
    summary: 'A public repository has a social preview image',
    explanation: 'Chats and social sites show it with every link to the repository.',
    fix: 'Upload an image under Settings → General → Social preview.',
    levels: levels('off', 'info', 'info'),
    tiers: ['off', 'off', 'info', 'info'],
    applies: ({ settings }) => settings.isPublic,
    check({ settings, report }) {
      if (!valueOf(settings.hasSocialPreview)) report({ message: 'The repository has no social preview image' });
    },
  }),
];
