principle mine. principle verbs.
