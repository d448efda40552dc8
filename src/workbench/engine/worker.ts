// The library, in a worker.
import { corpusJobs } from '../corpus/jobs.js';
import { sentenceJobs } from '../sentences/jobs.js';
import { check } from './checking.js';
import { matches } from './matching.js';
import { readings } from './readings.js';
import { derive, run } from './running.js';
import { serve } from './serving.js';

const jobs = { check, matches, readings, run, derive, ...sentenceJobs, ...corpusJobs };
export type Jobs = typeof jobs;
export type { Outcome } from './outcome.js';

serve(jobs);
