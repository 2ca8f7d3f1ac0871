import { PACKAGE_ROOT } from '../schemas/package';
import { type Catalogue, parseCatalogue } from './catalogue';
import { readFeatureFiles } from './feature-files';
import { parseScenarios, type Scenario } from './scenarios';

export interface Suite {
  readonly catalogue: Catalogue;
  readonly scenarios: readonly Scenario[];
}

export function loadCatalogue(root = PACKAGE_ROOT): Catalogue {
  return parseCatalogue(readFeatureFiles(root, '.requirements.yaml'));
}

/** Reads the catalogue and the features, and refuses them if they do not fit together. */
export function loadSuite(root = PACKAGE_ROOT): Suite {
  const catalogue = loadCatalogue(root);
  return { catalogue, scenarios: parseScenarios(readFeatureFiles(root, '.feature'), catalogue) };
}
