#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# report.sh run LOG COMMAND...   run a suite, keeping its TAP output in LOG
# report.sh total LOG...         show the failures and count all results
set -u

# The kselftest runner nests each program's results behind "# ", and adds a
# line of its own that counts only if it is a failure. A skip is a failure.
count() {
	awk '/^(# )?not ok |^(# )?ok .*# SKIP/ { failed++; next }
	     /^(# )?ok / && !/^ok [0-9]+ selftests:/ { passed++ }
	     END { printf "%d passed, %d failed\n", passed, failed; exit failed || !passed }' "$@"
}

tests_in() {
	count "$1" | awk '{ print $1 + $3 }'
}

# Print the progress twice a minute while this script runs. The sleep must hold no pipe open.
tell_progress() {
	seconds=0
	while sleep 1 >/dev/null 2>&1 && kill -0 $$ 2>/dev/null; do
		seconds=$((seconds + 1))
		[ $((seconds % 30)) -ne 0 ] ||
			printf '  %-7s %s (%s tests so far)\n' RUNNING "$name" "$(tests_in "$log")"
	done
}

if [ "$1" = run ]; then
	log=$2 name=$(basename "$2" .tap)
	shift 2
	mkdir -p "${log%/*}"
	start=$(date +%s)
	tell_progress &
	"$@" >"$log" 2>&1 || echo "not ok the suite ends with status $?" >>"$log"
	kill $!
	grep -aEq '^(# )?(not )?ok ' "$log" || echo "not ok the suite runs a test" >>"$log"
	count "$log" >/dev/null && verdict=PASS || verdict=FAIL
	printf '  %-7s %s (%s tests, %s s)\n' "$verdict" "$name" "$(tests_in "$log")" \
		$(($(date +%s) - start))
	exit 0
fi

shift
for log; do
	count "$log" >/dev/null && continue
	echo "--- $log"
	grep -aEv '^(# )?(ok |#  RUN|#  *OK)' "$log" | grep -a -B 40 -E 'not ok |# SKIP' | head -n 200
done
count "$@"
