import { memoize } from '../../../../src/base/collections.js';
import { type Area, Refusal } from '../area.js';
import { type Account, demand } from '../world.js';

declare module '../repository.js' {
  interface RepositorySettings {
    /** The values of its custom properties. */
    properties?: Record<string, string | string[]>;
    hidesProperties?: boolean;
  }
}

/** An organization's custom properties, by name. One with a `defaultValue` is required. */
export const propertiesOf = memoize<Account, Record<string, { editable?: boolean; defaultValue?: string }>>(() => ({}));

export const properties: Area = {
  resolvers: {
    Organization: {
      repositoryCustomProperties({ account }, _, { token }) {
        demand(token, 'organization_custom_properties=read');
        return Object.entries(propertiesOf(account)).map(([propertyName, { editable, defaultValue = null }]) => ({
          propertyName,
          valuesEditableBy: editable ? 'ORG_AND_REPO_ACTORS' : 'ORG_ACTORS',
          required: defaultValue !== null,
          defaultValue,
        }));
      },
    },
    Repository: {
      repositoryCustomPropertyValues({ settings }) {
        if (settings.hidesProperties) throw new Refusal(403, 'Resource not accessible by integration');
        return Object.entries(settings.properties ?? {}).map(([propertyName, value]) => ({ propertyName, value }));
      },
    },
  },
};
