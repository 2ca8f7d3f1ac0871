import { PACKAGE_ROOT } from '../schemas/package';
import { type Catalogue, parseCatalogue } from './catalogue';
import { readFeatureFiles } from './feature-files';
import { parseScenarios, type Scenario } from './scenarios';

export interface Suite {
  readonly catalogue: Catalogue;
  readonly scenarios: readonly Scenario[];
}

/** Reads the catalogue and the features, and refuses them if they do not fit together. */
export function loadSuite(root = PACKAGE_ROOT): Suite {
  const catalogue = parseCatalogue(readFeatureFiles(root, '.requirements.yaml'));
  return { catalogue, scenarios: parseScenarios(readFeatureFiles(root, '.feature'), catalogue) };
}
