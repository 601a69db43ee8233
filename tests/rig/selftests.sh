#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Inside the VM: run the kselftests with the kernel's runner, then fail if the
# kernel has had anything to complain about.

/kselftest/run_kselftest.sh "$@" || exit

complaints='BUG|WARNING|Oops|UBSAN|KASAN|ODEBUG|INFO: |[Cc]all trace|lockdep|memory leak'
if dmesg | grep -E -A 30 "$complaints" | head -n 200 | sed 's/^/# /' | grep .; then
	echo "not ok the kernel log is clean"
else
	echo "ok the kernel log is clean"
fi
