#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Tests of the rig itself: each way for a VM to go wrong must fail the run, and say why.
set -u
# shellcheck source=tests/rig/tap.sh
. "${0%/*}/tap.sh"

mischief=/sys/kernel/debug/lcdsim

in_vm() {
	tests/rig/boot.sh 6.12 "$1"
}

check "a command's status is the VM's" fails 3 said in_vm 'echo said; exit 3'
check "a warning fails" fails 1 'lcdsim was asked for a trace' in_vm "echo 1 >$mischief/warn"
check "so does a complaint that causes no panic" fails 1 'BUG: made up' \
	in_vm 'echo BUG: made up >/dev/kmsg'
check "and one at shutdown" fails 1 'lcdsim was asked for a message' \
	in_vm "echo 1 >$mischief/complain-at-shutdown"
check "a soft lock-up fails" fails 1 'soft lockup' in_vm "echo 1 >$mischief/spin"

# stalls COMMAND: the VM is ended for its silence. VM_SILENCE must outlast the silent boot.
stalls() {
	VM_SILENCE=15 in_vm "$1" >"$scratch/said" 2>&1
	same 'status 1' "status $?" && grep 'has been silent' "$scratch/said"
}

check "a VM that spins with interrupts off is ended" stalls "echo 0 >$mischief/spin"
check "and the function is named" grep 'CPU 0 is in lcdsim_spin \[lcdsim\]' "$scratch/said"
check "a VM whose programs wait for ever is ended" stalls 'mkfifo /never; cat /never'
check "and each task's stack is shown" grep fifo_open "$scratch/said"

mkdir -p "$scratch/kselftest/late"
cp -R build/kselftest/kselftest build/kselftest/run_kselftest.sh "$scratch/kselftest"
cp tests/selftests/settings "$scratch/kselftest/late"
printf '#!/bin/sh\nexec sleep 100000\n' >"$scratch/kselftest/late/sleeper"
chmod +x "$scratch/kselftest/late/sleeper"
echo late:sleeper >"$scratch/kselftest/kselftest-list.txt"
check "the runner ends a program at the settings' timeout" \
	shows_line "^not ok .* TIMEOUT $(sed -n 's/^timeout=//p' tests/selftests/settings) " \
	tests/rig/boot.sh -a "$scratch/kselftest" -a tests/rig/selftests.sh \
	-a "$(tests/rig/userland.sh coreutils)/usr/bin/timeout" 6.12 selftests.sh
