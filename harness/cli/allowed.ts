import { hasConfiguration } from '../configuration-file.js';
import { checkedRules } from '../programs/waivers.js';

/** The rules of --allow, and those of the configuration file. */
export async function allowedRules(given: readonly string[] | undefined): Promise<string[]> {
  const configured = hasConfiguration() ? (await import('../targets/configuration.js')).loadConfiguration().allow : [];
  return [...checkedRules(given), ...configured];
}
