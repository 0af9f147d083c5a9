import { runChecks } from './checks.js';

runChecks().then(console.log);
