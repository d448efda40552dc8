principle bound. principle agrees. principle caseless. principle searches. principle some.
transformation raise. transformation front. everywhere transformation index. repeatedly transformation index.
grammar twice.
