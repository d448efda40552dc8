// What the worker does for this pane.
export const sentenceJobs = {};
