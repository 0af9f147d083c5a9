// This runs before the first line of settings.js does.
import { portOf } from './settings.js';

export const defaults = [portOf({ port: '8080' }), portOf({})];
