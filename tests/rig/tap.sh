# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For tests written in shell: TAP results, and a scratch directory.

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# check NAME COMMAND...: passes if the command does.
check() {
	_name=$1
	shift
	if _output=$("$@" 2>&1); then
		echo "ok $_name"
	else
		printf '%s\n' "$_output" | sed 's/^/#   /'
		echo "not ok $_name"
	fi
}

# same EXPECTED SEEN
same() {
	[ "$1" = "$2" ] || ! printf 'expected:\n%s\nseen:\n%s\n' "$1" "$2"
}

# prints EXPECTED COMMAND...: it succeeds, with exactly this output.
prints() {
	_expected=$1
	shift
	_seen=$("$@") && same "$_expected" "$_seen"
}

# fails STATUS TEXT COMMAND...: it exits with this status, and says this.
fails() {
	_status=$1 _text=$2
	shift 2
	_said=$("$@" 2>&1)
	same "status $_status" "status $?" && case $_said in
	*"$_text"*) ;;
	*) same "... $_text ..." "$_said" ;;
	esac
}

# piped FILTER COMMAND...: COMMAND | FILTER, which unlike a pipe fails if either does.
piped() (
	_filter=$1 _piped=$(mktemp -p "$scratch")
	shift
	"$@" >"$_piped" && eval "$_filter" <"$_piped"
)

# shows_line PATTERN COMMAND...: it succeeds, and a line of its output matches.
shows_line() {
	_pattern=$1
	shift
	_seen=$("$@") && { printf '%s\n' "$_seen" | grep -e "$_pattern" || same "$_pattern" "$_seen"; }
}

# lacks PATTERN COMMAND...: it succeeds, and no line of its output matches.
lacks() {
	_pattern=$1
	shift
	_seen=$("$@") && ! printf '%s\n' "$_seen" | grep -e "$_pattern"
}
