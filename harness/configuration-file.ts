// Where the user's configuration is. Apart from its schema, whose library would slow the start of `check`.
import { existsSync } from 'node:fs';

export const configurationFileName = 'coracle.config.json';

export const hasConfiguration = (): boolean => Boolean(process.env.CORACLE_CONFIG) || existsSync(configurationFileName);
