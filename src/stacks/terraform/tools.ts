import type { StackTools } from '../tool-table.js';

const terraform = (commands: string): RegExp => new RegExp(`^terraform( -chdir=\\S+)? (${commands})`);

export const tools: StackTools = {
  purposes: {
    prepare: terraform('init.* -backend=false'),
    lint: terraform('fmt'),
    types: terraform('validate'),
    tests: terraform('test'),
    // A plan, and an init with a backend, need the credentials of a deployment.
    deploy:
      /^(terraform|tofu|terragrunt)( -chdir=\S+| run-all)? (apply|plan|destroy|import|state|init(?!.* -backend=false))/,
  },
  actions: { 'hashicorp/setup-terraform': () => [] },
};
