scripts += files('submission.sh')
