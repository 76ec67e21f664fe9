#!/usr/bin/env bash
# tools/slurm-submit against stand-ins for sbatch and squeue. tests/cluster has the real ones.
source "$(dirname "$0")/../support/harness.sh"

# The file queue lists the live jobs, and submitted all of them. A file refuse-merge or squeue-down
# brings on that fault.
set_up_cluster() {
    write_study
    mkdir bin
    : >queue
    : >submitted
    cat >bin/sbatch <<'SH'
#!/usr/bin/env bash
[[ ! -e refuse-merge || $* == *--array* ]] || exit 1
echo "$*" >>submitted
wc -l <submitted | tee -a queue
SH
    cat >bin/squeue <<'SH'
#!/usr/bin/env bash
[[ ! -e squeue-down ]] || { echo 'Unable to contact slurm controller' >&2 && exit 1; }
grep -x "${*: -1}" queue || { echo 'Invalid job id specified' >&2 && exit 1; }
SH
    cat >bin/eonsim <<SH
#!/usr/bin/env bash
echo "\$*" >>calls
exec ${EONSIM@Q} "\$@"
SH
    chmod +x bin/*
}

submit() {
    : >calls
    PATH=$PWD/bin:$PATH EONSIM=bin/eonsim expect_status "$1" "$EONSIM_SOURCE/tools/slurm-submit" study.ini -n 2
}

expect_one_array_and_no_shard_opened() {
    submit 2
    expect_text err "$1"
    expect_equal "$(grep -c -- --array submitted)" 1
    expect_equal "$(grep -c of-2.db calls)" 0
}

test_cancelling_the_merge_alone_frees_nothing() {
    set_up_cluster
    submit 0
    expect_one_array_and_no_shard_opened 'scancel 1 2'
    echo 1 >queue
    expect_one_array_and_no_shard_opened "scancel 1'"
    : >queue
    submit 0
    expect_equal "$(grep -c -- --array submitted)" 2
}

test_an_array_whose_merge_was_refused_is_remembered() {
    set_up_cluster
    touch refuse-merge
    submit 1
    expect_text err 'refused the merge'
    expect_one_array_and_no_shard_opened 'scancel 1'
}

test_a_failing_squeue_is_not_an_empty_queue() {
    set_up_cluster
    submit 0
    touch squeue-down
    expect_one_array_and_no_shard_opened 'Unable to contact'
}

run_tests
