import type { StackTools } from '../tool-table.js';

const COMPOSE = '^docker[ -]compose( (-f|--file|-p|--profile|--env-file) \\S+| -\\S+)*';

export const tools: StackTools = {
  purposes: {
    prepare: new RegExp(
      `${COMPOSE} (up(?!.*--(exit-code-from|abort-on-container-exit))|pull|build|start)\\b|^docker (pull|network create)\\b`,
    ),
    tests: new RegExp(`${COMPOSE} up.* --(exit-code-from|abort-on-container-exit)`),
    package: /^docker (buildx )?build (?!.*--push)/,
    cleanup: new RegExp(`${COMPOSE} (down|stop|rm|kill)\\b|^docker (stop|rm|kill)\\b`),
    deploy: new RegExp(`^docker (push|login|(buildx )?build .*--push)|${COMPOSE} push`),
  },
  actions: {
    'docker/setup-buildx-action': () => [],
    'docker/setup-compose-action': () => [],
    'docker/metadata-action': () => [],
  },
};
