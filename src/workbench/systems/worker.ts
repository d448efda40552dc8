// The older systems have a worker of their own, so that no other page loads their code.
import { serve } from '../engine/serving.js';
import { systemJobs } from './jobs.js';

serve(systemJobs);
