# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the rig's scripts share: the cache, and Debian packages of any suite and
# architecture, fetched without changing the machine.

CACHE=${GPIOLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/gpiolcd}
KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

say() {
	printf '  %s\n' "$*" >&2
}

die() {
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 1
}

as_root() {
	if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# logged FILE COMMAND...: keep the output in FILE, and show its end on failure.
logged() {
	_log=$1
	shift
	"$@" >"$_log" 2>&1 && return
	tail -n 40 "$_log" >&2
	die "$1 failed; its whole output is in $_log"
}

# cached DIR COMMAND...: have COMMAND fill DIR, unless it has done so before.
cached() (
	_dir=$1
	shift
	mkdir -p "${_dir%/*}"
	exec 9>"$_dir.lock"
	flock 9
	[ ! -e "$_dir.done" ] || exit 0
	rm -rf "$_dir" 2>/dev/null || as_root rm -rf "$_dir"
	mkdir "$_dir"
	"$@" >&2
	touch "$_dir.done"
)

# digest: a short cache key for standard input.
digest() {
	sha256sum | cut -c1-12
}

# mirror LABEL: where this machine's apt finds the archive with that label.
mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | head -n 1
}

# sources SUITE: sources.list lines for a suite and those it builds on.
sources() (
	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	base=${1%-backports}
	[ -n "$main" ] || die "apt knows no Debian mirror; run apt-get update"
	echo "deb [signed-by=$KEYRING] $main $base main"
	[ -z "$security" ] || echo "deb [signed-by=$KEYRING] $security $base-security main"
	[ "$base" = "$1" ] || echo "deb [signed-by=$KEYRING] $main $1 main"
)

# private_apt SUITE ARCH TOOL ARGS...: apt-get or apt-cache with a state of its own.
private_apt() (
	_suite=$1 _arch=$2 tool=$3 state=$CACHE/apt/$1-$2
	shift 3
	run() {
		"$@" -o Dir::State::Lists="$state/lists" -o Dir::Cache="$state/cache" \
			-o Dir::State::status="$state/status" \
			-o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=- \
			-o Dir::Cache::pkgcache=pkgcache.bin -o Acquire::Languages=none \
			-o APT::Architecture="$_arch" -o APT::Architectures="$_arch" \
			-o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=3
	}
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	exec 8>"$state/busy"
	flock 8
	# Mirrors drop old versions, so lists older than a day name missing files.
	if [ -z "$(find "$state" -maxdepth 1 -name status -mtime -1)" ]; then
		say "APT     $_suite/$_arch"
		sources "$_suite" >"$state/sources.list"
		touch -a "$state/status"
		touch -d @0 "$state/status"
		run apt-get -qq update >&2
		touch "$state/status"
	fi
	[ "$_suite" = "${_suite%-backports}" ] || set -- -t "$_suite" "$@"
	run "$tool" "$@"
)

# dependencies SUITE ARCH PACKAGE PATTERN: its direct dependencies that match.
dependencies() {
	private_apt "$1" "$2" apt-cache depends --important "$3" |
		awk -v pattern="$4" '/Depends:/ && $2 ~ pattern { print $2 }' | grep . ||
		die "$3 in $1/$2 depends on nothing like $4"
}

# unpack SUITE ARCH DIR PACKAGE...: put the packages' files under DIR.
unpack() (
	_suite=$1 _arch=$2 _dir=$3
	shift 3
	say "FETCH   $(echo "$*" | cut -c1-70)"
	mkdir -p "$_dir/.debs"
	cd "$_dir/.debs" || exit
	private_apt "$_suite" "$_arch" apt-get -qq download "$@"
	for deb in *.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$_dir"
	done
	rm -r "$_dir/.debs"
)
