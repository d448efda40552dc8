export { hasParser } from './view-options.js';
