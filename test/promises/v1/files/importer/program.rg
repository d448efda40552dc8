principle caseless. principle agrees. principle verbs.
