# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For boot.sh: listening to a VM's console, and judging how its run has ended.
#
# A VM has stalled if it is silent for VM_SILENCE seconds, or runs for VM_TIMEOUT.

# The kernel's complaints. Some, such as lockdep's reports, do not make it panic.
COMPLAINTS='BUG|WARNING|Oops|UBSAN|KASAN|ODEBUG|INFO: |[Cc]all trace|suspected memory leak'
# The kernel says this of any overlay that changes a property of the base tree.
ROUTINE='OF: overlay: WARNING: memory leak will occur'

# tell_qemu COMMAND...: send commands to QEMU's monitor, which answers in the file monitor.out.
tell_qemu() {
	printf '%s\n' "$@" 1<>"$run/monitor.in"
}

# end_stalled_vm WHY
end_stalled_vm() {
	echo "$1" >"$run/stall"
	tell_qemu 'info registers -a'
	# SysRq: show every message, and then every task. A CPU with interrupts off ignores it.
	# The key must follow the break within seconds of the VM's clock, which races when it idles.
	for key in 8 t; do
		tell_qemu stop 'chardev-send-break console'
		sleep 0.5
		printf %s $key 1<>"$run/keys"
		sleep 0.5
		tell_qemu cont
		sleep 2
	done
	tell_qemu quit
}

await_stall() {
	age=0 silence=0 heard=0
	while sleep 1 && [ -d "$run" ]; do
		size=$(wc -c <"$run/console")
		age=$((age + 1)) silence=$((size == heard ? silence + 1 : 0)) heard=$size
		if [ $silence -ge "${VM_SILENCE:-300}" ]; then
			end_stalled_vm "has been silent for $silence s"
			return
		elif [ $age -ge "${VM_TIMEOUT:-1800}" ]; then
			end_stalled_vm "has not finished in $age s"
			return
		fi
	done
}

# run_watched DIRECTORY QEMU...: print what the VM says, and keep all of it in DIRECTORY.
run_watched() {
	run=$1 return=$(printf '\r')
	shift
	mkdir "$run"
	mkfifo "$run/keys" "$run/serial" "$run/monitor.in"
	touch "$run/console" "$run/monitor.out"
	"$@" -monitor "pipe:$run/monitor" 0<>"$run/keys" >"$run/serial" &
	qemu=$!
	await_stall >/dev/null 2>&1 &
	watchdog=$!
	while IFS= read -r line; do
		line=${line%"$return"}
		printf '%s\n' "$line" >&4
		case $line in
		*'init: ready' | *'init: exit status '* | 'init: log: '*) ;;
		# QEMU outlives a Pi's power-off.
		*'reboot: Power down' | *'reboot: '*'System halted'*) tell_qemu quit ;;
		*) printf '%s\n' "$line" ;;
		esac
	done <"$run/serial" 4>>"$run/console"
	kill $watchdog 2>/dev/null || true
	wait $qemu || true
	qemu=''
}

# stalled_cpus DIRECTORY: a line for each, with its number, its PC and its link register
stalled_cpus() {
	tr -d '\r' <"$1/monitor.out" | tr ' ' '\n' | awk -F= '
		/^CPU#/ { cpu = substr($1, 5) }
		$1 == "PC" || $1 == "R15" { pc = $2 }
		$1 == "X30" || $1 == "R14" { link = $2 }
		$1 == "PSTATE" || $1 == "PSR" { print cpu, pc, link }'
}

# judge_run DIRECTORY: exit with the command's status, if the kernel has had no complaint.
judge_run() {
	status=$(sed -n 's/.*init: exit status //p' "$1/console")
	if sed -n '/init: exit status /,$p; /Kernel panic/,$p' "$1/console" | uniq |
		grep -av "$ROUTINE" | grep -aE -m 1 -A 30 "$COMPLAINTS|Kernel panic" >&2; then
		die "the kernel has complained"
	fi
	[ -n "$status" ] || die "the VM ended before its command did"
	grep -aqE 'reboot: (Power down|.*System halted)' "$1/console" || die "the VM did not power off"
	exit "$status"
}
