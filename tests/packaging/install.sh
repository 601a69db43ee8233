#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Install from a clone, and from the packages, each in a clean Debian 13 root;
# RELEASE=bookworm makes it Debian 12. The module is built, and never loaded.
set -eu
# shellcheck source=tests/rig/tap.sh
. tests/rig/tap.sh

kernel=newest
[ "${RELEASE:-}" != bookworm ] || kernel=6.1
headers=$(tests/rig/kernel.sh headers $kernel "$(dpkg --print-architecture)")
tar -cf "$scratch/headers.tar" -C "${headers%/usr/src/*}" .
echo "${headers##*/linux-headers-}" >"$scratch/kernel"

# The working tree as it is, committed or not. A fresh index lists no deleted files.
snapshot() {
	git --git-dir="$scratch/gpiolcd.git" --work-tree=. -c commit.gpgSign=false \
		-c user.name='The gpiolcd maintainers' \
		-c user.email=maintainers@gpiolcd.invalid "$@"
}
git init -q --bare "$scratch/gpiolcd.git"
snapshot add -A
snapshot commit -q --no-verify -m Snapshot

# Without what another suite may be building there
tar -C "$(tests/rig/release.sh)" --exclude=./build -cf "$scratch/release.tar" .

LC_ALL=C.UTF-8 build/lcdctl --sim c162 print '' >"$scratch/blank" </dev/null
LC_ALL=C.UTF-8 build/lcdctl --sim c162 print Hello >"$scratch/hello" </dev/null

cp -R --parents tests/rig/tap.sh tests/packaging "$scratch"
for way in clone debs; do
	tests/rig/chroot.sh --clean "$scratch" tests/packaging/$way.sh </dev/null
done
