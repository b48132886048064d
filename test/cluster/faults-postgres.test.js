import * as file from 'node:test';
import { startPostgres } from '../support/engines.js';
import { testFaults } from './faults.js';

await testFaults(file, await startPostgres(file));
