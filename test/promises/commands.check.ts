import { describe } from 'vitest';
import { testCommands, versions } from './versions.js';

describe.each(versions)('%s', (version) => testCommands(version, { quick: false }));
